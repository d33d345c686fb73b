package macrolab.models.banking;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.timing.TimingParameters;

/** The model's inputs as people enter them, with the calibration of the paper's Table 6 as defaults. */
final class Parameters {
    private static final Section RATES = new Section("Inflation and interest", true);
    private static final Section EVENTS = new Section("Year by year, and surprises", true, true);
    private static final Section POLICY = new Section("Taxes, spending and reserves", true);
    private static final Section BANKS = new Section("Bank costs", true, true);
    private static final Section HOUSING = new Section("Housing", false);
    private static final Section PREFERENCES = new Section("Preferences", false);
    private static final Section HOUSEHOLDS = new Section("Household risk", false);
    private static final Section CYCLES = new Section("Aggregate risk", false);
    private static final Section NUMERICS = new Section("Computation", false);

    private static final String YEARLY = "% a year";
    private static final String GOODS = "goods a period";
    private static final double LARGE = 1e6;
    private static final Shape BY_Z = new Shape.OneOrEach(Dimensions.AGGREGATE_STATES);

    static final String SPENDING_ADJUSTS = "spending";
    static final String TAX_ADJUSTS = "tax";

    static final Parameter INFLATION = Parameter.of(RATES, "inflation", "Inflation", 4)
            .symbol("ε")
            .unit(YEARLY)
            .phrase("inflation")
            .shape(BY_Z)
            .range(Range.closed(-20, 200))
            .slider(0, 12, 0.1)
            .inEquations(annual -> 1 + Economy.perPeriod(annual))
            .meaning("How fast the government lets prices rise, which taxes deposits and lightens debts.");
    static final Parameter BILL_RATE = Parameter.of(RATES, "billRate", "T-bill rate", 5)
            .symbol("ι")
            .unit(YEARLY)
            .phrase("the T-bill rate")
            .shape(BY_Z)
            .range(Range.closed(0, 200))
            .slider(0, 10, 0.1)
            .inEquations(Economy::perPeriod)
            .meaning("The nominal interest on government debt, which the banks' deposit and loan rates follow.");
    static final Parameter BILL_RATE_RESPONSE = Parameter.of(RATES, "billRateResponse", "T-bill response", 0)
            .unit("points a point of inflation")
            .phrase("the T-bill rate's response")
            .range(Range.closed(-5, 10))
            .landmarks(
                    new Parameter.Landmark("Held fixed", settings -> 0),
                    new Parameter.Landmark("Keeps the real rate", settings -> 1),
                    new Parameter.Landmark("Keeps it after tax", Parameters::responseAfterTax))
            .manner()
            .meaning(
                    "How far a reform's T-bill rate moves for each point of inflation above the baseline's: 1 keeps the"
                            + " real rate, and 1/(1 − θ) about keeps it after tax. The rate stops at zero.");

    static final TimingParameters TIMING =
            TimingParameters.of(settings -> Economy.PERIODS_A_YEAR, 15 * Economy.PERIODS_A_YEAR);

    static final Parameter INFLATION_PATH = path(
                    "inflationPath", "Inflation path", INFLATION, "policy-inflation", Arrangement::inflation)
            .phrase("the inflation path")
            .meaning(
                    "A reform's inflation in each year from the announcement; after the last, the other settings hold.");

    static final Parameter BILL_RATE_PATH = path(
                    "billRatePath", "T-bill path", BILL_RATE, "policy-bill-rate", Arrangement::billRate)
            .phrase("the T-bill path")
            .meaning(
                    "A reform's T-bill rate in each year from the announcement; after the last, the other settings hold.");

    static final Parameter PRICE_JUMP = Parameter.of(EVENTS, "priceJump", "Price jump", 0)
            .unit("%")
            .range(Range.closed(-50, 1000))
            .slider(0, 30, 0.5)
            .event(jump -> "a surprise " + Format.significant(Math.abs(jump.number()), 7) + "% "
                    + (jump.number() > 0 ? "rise" : "fall") + " in prices")
            .meaning("A surprise rise in the price level as a reform is announced, which shrinks deposits and debts.");

    static final Parameter RESERVE_RATIO = Parameter.of(POLICY, "reserveRatio", "Reserve ratio", 1)
            .symbol("ρ")
            .unit("%")
            .shape(BY_Z)
            .range(Range.closed(0, 100))
            .slider(0, 100, 1)
            .inEquations(percent -> percent / 100)
            .meaning("The share of deposits that banks must hold as reserves, which pay no interest.");
    static final Parameter TAX_RATE = Parameter.of(POLICY, "taxRate", "Tax rate", 20)
            .symbol("θ")
            .unit("%")
            .shape(BY_Z)
            .range(Range.closed(0, 100))
            .slider(0, 50, 0.5)
            .inEquations(percent -> percent / 100)
            .meaning("The tax on earnings and on nominal interest received less interest paid.");
    static final Parameter TRANSFER = Parameter.of(POLICY, "transfer", "Transfer", 0.02)
            .symbol("ω")
            .unit(GOODS)
            .shape(BY_Z)
            .range(Range.closed(0, LARGE))
            .slider(0, 0.05, 0.001)
            .meaning("What the government pays a retiree who has no assets and no house.");
    static final Parameter STATE_TRANSFERS = Parameter.of(POLICY, "stateTransfers", "Universal transfer", 0)
            .symbol("ω_s")
            .unit(GOODS)
            .shape(new Shape.OneOrEach(Dimensions.HOUSEHOLD_STATES))
            .range(Range.closed(0, LARGE))
            .meaning("What the government pays every household in a state, whatever it owns.");
    static final Parameter BALANCED_BY = Parameter.of(POLICY, "balancedBy", "Paid for by", Value.of(SPENDING_ADJUSTS))
            .shape(new Shape.Choice(
                    List.of(new Shape.Option(SPENDING_ADJUSTS, "Spending"), new Shape.Option(TAX_ADJUSTS, "Tax"))))
            .meaning("What gives way to a reform: government spending, or the tax rate, which is then solved for so"
                    + " that long-run spending stays as in the baseline.");

    static final Parameter SPENDING_SMOOTHING = Parameter.of(POLICY, "spendingSmoothing", "Spending smoothed over", 0)
            .symbol("N")
            .unit("years")
            .phrase("spending smoothing")
            .range(Range.closed(0, 200))
            .slider(0, 50, 1)
            .manner()
            .meaning("The years over which a fund spreads the gaps between what households leave over and its long-run"
                    + " level; at 0 it is spent as it comes, as in the paper.");

    static final Parameter DEPOSIT_COST = Parameter.of(BANKS, "depositCost", "Deposit cost", 0.95)
            .symbol("η_D")
            .unit(YEARLY)
            .range(Range.closed(0, 100))
            .slider(0, 3, 0.05)
            .inEquations(Economy::perPeriod)
            .meaning("The goods a bank uses up to keep a unit of deposits.");
    static final Parameter LOAN_COST = Parameter.of(BANKS, "loanCost", "Loan cost", 4.5)
            .symbol("η_L")
            .unit(YEARLY)
            .range(Range.closed(0, 100))
            .slider(0, 9, 0.1)
            .inEquations(Economy::perPeriod)
            .meaning("The goods a bank uses up to keep a unit of loans.");

    static final Parameter MAINTENANCE_RATE = Parameter.of(HOUSING, "maintenanceRate", "Maintenance", 5)
            .symbol("μ")
            .unit(YEARLY)
            .phrase("maintenance")
            .range(Range.closed(0, 100))
            .slider(0, 10, 0.1)
            .inEquations(Economy::perPeriod)
            .meaning("What an owner pays to keep up a house, as a share of its value.");
    static final Parameter RENTAL_COST = Parameter.of(HOUSING, "rentalCost", "Rent", 0.027)
            .symbol("γ")
            .unit(GOODS)
            .range(Range.above(0, 10))
            .slider(0.005, 0.05, 0.001)
            .meaning("What a renter pays for a unit of housing.");
    static final Parameter RESALE_SHARE = Parameter.of(HOUSING, "resaleShare", "Resale share", 0.9)
            .symbol("φ")
            .slider(0.7, 1, 0.01)
            .meaning("The share of its price that a house sells for, which is also the most a bank lends on it.");
    static final Parameter HOUSE_SIZES = Parameter.of(HOUSING, "houseSizes", "House sizes", Value.list(0, 3))
            .symbol("K")
            .unit("goods")
            .shape(new Shape.Each(Dimensions.HOUSES))
            .range(Range.closed(0, LARGE))
            .meaning("The houses on offer, by price, in rising order; the first is 0, for renting.");

    static final Parameter CONSUMPTION_SHARE = Parameter.of(PREFERENCES, "consumptionShare", "Consumption share", 0.333)
            .symbol("α")
            .range(Range.closed(0.01, 1))
            .meaning("The weight of goods and housing together, against leisure.");
    static final Parameter HOUSING_SHARE = Parameter.of(PREFERENCES, "housingShare", "Housing share", 0.108)
            .symbol("α_k")
            .meaning("The part of the consumption share that goes to housing.");
    static final Parameter RISK_AVERSION = Parameter.of(PREFERENCES, "riskAversion", "Risk aversion", 4)
            .symbol("ψ")
            .phrase("risk aversion")
            .range(Range.closed(0.1, 20))
            .meaning("The curvature of utility; 1 is logarithmic.");
    static final Parameter DISCOUNT_FACTOR = Parameter.of(PREFERENCES, "discountFactor", "Discount factor", 0.9994)
            .symbol("β")
            .unit("a period")
            .range(Range.open(0, 1))
            .meaning("The weight on utility one period, an eighth of a year, ahead.");
    static final Parameter PUBLIC_WEIGHT = Parameter.of(PREFERENCES, "publicWeight", "Public weight", 0.0104)
            .symbol("δ_g")
            .range(Range.closed(0, 1000))
            .meaning("How much households value government spending.");
    static final Parameter RETIREE_WEIGHT = Parameter.of(PREFERENCES, "retireeWeight", "Retiree weight", 0.21)
            .symbol("δ_r")
            .range(Range.above(0, 1000))
            .meaning("How much consumption in retirement matters, which drives saving for it.");
    static final Parameter TIME_ENDOWMENT = Parameter.of(PREFERENCES, "timeEndowment", "Time endowment", 2.22)
            .symbol("τ")
            .unit("jobs")
            .range(Range.above(1, 100))
            .meaning("The time a household has, of which a job takes 1.");

    static final Parameter WAGES = Parameter.of(HOUSEHOLDS, "wages", "Wages", Value.list(0.125, 0.04, 0))
            .symbol("w")
            .unit(GOODS)
            .shape(new Shape.Each(Dimensions.HOUSEHOLD_STATES))
            .range(Range.closed(0, LARGE))
            .meaning("What a period's work produces in each living state; a state with no wage is retirement.");
    static final Parameter NEWBORN_SHARES = Parameter.of(
                    HOUSEHOLDS, "newbornShares", "Newborn shares", Value.list(0.9, 0.1, 0))
            .symbol("Ψ")
            .shape(new Shape.Shares(Dimensions.HOUSEHOLD_STATES))
            .meaning("The chance of starting life in each living state.");
    static final Parameter HOUSEHOLD_TRANSITIONS = Parameter.of(
                    HOUSEHOLDS,
                    "householdTransitions",
                    "Household transitions",
                    Value.rows(
                            Value.list(0.9593, 0.0369, 0.0038, 0),
                            Value.list(0.3317, 0.6645, 0.0038, 0),
                            Value.list(0, 0, 0.9869, 0.0131),
                            Value.list(0, 0, 0, 1)))
            .symbol("π_s")
            .shape(new Shape.Transitions(Dimensions.HOUSEHOLD_STATES, Dimensions.AGGREGATE_STATES))
            .meaning("The chance of moving from a row's state to a column's in one period, with death last; a list of"
                    + " matrices goes by next period's aggregate state.");

    static final Parameter PRODUCTIVITY = Parameter.of(CYCLES, "productivity", "Productivity", Value.list(1))
            .phrase("productivity")
            .unit("times wages")
            .shape(BY_Z)
            .range(Range.above(0, 100))
            .meaning("The factor on all wages in each aggregate state.");
    static final Parameter AGGREGATE_TRANSITIONS = Parameter.of(
                    CYCLES, "aggregateTransitions", "Aggregate transitions", Value.rows(Value.list(1)))
            .symbol("π_z")
            .shape(new Shape.Transitions(Dimensions.AGGREGATE_STATES, null))
            .meaning("The chance of moving from a row's aggregate state to a column's in one period.");

    static final Parameter ASSET_STEP = Parameter.of(NUMERICS, "assetStep", "Grid step", 2.7 / 247)
            .unit("goods")
            .range(Range.closed(1e-6, LARGE))
            .meaning("The smallest amount that a household can save or borrow.");
    static final Parameter ASSET_MAX = Parameter.of(NUMERICS, "assetMax", "Grid top", Value.automatic())
            .unit("goods")
            .shape(new Shape.OrAutomatic())
            .range(Range.above(0, 1e9))
            .meaning("The most a household can save; if automatic, the grid lengthens until nobody is near its top.");
    static final Parameter METHOD = Parameter.of(
                    NUMERICS, "method", "Method", Value.of(Method.FAST.option().word()))
            .shape(new Shape.Choice(
                    Arrays.stream(Method.values()).map(Method::option).toList()))
            .meaning("How the household problem is solved; all methods give the same answer, at different speeds.");
    static final Parameter SEED = Parameter.of(NUMERICS, "seed", "Seed", 1)
            .shape(new Shape.Whole())
            .range(Range.closed(0, 1e9))
            .meaning("Fixes the random draws of simulations; the baseline's is used for every policy.");
    static final Parameter SIMULATED_PATHS = Parameter.of(NUMERICS, "simulatedPaths", "Simulated paths", 64)
            .shape(new Shape.Whole())
            .range(Range.closed(4, 1000))
            .meaning("How many centuries are simulated from each aggregate state, for the fan charts and for the"
                    + " expected utility of spending; the baseline's number is used for every policy.");

    static final List<Parameter> ALL = List.of(
            INFLATION,
            BILL_RATE,
            BILL_RATE_RESPONSE,
            TIMING.timing(),
            TIMING.delay(),
            TIMING.phaseIn(),
            TIMING.duration(),
            TIMING.persistence(),
            INFLATION_PATH,
            BILL_RATE_PATH,
            PRICE_JUMP,
            RESERVE_RATIO,
            TAX_RATE,
            TRANSFER,
            STATE_TRANSFERS,
            BALANCED_BY,
            SPENDING_SMOOTHING,
            DEPOSIT_COST,
            LOAN_COST,
            CONSUMPTION_SHARE,
            HOUSING_SHARE,
            RISK_AVERSION,
            DISCOUNT_FACTOR,
            PUBLIC_WEIGHT,
            RETIREE_WEIGHT,
            TIME_ENDOWMENT,
            MAINTENANCE_RATE,
            RENTAL_COST,
            RESALE_SHARE,
            HOUSE_SIZES,
            WAGES,
            NEWBORN_SHARES,
            HOUSEHOLD_TRANSITIONS,
            PRODUCTIVITY,
            AGGREGATE_TRANSITIONS,
            ASSET_STEP,
            ASSET_MAX,
            METHOD,
            SEED,
            SIMULATED_PATHS);

    private Parameters() {}

    private static Parameter.Builder path(
            String key, String label, Parameter replaces, String chart, ToDoubleFunction<Arrangement> rate) {
        return Parameter.of(EVENTS, key, label, Value.list())
                .unit(YEARLY)
                .shape(new Shape.Yearly(
                        replaces,
                        Announcement.YEAR_LIMIT,
                        chart,
                        (baseline, reform, years) -> Inputs.of(reform).byYear(Inputs.of(baseline), rate, years)))
                .range(replaces.range())
                .event(path -> (Format.count(path.items().size()).matches("8.?|11|18") ? "an " : "a ")
                        + path.items().size() + "-year path of " + replaces.phrase());
    }

    private static double responseAfterTax(Settings settings) {
        return Math.min(10, Double.parseDouble(Format.significant(100 / (100 - settings.entry(TAX_RATE, 0)), 4)));
    }
}

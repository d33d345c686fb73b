package macrolab.models.banking;

import static macrolab.experiment.Range.above;
import static macrolab.experiment.Range.closed;
import static macrolab.experiment.Range.open;

import java.util.List;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Parameter;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.monetary.AnnouncementParameters;
import macrolab.experiment.pages.IncomeUnits;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.longrun.Method;

/** The model's inputs as people enter them, with the calibration of the paper's Table 6 as defaults. */
final class Parameters {
    private static final Declarations LISTED = new Declarations();
    private static final Heading RATES = LISTED.policy("Inflation and interest");

    private static final Heading POLICY = LISTED.policy("Taxes, spending and reserves");
    private static final Heading BANKS = LISTED.folded("Bank costs");
    private static final Heading HOUSING = LISTED.calibration("Housing");
    private static final Heading PREFERENCES = LISTED.calibration("Preferences");
    private static final Heading HOUSEHOLDS = LISTED.calibration("Household risk");
    private static final Heading CYCLES = LISTED.calibration("Aggregate risk");
    private static final Heading NUMERICS = LISTED.computation();

    private static final String YEARLY = "% a year";
    private static final String GOODS = "goods a period";
    private static final String GENERATED_INSTEAD = "the working states are generated";
    private static final double LARGE = 1e6;
    private static final Shape BY_Z = new Shape.OneOrEach(Dimensions.AGGREGATE_STATES);

    static final String CONTINUOUS = "continuous";

    static final Parameter INFLATION = RATES.of("inflation", "Inflation", 4, "ε", YEARLY, closed(-20, 200))
            .phrase("inflation")
            .shape(BY_Z)
            .slider(0, 12, 0.1)
            .inEquations(annual -> 1 + Economy.perPeriod(annual))
            .meaning("How fast the government lets prices rise, which taxes deposits and lightens debts.");
    static final Parameter BILL_RATE = RATES.of("billRate", "T-bill rate", 5, "ι", YEARLY, closed(-5, 200))
            .phrase("the T-bill rate")
            .shape(BY_Z)
            .slider(0, 10, 0.1)
            .inEquations(Economy::perPeriod)
            .meaning("The nominal interest on government debt, which the banks' deposit and loan rates follow.");
    static final AnnouncementParameters OVER_TIME = AnnouncementParameters.of(
            LISTED,
            Economy.PERIODS_A_YEAR,
            AnnouncementParameters.response(RATES, 0, settings -> settings.entry(Parameters.TAX_RATE, 0)),
            rate(INFLATION, Arrangement::inflation),
            rate(BILL_RATE, Arrangement::billRate));

    static final Parameter RESERVE_RATIO = POLICY.percent("reserveRatio", "Reserve ratio", 1, "ρ", closed(0, 100))
            .shape(BY_Z)
            .slider(0, 100, 1)
            .meaning("The share of deposits that banks must hold as reserves, which pay no interest.");
    static final Parameter TAX_RATE = POLICY.percent("taxRate", "Tax rate", 20, "θ", closed(0, 100))
            .shape(BY_Z)
            .slider(0, 50, 0.5)
            .meaning("The tax on earnings and on nominal interest received less interest paid.");
    static final Parameter TRANSFER = POLICY.of("transfer", "Transfer", 0.02, "ω", GOODS, closed(0, LARGE))
            .shape(BY_Z)
            .slider(0, 0.05, 0.001)
            .meaning("What the government pays a retiree who has no assets and no house.");
    static final Parameter STATE_TRANSFERS = POLICY.of(
                    "stateTransfers", "Universal transfer", 0, "ω_s", GOODS, closed(0, LARGE))
            .shape(new Shape.OneOrEach(Dimensions.HOUSEHOLD_STATES))
            .meaning("What the government pays every household in a state, whatever it owns.");
    static final Parameter BALANCED_BY = AnnouncementParameters.balancedBy(POLICY);

    static final Parameter SPENDING_SMOOTHING = POLICY.of(
                    "spendingSmoothing", "Spending smoothed over", 0, "N", "years", closed(0, 200))
            .phrase("spending smoothing")
            .slider(0, 50, 1)
            .unfolding()
            .meaning("The years over which a fund spreads the gaps between what households leave over and its long-run"
                    + " level; at 0 it is spent as it comes, as in the paper.");

    static final Parameter DEPOSIT_COST = BANKS.of("depositCost", "Deposit cost", 0.95, "η_D", YEARLY, closed(0, 100))
            .slider(0, 3, 0.05)
            .inEquations(Economy::perPeriod)
            .meaning("The goods a bank uses up to keep a unit of deposits.");
    static final Parameter LOAN_COST = BANKS.of("loanCost", "Loan cost", 4.5, "η_L", YEARLY, closed(0, 100))
            .slider(0, 9, 0.1)
            .inEquations(Economy::perPeriod)
            .meaning("The goods a bank uses up to keep a unit of loans.");

    static final Parameter CONSUMPTION_SHARE = PREFERENCES
            .of("consumptionShare", "Consumption share", 0.333, "α", "", closed(0.01, 1))
            .meaning("The weight of goods and housing together, against leisure.");
    static final Parameter HOUSING_SHARE = PREFERENCES
            .of("housingShare", "Housing share", 0.108, "α_k", "", closed(0, 1))
            .meaning("The part of the consumption share that goes to housing.");
    static final Parameter RISK_AVERSION =
            PREFERENCES.riskAversion(4, "ψ", closed(0.1, 20)).meaning("The curvature of utility; 1 is logarithmic.");
    static final Parameter DISCOUNT_FACTOR = PREFERENCES
            .discountFactor(0.9994, "a period", open(0, 1))
            .meaning("The weight on utility one period, an eighth of a year, ahead.");
    static final Parameter PUBLIC_WEIGHT = PREFERENCES
            .of("publicWeight", "Public weight", 0.0104, "δ_g", "", closed(0, 1000))
            .meaning("How much households value government spending.");
    static final Parameter RETIREE_WEIGHT = PREFERENCES
            .of("retireeWeight", "Retiree weight", 0.21, "δ_r", "", above(0, 1000))
            .meaning("How much consumption in retirement matters, which drives saving for it.");
    static final Parameter TIME_ENDOWMENT = PREFERENCES
            .of("timeEndowment", "Time endowment", 2.22, "τ", "jobs", above(1, 100))
            .meaning("The time a household has, of which a job takes 1.");

    static final Parameter MAINTENANCE_RATE = HOUSING.of(
                    "maintenanceRate", "Maintenance", 5, "μ", YEARLY, closed(0, 100))
            .phrase("maintenance")
            .slider(0, 10, 0.1)
            .inEquations(Economy::perPeriod)
            .meaning("What an owner pays to keep up a house, as a share of its value.");

    static final Parameter RENTAL_COST = HOUSING.of("rentalCost", "Rent", 0.027, "γ", GOODS, above(0, 10))
            .slider(0.005, 0.05, 0.001)
            .meaning("What a renter pays for a unit of housing.");

    static final Parameter RESALE_SHARE = HOUSING.of("resaleShare", "Resale share", 0.9, "φ", "", closed(0, 1))
            .slider(0.7, 1, 0.01)
            .meaning("The share of its price that a house sells for, which is also the most a bank lends on it.");

    static final Parameter HOUSE_SIZES = HOUSING.of(
                    "houseSizes", "House sizes", Value.list(0, 3), "K", "goods", closed(0, LARGE))
            .shape(new Shape.Each(Dimensions.HOUSES))
            .meaning("The houses on offer, by price, in rising order; the first is 0, for renting.");

    static final Parameter WAGE_PROCESS = HOUSEHOLDS
            .choice(
                    "wageProcess",
                    "Working states",
                    WageProcess.ENTERED,
                    WageProcess.ENTERED,
                    "Entered",
                    WageProcess.GENERATED,
                    "Generated")
            .meaning(
                    "Whether wages and their transitions are entered, as in the paper, or generated from a persistence and a deviation by Rouwenhorst's method.");
    static final Parameter WORKING_STATES = generating(
                    HOUSEHOLDS.whole("workingStates", "Number of states", 3, "", closed(2, 19)))
            .phrase("the number of working states")
            .meaning("How many wages a worker can have.");
    static final Parameter WAGE_PERSISTENCE = generating(
                    HOUSEHOLDS.of("wagePersistence", "Wage persistence", 0.9, "ρ_w", "a year", closed(0, 0.999)))
            .slider(0, 0.99, 0.01)
            .meaning("The correlation of a worker's log wage with its value a year before.");
    static final Parameter WAGE_DEVIATION = generating(
                    HOUSEHOLDS.of("wageDeviation", "Wage deviation", 0.35, "σ_w", "", closed(0, 3)))
            .slider(0, 1, 0.01)
            .meaning("The standard deviation of log wages among workers.");
    static final Parameter MEAN_WAGE = generating(
                    HOUSEHOLDS.of("meanWage", "Mean wage", 0.1165, "", GOODS, above(0, LARGE)))
            .meaning("What a period's work produces on average; the default is the mean of the paper's two wages.");
    static final Parameter WORKING_LIFE = generating(
                    HOUSEHOLDS.of("workingLife", "Working life", 33, "", "years", closed(1, 1000)))
            .meaning("How long a household works on average; it has the same chance of retiring each period.");
    static final Parameter RETIREMENT = generating(
                    HOUSEHOLDS.of("retirement", "Retirement", 9.5, "", "years", closed(1, 1000)))
            .phrase("retirement")
            .meaning("How long a household is retired on average; it has the same chance of dying each period.");
    static final Parameter WAGES = HOUSEHOLDS
            .of("wages", "Wages", Value.list(0.125, 0.04, 0), "w", GOODS, closed(0, LARGE))
            .shape(new Shape.Each(Dimensions.HOUSEHOLD_STATES))
            .idleWhen(WageProcess::generated, GENERATED_INSTEAD)
            .meaning("What a period's work produces in each living state; a state with no wage is retirement.");
    static final Parameter NEWBORN_SHARES = HOUSEHOLDS
            .of("newbornShares", "Newborn shares", Value.list(0.9, 0.1, 0))
            .symbol("Ψ")
            .shape(new Shape.Shares(Dimensions.HOUSEHOLD_STATES))
            .idleWhen(WageProcess::generated, GENERATED_INSTEAD)
            .meaning("The chance of starting life in each living state.");
    static final Parameter HOUSEHOLD_TRANSITIONS = HOUSEHOLDS
            .of(
                    "householdTransitions",
                    "Household transitions",
                    Value.rows(
                            Value.list(0.9593, 0.0369, 0.0038, 0),
                            Value.list(0.3317, 0.6645, 0.0038, 0),
                            Value.list(0, 0, 0.9869, 0.0131),
                            Value.list(0, 0, 0, 1)))
            .symbol("π_s")
            .shape(new Shape.Transitions(Dimensions.HOUSEHOLD_STATES, Dimensions.AGGREGATE_STATES))
            .idleWhen(WageProcess::generated, GENERATED_INSTEAD)
            .meaning("The chance of moving from a row's state to a column's in one period, with death last; a list of"
                    + " matrices goes by next period's aggregate state.");

    static final Parameter PRODUCTIVITY = CYCLES.of(
                    "productivity", "Productivity", Value.list(1), "", "times wages", above(0, 100))
            .phrase("productivity")
            .shape(BY_Z)
            .meaning("The factor on all wages in each aggregate state.");
    static final Parameter AGGREGATE_TRANSITIONS = CYCLES.of(
                    "aggregateTransitions", "Aggregate transitions", Value.rows(Value.list(1)))
            .symbol("π_z")
            .shape(new Shape.Transitions(Dimensions.AGGREGATE_STATES, null))
            .meaning("The chance of moving from a row's aggregate state to a column's in one period.");

    static final Parameter SAVING = NUMERICS.choice(
                    "saving", "Saving", "grid", "grid", "On the grid", CONTINUOUS, "Continuous")
            .meaning(
                    "Whether households save whole grid steps, as in the paper, or any amount, which gives smooth rules and is faster at low inflation.");
    static final Parameter ASSET_STEP = NUMERICS.of(
                    "assetStep", "Grid step", 2.7 / 247, "", "goods", closed(1e-6, LARGE))
            .meaning(
                    "The smallest amount that a household can save or borrow; with continuous saving, it sets how fine the grid is.");
    static final Parameter ASSET_MAX = NUMERICS.of(
                    "assetMax", "Grid top", Value.automatic(), "", "goods", above(0, 1e9))
            .shape(new Shape.OrAutomatic())
            .meaning("The most a household can save; if automatic, the grid lengthens until nobody is near its top.");
    static final Parameter METHOD = NUMERICS.choice("method", "Method", Method.values(), Method::option)
            .meaning("How the household problem is solved; all methods give the same answer, at different speeds.");
    static final Parameter SEED =
            NUMERICS.seed().meaning("Fixes the random draws of simulations; the baseline's is used for every policy.");
    static final Parameter SIMULATED_PATHS = NUMERICS.whole(
                    "simulatedPaths", "Simulated paths", 64, "", closed(4, 1000))
            .meaning("How many centuries are simulated from each aggregate state, for the fan charts and for the"
                    + " expected utility of spending; the baseline's number is used for every policy.");

    static final Parameter UNITS = IncomeUnits.declare(LISTED.calibration("Charts"));

    static final List<Parameter> ALL = LISTED.all();

    private Parameters() {}

    private static Parameter.Builder generating(Parameter.Builder parameter) {
        return parameter.idleWhen(settings -> !WageProcess.generated(settings), "the working states are entered");
    }

    private static AnnouncementParameters.Rate rate(Parameter lasting, ToDoubleFunction<Arrangement> rate) {
        return new AnnouncementParameters.Rate(
                lasting,
                (baseline, reform, years) -> InputReader.of(reform).byYear(InputReader.of(baseline), rate, years));
    }
}

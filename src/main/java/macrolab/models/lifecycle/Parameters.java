package macrolab.models.lifecycle;

import static macrolab.experiment.Range.above;
import static macrolab.experiment.Range.closed;
import static macrolab.experiment.Range.open;

import java.util.List;
import java.util.function.BiFunction;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.monetary.AnnouncementParameters;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.experiment.parameters.HouseSizes;
import macrolab.models.lifecycle.economy.Schedule;

/** The model's inputs as people enter them. The defaults are chosen, not fitted. */
final class Parameters {
    private static final Declarations LISTED = new Declarations();
    private static final Heading RATES = LISTED.policy("Inflation and interest");
    private static final Heading POLICY = LISTED.policy("Taxes, pensions and debt");
    private static final Heading MORTGAGES = LISTED.policy("Mortgages and bonds");
    private static final Heading BANKS = LISTED.folded("Banks");
    private static final Heading PREFERENCES = LISTED.calibration("Preferences");
    private static final Heading HOUSING = LISTED.calibration("Housing");
    private static final Heading LIFE = LISTED.calibration("Earnings and lifespans");
    private static final Heading BUSINESS = LISTED.calibration("Businesses");
    private static final Heading NUMERICS = LISTED.computation();
    private static final String YEARLY = "% a year";
    private static final String GOODS = "years of mean earnings";

    static final Parameter INFLATION = RATES.of("inflation", "Inflation", 2, "π", YEARLY, closed(-20, 200))
            .phrase("inflation")
            .slider(0, 12, 0.1)
            .meaning("How fast the government lets prices rise.");
    static final Parameter BILL_RATE = RATES.of("billRate", "T-bill rate", 3.5, "ι", YEARLY, closed(-5, 200))
            .phrase("the T-bill rate")
            .slider(0, 8, 0.1)
            .meaning("The nominal interest on government debt, which the banks' deposit and loan rates follow.");
    static final AnnouncementParameters OVER_TIME = AnnouncementParameters.of(
            LISTED,
            1,
            AnnouncementParameters.response(RATES, 1, settings -> settings.number(Parameters.TAX_RATE)),
            rate(INFLATION, Schedule::inflation),
            rate(BILL_RATE, Schedule::billRate));

    static final Parameter TAX_RATE = POLICY.percent("taxRate", "Tax rate", 28, "θ", closed(0, 99))
            .slider(15, 50, 0.5)
            .meaning("The tax on earnings, profits, and nominal interest received less interest paid.");
    static final Parameter PENSION = POLICY.of("pension", "Pension", 35, "", "% of mean earnings", closed(1, 300))
            .slider(10, 60, 1)
            .meaning("What a retiree with e = 1 gets, untaxed; it rises with the square root of e.");
    static final Parameter RETIREMENT_AGE = POLICY.whole("retirementAge", "Retirement age", 65, "years", closed(40, 90))
            .slider(60, 72, 1)
            .meaning("The first age with a pension and no wage.");
    static final Parameter PUBLIC_DEBT = POLICY.of(
                    "publicDebt", "Public debt", 80, "D", "% of output", closed(-500, 1000))
            .phrase("public debt")
            .slider(0, 200, 5)
            .meaning(
                    "The debt that the government aims at, as a share of the baseline's output. What households do not hold is held abroad.");
    static final Parameter BALANCED_BY = AnnouncementParameters.balancedBy(POLICY);
    static final Parameter SPENDING_SMOOTHING = POLICY.of(
                    "spendingSmoothing", "Debt repaid over", 20, "N", "years", closed(0, 200))
            .phrase("spending smoothing")
            .slider(0, 50, 1)
            .unfolding()
            .meaning("The years over which spending works off debt above its target; at 0 it does so at once.");

    static final Parameter LOAN_TO_VALUE = MORTGAGES
            .percent("loanToValue", "Loan to value", 80, "λ", closed(0, 100))
            .phrase("the loan-to-value limit")
            .slider(40, 90, 1)
            .meaning("The share of a house's price that can be borrowed before 65, up to what the house would repay.");
    static final Parameter OLD_LOAN_TO_VALUE = MORTGAGES
            .percent("oldLoanToValue", "The same, from 65", 30, "", closed(0, 100))
            .phrase("the old's loan-to-value limit")
            .slider(0, 90, 1)
            .meaning("The share of a house's price that can be borrowed from 65 on.");
    static final Parameter FIXED_RATE_SHARE = MORTGAGES
            .percent("fixedRateShare", "Fixed-rate loans", 80, "", closed(0, 100))
            .phrase("the share of fixed-rate loans")
            .slider(0, 100, 5)
            .meaning("The share of loans whose rate is fixed when the news comes.");
    static final Parameter BOND_SHARE = MORTGAGES
            .percent("bondShare", "Long bonds", 40, "", closed(0, 100))
            .phrase("the share of long bonds")
            .slider(0, 100, 5)
            .meaning("The share of deposits, and of the debt held abroad, whose rate is fixed when the news comes.");
    static final Parameter FIXED_YEARS = MORTGAGES
            .of("fixedYears", "Fixed for", 10, "T", "years", closed(1, 100))
            .phrase("the life of fixed rates")
            .slider(1, 30, 1)
            .meaning("The mean life of a fixed-rate claim, of which 1/T is repaid each year.");
    static final Parameter REFINANCING = MORTGAGES
            .of("refinancing", "Refinancing", Value.of("true"))
            .option("true", "Allowed", "allowing refinancing")
            .option("false", "Not allowed", "barring refinancing")
            .meaning("Whether borrowers can repay a fixed-rate loan early when rates fall.");
    static final Parameter REFINANCING_COST = MORTGAGES
            .percent("refinancingCost", "Refinancing cost", 2, "", closed(0, 100))
            .slider(0, 10, 0.5)
            .idleWhen(settings -> !refinances(settings), "refinancing is not allowed")
            .meaning("What it costs to repay early, as a share of the loan.");

    static final Parameter RESERVE_RATIO = BANKS.percent("reserveRatio", "Reserve ratio", 1, "ρ", closed(0, 100))
            .slider(0, 100, 1)
            .meaning("The share of deposits that banks must hold as reserves, which pay no interest.");
    static final Parameter DEPOSIT_COST = BANKS.of("depositCost", "Deposit cost", 0.5, "η_D", YEARLY, closed(0, 50))
            .slider(0, 3, 0.05)
            .meaning("The goods a bank uses up to keep a unit of deposits.");
    static final Parameter LOAN_COST = BANKS.of("loanCost", "Loan cost", 2, "η_L", YEARLY, closed(0, 100))
            .slider(0, 6, 0.1)
            .meaning("The goods a bank uses up to keep a unit of loans.");

    static final Parameter DISCOUNT_FACTOR = PREFERENCES
            .discountFactor(0.96, "a year", closed(0.5, 1.05))
            .slider(0.9, 1, 0.002)
            .meaning("The weight on next year's utility, apart from the chance of death.");
    static final Parameter RISK_AVERSION = PREFERENCES
            .riskAversion(2, "σ", closed(0.25, 10))
            .slider(1, 5, 0.1)
            .meaning(
                    "The curvature of utility; 1 is logarithmic. A lower one also makes the bequest weight count for more.");
    static final Parameter HOUSING_SHARE = PREFERENCES
            .of("housingShare", "Housing share", 0.15, "α", "", closed(0.01, 0.9))
            .slider(0.05, 0.35, 0.01)
            .meaning("The weight of housing in utility, which is also what a renter spends on it.");
    static final Parameter BEQUEST_WEIGHT = PREFERENCES
            .of("bequestWeight", "Bequest weight", 60, "", "", closed(0, 1e6))
            .slider(0, 200, 5)
            .meaning("How much households care to leave an estate, which the government collects.");
    static final Parameter BEQUEST_SHIFT = PREFERENCES
            .of("bequestShift", "Bequest shift", 3, "", GOODS, closed(0.01, 1000))
            .slider(0.5, 10, 0.5)
            .meaning("Added to an estate in utility, so that only the richer leave one.");

    static final Parameter HOUSE_SIZES = HOUSING.of(
                    "houseSizes", "House sizes", Value.list(2, 3.5, 6), "k", GOODS, closed(0.01, 1000))
            .phrase("the house sizes")
            .shape(new Shape.Each(new HouseSizes("houseSizes", 8, false)))
            .meaning("The prices of the houses for sale, in rising order.");
    static final Parameter RENT = HOUSING.of("rent", "Rent", 7.5, "", YEARLY, above(0, 100))
            .slider(4, 12, 0.1)
            .meaning("What a renter pays, as a share of the price of such a house.");
    static final Parameter MAINTENANCE = HOUSING.of("maintenance", "Maintenance", 2.5, "μ", YEARLY, closed(0, 100))
            .phrase("maintenance")
            .slider(0, 6, 0.1)
            .meaning("What an owner pays to keep up a house, as a share of its price.");
    static final Parameter RESALE_SHARE = HOUSING.of("resaleShare", "Resale share", 0.93, "φ", "", closed(0, 1))
            .slider(0.8, 1, 0.01)
            .meaning("The share of its price that a house sells for.");

    static final Parameter MEAN_EARNINGS = LIFE.of(
                    "meanEarnings", "Mean earnings", 100_000, "", "$ a year", closed(1, 1e9))
            .phrase("mean earnings")
            .manner()
            .meaning(
                    "Those of a household of working age. It only turns goods into dollars, and the baseline's is used.");
    static final Parameter YOUNG_EARNINGS = LIFE.of(
                    "youngEarnings", "Earnings at 25", 55, "", "% of those at 50", closed(5, 100))
            .phrase("earnings at 25")
            .slider(30, 100, 1)
            .meaning("The start of the hump in earnings by age.");
    static final Parameter INCOME_STATES = LIFE.whole("incomeStates", "Income states", 5, "", closed(2, 11))
            .phrase("the number of income states")
            .meaning("The levels of e in Rouwenhorst's chain.");
    static final Parameter INCOME_PERSISTENCE = LIFE.of(
                    "incomePersistence", "Income persistence", 0.97, "", "a year", closed(0, 0.999))
            .phrase("income persistence")
            .slider(0.8, 0.99, 0.005)
            .meaning("The autocorrelation of log e, which stops moving at 64.");
    static final Parameter INCOME_SD = LIFE.of("incomeSd", "Income inequality", 0.85, "", "", closed(0.01, 2))
            .phrase("income inequality")
            .slider(0.3, 1.2, 0.05)
            .meaning("The standard deviation of log e across households.");
    static final Parameter DEATH_RATE = LIFE.of("deathRate", "Death rate at 65", 1.25, "", YEARLY, closed(0, 10))
            .slider(0.5, 3, 0.05)
            .meaning("The chance of dying between 65 and 66. Nobody lives past 94.");
    static final Parameter DEATH_RATE_GROWTH = LIFE.of(
                    "deathRateGrowth", "Its growth", 9.6, "", "% a year of age", closed(0, 20))
            .phrase("the growth of the death rate")
            .slider(6, 12, 0.1)
            .meaning("How fast the chance of dying rises with age.");

    static final Parameter BUSINESS_ENTRY = BUSINESS.of("businessEntry", "Entry", 0.3, "", YEARLY, closed(0, 100))
            .phrase("business entry")
            .slider(0, 1, 0.05)
            .meaning("The chance of becoming an entrepreneur, up to the age of 64.");
    static final Parameter BUSINESS_EXIT = BUSINESS.of("businessExit", "Exit", 7, "", YEARLY, closed(0, 100))
            .phrase("business exit")
            .slider(4, 20, 0.5)
            .meaning("The chance of ceasing to be one.");
    static final Parameter BUSINESS_PRODUCTIVITY = BUSINESS.of(
                    "businessProductivity", "Productivity", 0.45, "z", "", closed(0, 5))
            .phrase("business productivity")
            .slider(0.2, 0.6, 0.01)
            .meaning("What a unit of capital makes in a business with e = 1.");
    static final Parameter BUSINESS_RETURNS = BUSINESS.of(
                    "businessReturns", "Returns to scale", 0.8, "ν", "", open(0.1, 0.96))
            .phrase("returns to scale")
            .slider(0.6, 0.85, 0.01)
            .meaning("The elasticity of a business's output in its capital.");
    static final Parameter BUSINESS_DEPRECIATION = BUSINESS.of(
                    "businessDepreciation", "Depreciation", 6, "δ", YEARLY, closed(0, 100))
            .phrase("depreciation")
            .slider(3, 12, 0.5)
            .meaning("The share of business capital that wears out.");
    static final Parameter BUSINESS_LOAN_TO_VALUE = BUSINESS.percent(
                    "businessLoanToValue", "Loan to value", 50, "λ_b", closed(0, 95))
            .phrase("businesses' loan-to-value limit")
            .slider(0, 70, 1)
            .meaning("The share of business capital that can be borrowed.");

    static final Parameter GRID_POINTS = NUMERICS.gridPoints("gridPoints", 300, closed(30, 1600))
            .meaning("Levels of wealth at each age, crowded near zero.");
    static final Parameter SEED =
            NUMERICS.seed().meaning("Fixes the luck of One life; the baseline's is used for every policy.");

    static final List<Parameter> ALL = LISTED.all();

    private Parameters() {}

    static boolean refinances(Settings settings) {
        return settings.word(REFINANCING).equals("true");
    }

    private static AnnouncementParameters.Rate rate(Parameter lasting, BiFunction<Schedule, Integer, Numbers> path) {
        return new AnnouncementParameters.Rate(
                lasting,
                (baseline, reform, years) ->
                        path.apply(InputReader.of(reform).schedule(InputReader.of(baseline)), years).stream()
                                .boxed()
                                .toList());
    }
}

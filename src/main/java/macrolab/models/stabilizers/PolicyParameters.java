package macrolab.models.stabilizers;

import static macrolab.experiment.Range.closed;
import static macrolab.models.stabilizers.CalibrationSources.DESIGNED;
import static macrolab.models.stabilizers.CalibrationSources.DOUBTFUL;
import static macrolab.models.stabilizers.CalibrationSources.UNCHECKED;

import java.util.List;
import java.util.Locale;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.SchedulePoints;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.models.stabilizers.economy.Rules;
import macrolab.models.stabilizers.economy.Shock;

/** What the central bank and the government do, and the episode that puts them to the test. */
final class PolicyParameters {
    private static final Declarations LISTED = new Declarations();
    private static final Heading BANK = LISTED.policy("The central bank");
    private static final Heading EPISODE = LISTED.policy("An episode");
    private static final Heading STABILISERS = LISTED.policy("The stabilisers");
    private static final Heading DETAIL = LISTED.policy("Taxes and transfers in detail");
    private static final Heading BUDGET = LISTED.policy("The budget");

    static final String ON = "on";
    static final String NONE = "none";
    static final String CUBIC = "cubic";
    static final String FLAT = "flat";
    static final String TABLE = "table";
    static final SchedulePoints TAX_POINTS = new SchedulePoints("tax point", "taxIncomes", "taxRates");

    static final Parameter INFLATION_RESPONSE = BANK.of(
                    "inflationResponse",
                    "Response to inflation",
                    1.55,
                    "φ",
                    "",
                    closed(0, Rules.STRONGEST_INFLATION_RESPONSE))
            .slider(1.2, 3, 0.01)
            .meaning(
                    UNCHECKED,
                    "The points by which the central bank raises the interest rate for each point of inflation.");
    static final Parameter LOWER_BOUND = BANK.of("lowerBound", "Zero lower bound", Value.of(ON))
            .option(ON, "On", "keeping the interest rate above zero")
            .option("off", "Off", "letting the interest rate go below zero")
            .meaning("Whether the interest rate is kept from going below zero, in episodes and transitions.");

    static final Parameter EPISODE_SHOCK = shocks().phrase("the episode")
            .meaning("One shock to follow through the nonlinear model; thrift is a rise in everyone's patience.");
    static final Parameter EPISODE_SIZE = episode("episodeSize", "Size", 0.5, "%", closed(-20, 20))
            .phrase("the shock")
            .slider(-0.45, 1.5, 0.01)
            .meaning("The shock in its first quarter; a monetary one is in points a quarter.");
    static final Parameter EPISODE_PERSISTENCE = episode("episodePersistence", "Persistence", 0.9, "", closed(0, 0.97))
            .phrase("the episode's persistence")
            .slider(0, 0.96, 0.01)
            .meaning("The share of the shock that each later quarter keeps.");

    static final Parameter TRANSFER_LEVEL = level("transferLevel", "Transfers", closed(1, 500))
            .slider(10, 200, 5)
            .meaning("A factor on both the unemployment benefit and the safety net, as they are set below.");
    static final Parameter PROPORTIONAL_LEVEL = level("proportionalTaxLevel", "Proportional taxes", closed(0, 250))
            .slider(50, 150, 1)
            .meaning("A factor on the sales, property and corporate tax rates.");
    static final Parameter SCHEDULE = STABILISERS
            .of("taxSchedule", "Income tax", Value.of(CUBIC))
            .option(CUBIC, "Cubic", "making the income tax progressive")
            .option(FLAT, "Flat", "making the income tax flat")
            .option(TABLE, "Table", "taking the income tax from a table")
            .meaning(
                    DESIGNED,
                    "Whether the marginal rate rises along a cubic, is the same at all incomes, or follows a table of your own.");
    static final Parameter TAX_SHIFT = STABILISERS
            .of("taxShift", "Shift in all rates", 0, "", "points", closed(-50, 50))
            .idleWhen(PolicyParameters::keepsRevenue, "the flat rate is automatic (flatRate)")
            .phrase("the shift in tax rates")
            .slider(-5, 5, 0.25)
            .meaning("What is added to the marginal income tax rate at every income.");
    static final Parameter TOP_RATE = schedule(CUBIC, "topRate", "Top rate", Value.of(35))
            .symbol("τ_top")
            .unit("%")
            .range(closed(0, 95))
            .slider(0, 50, 0.5)
            .meaning(DESIGNED, "The marginal rate that the cubic rises to, from zero.");
    static final Parameter TOP_INCOME = schedule(CUBIC, "topIncome", "Top rate starts at", Value.of(4.5))
            .symbol("x_top")
            .unit("goods")
            .phrase("the income at the top rate")
            .range(closed(0.1, 100))
            .from(DESIGNED)
            .meaning("The quarterly income at which the cubic reaches the top rate; the mean income is about 0.95.");
    static final Parameter FLAT_RATE = schedule(FLAT, "flatRate", "Flat rate", Value.automatic())
            .unit("%")
            .shape(new Shape.OrAutomatic())
            .range(closed(0, 90))
            .meaning(
                    "The one rate; automatic raises as much income tax as the baseline does, or in the baseline as the cubic would.");
    static final Parameter TAX_INCOMES = schedule(TABLE, "taxIncomes", "Incomes", Value.list(0, 0.5, 1, 2, 3, 4.5))
            .unit("goods")
            .shape(new Shape.Each(TAX_POINTS))
            .range(closed(0, 1e4))
            .meaning(DESIGNED, "Rising quarterly incomes, from 0, at which the marginal rate is given.");
    static final Parameter TAX_RATES = schedule(
                    TABLE, "taxRates", "Marginal rates", Value.list(0, 10.5, 18.5, 29, 33.5, 35))
            .unit("%")
            .shape(new Shape.Each(TAX_POINTS))
            .range(closed(-50, 95))
            .from(DESIGNED)
            .meaning(
                    "The marginal rate at each of those incomes; it is straight between them, and level beyond the last.");

    static final Parameter SALES_TAX =
            percent(DETAIL, "salesTax", "Sales tax", 5.35, 100).symbol("τ_c").meaning("The tax on consumption.");
    static final Parameter PROPERTY_TAX = percent(DETAIL, "propertyTax", "Property tax", 0.258, 5)
            .symbol("τ_p")
            .unit("% a quarter")
            .meaning("The tax on the value of the capital firm.");
    static final Parameter CORPORATE_TAX = percent(DETAIL, "corporateTax", "Corporate tax", 35, 90)
            .symbol("τ_k")
            .meaning("The tax on firms' profit.");
    static final Parameter DEDUCTIBLE = percent(DETAIL, "deductibleShare", "Deductible rent", 68, 100)
            .symbol("υ")
            .meaning("The share of the rent of capital that firms can deduct from profit.");
    static final Parameter BENEFIT = DETAIL.of("benefit", "Benefit", 0.144, "T_u", "goods", closed(1e-3, 10))
            .meaning(UNCHECKED, "The taxable payment to the unemployed, a quarter, for each unit of skill.");
    static final Parameter BENEFIT_CAP = DETAIL.of(
                    "benefitCap", "Most skill insured", 1.5, "s_u", "", closed(0.01, 100))
            .phrase("the cap on insured skill")
            .meaning(DESIGNED, "The skill above which the benefit rises no further.");
    static final Parameter SAFETY_NET = DETAIL.of("safetyNet", "Safety net", 0.151, "T_s", "goods", closed(1e-3, 10))
            .meaning(UNCHECKED, "The untaxed payment to the needy, a quarter.");

    static final Parameter PURCHASES = percent(BUDGET, "purchases", "Purchases", 14.5, 60)
            .symbol("g")
            .unit("% of GDP")
            .phrase("purchases")
            .meaning("Government purchases in the steady state; in a reform, as a share of the baseline's GDP.");
    static final Parameter DEBT = BUDGET.of("debt", "Public debt", 170, "B", "% of a quarter's GDP", closed(5, 1500))
            .phrase("public debt")
            .meaning(UNCHECKED, "Public debt in the steady state; in a reform, as a share of the baseline's GDP.");
    static final Parameter PURCHASES_RESPONSE = BUDGET.of(
                    "purchasesResponse", "Purchases on debt", Rules.USUAL_PURCHASES_RESPONSE, "γ_G", "", closed(-20, 5))
            .phrase("the response of purchases to debt")
            .slider(-3, 0, 0.02)
            .meaning(
                    DOUBTFUL, "The percent by which purchases change when debt is one percent above its steady state.");
    static final Parameter TRANSFER_RESPONSE = BUDGET.of(
                    "transferResponse", "Transfer on debt", Rules.USUAL_TRANSFER_RESPONSE, "γ_T", "", closed(-20, 5))
            .phrase("the response of the lump sum to debt")
            .slider(-3, 0, 0.02)
            .meaning(
                    DOUBTFUL,
                    "The change in the patient household's lump sum, in goods, for each unit of log debt above its steady state.");

    static final List<Parameter> ALL = LISTED.all();

    private PolicyParameters() {}

    /** Whether the income tax is to be the flat one that raises a given revenue. */
    static boolean keepsRevenue(Settings settings) {
        return settings.word(SCHEDULE).equals(FLAT)
                && settings.numberUnlessAutomatic(FLAT_RATE).isEmpty();
    }

    private static Parameter.Builder shocks() {
        Parameter.Builder choice =
                EPISODE.of("episode", "Shock", Value.of(NONE)).option(NONE, "None", "leaving out the shock");
        for (Shock shock : Shock.values()) {
            choice.option(shock.key(), shock.label(), "a " + shock.key() + " shock");
        }
        return choice;
    }

    private static Parameter.Builder episode(String key, String label, double usual, String unit, Range range) {
        return EPISODE.of(key, label, usual, "", unit, range)
                .from(DESIGNED)
                .idleWhen(settings -> settings.word(EPISODE_SHOCK).equals(NONE), "there is no episode (episode)");
    }

    private static Parameter.Builder level(String key, String label, Range range) {
        return STABILISERS.of(key, label, 100, "", "% of usual", range).phrase(label.toLowerCase(Locale.ROOT));
    }

    private static Parameter.Builder schedule(String kind, String key, String label, Value usual) {
        String reason = "the income tax is not \"" + kind + "\" (taxSchedule)";
        return STABILISERS
                .of(key, label, usual)
                .idleWhen(settings -> !settings.word(SCHEDULE).equals(kind), reason);
    }

    private static Parameter.Builder percent(Heading section, String key, String label, double usual, double most) {
        return section.percent(key, label, usual, "", closed(0, most)).from(UNCHECKED);
    }
}

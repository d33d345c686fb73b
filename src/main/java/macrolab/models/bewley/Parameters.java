package macrolab.models.bewley;

import static macrolab.experiment.Range.closed;

import java.util.List;
import java.util.function.Predicate;
import macrolab.experiment.ChainStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.pages.IncomeUnits;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.experiment.timing.TimingParameters;
import macrolab.models.bewley.economy.Instrument;
import macrolab.models.bewley.solver.PathSearch;
import macrolab.models.bewley.solver.Refinement;
import macrolab.models.bewley.solver.households.Method;

/** The inputs of one of the two economies as people enter them. Both have every field, and each lists its own. */
final class Parameters {
    static final ChainStates INCOME_TABLE =
            new ChainStates("income state", "State", 60, "incomeLevels", "incomeTransitions");
    static final String TABLE = "table";
    static final String TAUCHEN = "tauchen";

    private static final String ROUWENHORST = "rouwenhorst";

    private static final String FROM_TABLE = "income comes from the table (incomeMethod)";

    private static final double LARGE = 1e4;

    private final Declarations listed = new Declarations();

    final boolean production;
    final Parameter productivity;
    final Parameter borrowingLimit;
    final Parameter capitalTax;
    final Parameter labourTax;
    final Parameter transfer;
    final Parameter purchases;
    final Parameter debt;
    final Parameter debtToOutput;
    final Parameter taxProgressivity;
    final Parameter givenRate;
    final Parameter typeDiscountFactors;
    final Parameter typeShares;
    final Parameter balancedBy;
    final TimingParameters timing;
    final Parameter initialCapital;
    final Parameter discountFactor;
    final Parameter riskAversion;
    final Parameter frischElasticity;
    final Parameter workDisutility;
    final Parameter periodsPerYear;
    final Parameter capitalShare;
    final Parameter depreciation;
    final Parameter incomeMethod;
    final Parameter incomeSd;
    final Parameter incomePersistence;
    final Parameter incomeStates;
    final Parameter tauchenWidth;
    final Parameter incomeLevels;
    final Parameter incomeTransitions;
    final Parameter method;
    final Parameter assetPoints;
    final Parameter assetMax;
    final Parameter horizon;

    /** @param production true for Aiyagari's economy, and false for Huggett's */
    Parameters(boolean production) {
        this.production = production;
        Heading debts = listed.policy("Government");
        Heading government = debts.onlyIf(production);
        Heading economy = listed.policy("The economy");
        Heading preferences = listed.calibration("Preferences");
        Heading technology = listed.calibration("Technology").onlyIf(production);
        Heading income = listed.calibration("Income risk");
        Heading numerics = listed.computation();

        productivity = economy.of("productivity", "Productivity", 1, "Z", "", closed(0.01, 100))
                .phrase("productivity")
                .slider(0.9, 1.1, 0.002)
                .meaning(
                        production
                                ? "The factor on all that the firm makes."
                                : "The factor on every household's endowment.");
        incomeSd = economy.of("incomeSd", "Income risk", 0.4, "σ_e", "sd of log income", closed(0, 2))
                .idleWhen(says("incomeMethod", TABLE), FROM_TABLE)
                .phrase("income risk")
                .slider(0.05, 0.8, 0.01)
                .meaning("The unconditional standard deviation of log income; levels are scaled to a mean of 1.");

        initialCapital = economy.onlyIf(production)
                .of("initialCapital", "Starting capital", 100, "K_0", "% of the baseline's", closed(5, 400))
                .slider(50, 150, 1)
                .meaning("The capital there is when a reform starts; savers share the loss or gain in proportion.");

        borrowingLimit = economy.of(
                        "borrowingLimit", "Borrowing limit", production ? 0 : 2, "b", "goods", closed(0, LARGE))
                .slider(production ? 0 : 0.5, production ? 5 : 8, 0.1)
                .meaning("The most that a household may owe, which must be less than the poorest could ever repay.");
        givenRate = economy.of("givenRate", "Given rate", Value.automatic(), "r", "% a period", closed(-50, 100))
                .shape(new Shape.OrAutomatic())
                .phrase("the interest rate")
                .slider(production ? -2 : -1, production ? 4 : 0.6, production ? 0.1 : 0.02)
                .meaning(
                        "An interest rate from outside, in place of the one that clears the market; the gap is held abroad.");

        capitalTax = tax(government, Instrument.CAPITAL_TAX, "τ_k")
                .meaning("The tax on interest, net of depreciation; borrowers deduct theirs.");
        labourTax = tax(government, Instrument.LABOUR_TAX, "τ_l").meaning("The tax on earnings.");
        transfer = instrument(government, Instrument.TRANSFER, "T", closed(-LARGE, LARGE))
                .slider(0, 0.5, 0.01)
                .meaning("What the government pays every household; below zero, a lump-sum tax.");
        purchases = instrument(government, Instrument.PURCHASES, "G", closed(0, LARGE))
                .phrase("government purchases")
                .slider(0, 0.5, 0.01)
                .meaning("The goods that the government uses up, which households do not value.");
        taxProgressivity = government
                .of("taxProgressivity", "Progressivity", 0, "τ", "", closed(-0.5, 0.9))
                .phrase("progressivity")
                .slider(0, 0.5, 0.01)
                .meaning("Earnings y become λ y^(1−τ), with λ such that the total is what the flat labour tax leaves.");
        debt = debts.of("debt", "Public debt", 0, "B", "goods", closed(-LARGE, LARGE))
                .phrase("public debt")
                .idleWhen(
                        says("debtToOutput", Value.automatic()).negate(),
                        "debt is set as a share of output (debtToOutput)")
                .slider(0, production ? 4 : 2, 0.05)
                .meaning(
                        production
                                ? "What the government owes, per head; it earns the same as capital."
                                : "The face value of the government's bonds, per head; a tax on endowments pays their interest.");
        debtToOutput = debts.of(
                        "debtToOutput",
                        "Debt ratio",
                        Value.automatic(),
                        "B/Y",
                        "% of a year's output",
                        closed(-1000, 1000))
                .shape(new Shape.OrAutomatic())
                .phrase("the debt ratio")
                .slider(-400, 400, 10)
                .meaning("Public debt in the long run, in place of an amount in goods.");
        balancedBy = government
                .choice("balancedBy", "Balanced by", Instrument.values(), by -> new Shape.Option(by.key(), by.label()))
                .meaning("The instrument that is solved for, so that the budget holds in every period.");

        timing = TimingParameters.of(listed, this::periodsPerYear, production ? 30 : 60);

        discountFactor = preferences
                .discountFactor(production ? 0.96 : 0.99322, "a period", closed(0.1, 0.9995))
                .idleWhen(Types::given, "each type has its own (typeDiscountFactors)")
                .slider(production ? 0.9 : 0.98, production ? 0.99 : 0.998, production ? 0.001 : 0.0002)
                .meaning("The weight of the next period's utility against this one's.");
        riskAversion = preferences
                .riskAversion(production ? 1 : 1.5, "σ", closed(0.1, 20))
                .slider(0.5, 5, 0.1)
                .meaning("Relative risk aversion; 1 is log utility.");
        frischElasticity = preferences
                .onlyIf(production)
                .of("frischElasticity", "Frisch elasticity", 0, "φ", "", closed(0, 5))
                .phrase("the Frisch elasticity")
                .slider(0, 2, 0.1)
                .meaning("How strongly hours respond to the wage; at 0 everyone works the same hours.");
        workDisutility = preferences
                .onlyIf(production)
                .of("workDisutility", "Disutility of work", 1, "ψ", "", closed(1e-3, 1e3))
                .idleWhen(
                        settings -> Value.of(0).equals(settings.values().get("frischElasticity")),
                        "hours are fixed (frischElasticity)")
                .meaning("The utility that one more unit of work costs a household that works one unit.");
        periodsPerYear = preferences
                .whole("periodsPerYear", "Periods a year", production ? 1 : 6, "", closed(1, 52))
                .manner()
                .meaning("Turns periods into years in charts and sentences; it changes no result.");

        Types types = new Types(discountFactor);
        typeDiscountFactors = preferences
                .of(
                        Types.DISCOUNT_FACTORS,
                        "Discount factors by type",
                        Value.list(),
                        "β",
                        "a period",
                        discountFactor.range())
                .shape(new Shape.Each(types))
                .meaning("The patience of each permanent type, in place of the one discount factor.");
        typeShares = preferences
                .of(Types.SHARES, "Shares of the types", Value.list(), "", "", closed(1e-6, 1))
                .shape(new Shape.Shares(types))
                .idleWhen(Predicate.not(Types::given), "there are no types (typeDiscountFactors)")
                .meaning("The share of households of each permanent type.");
        String usual = production ? ROUWENHORST : TABLE;
        String[] processes = {ROUWENHORST, "Rouwenhorst", TAUCHEN, "Tauchen", TABLE, "Table"};
        incomeMethod = income.choice("incomeMethod", "Income process", usual, processes)
                .substance()
                .meaning("Two ways to make a Markov chain of autoregressive log income, or a table of your own.");

        incomePersistence = income.of("incomePersistence", "Income persistence", 0.9, "ρ", "", closed(-0.99, 0.9999))
                .idleWhen(says("incomeMethod", TABLE), FROM_TABLE)
                .phrase("income persistence")
                .slider(0, 0.98, 0.01)
                .meaning("The autocorrelation of log income from one period to the next.");
        incomeStates = income.whole("incomeStates", "Income states", 5, "", closed(1, INCOME_TABLE.limit()))
                .idleWhen(says("incomeMethod", TABLE), FROM_TABLE)
                .phrase("the number of income states")
                .meaning("The number of levels that income takes.");
        tauchenWidth = income.of("tauchenWidth", "Width", 3, "", "standard deviations", closed(0.1, 10))
                .idleWhen(says("incomeMethod", TAUCHEN).negate(), "Tauchen's method is not in use (incomeMethod)")
                .meaning("How far Tauchen's outermost levels lie from the mean of log income.");

        incomeLevels = tabulated(income, INCOME_TABLE.levelsKey(), "Income levels", Value.list(0.1, 1))
                .symbol("e")
                .shape(new Shape.Each(INCOME_TABLE))
                .range(closed(1e-4, LARGE))
                .meaning(
                        production ? "Labour efficiency in each income state." : "The endowment in each income state.");
        Value huggetts = Value.rows(Value.list(0.5, 0.5), Value.list(0.075, 0.925));
        incomeTransitions = tabulated(income, INCOME_TABLE.matrixKey(), "Income transitions", huggetts)
                .symbol("Π")
                .shape(new Shape.Transitions(INCOME_TABLE, null))
                .meaning("The chance of moving from the row's income state to the column's.");

        capitalShare = technology
                .capitalShare(0.36, closed(0.01, 0.8))
                .slider(0.2, 0.5, 0.01)
                .meaning("The exponent of capital in production.");

        depreciation = technology
                .depreciation(8, "% a period", closed(0, 100))
                .slider(2, 15, 0.25)
                .inEquations(percent -> percent / 100)
                .meaning("The share of capital that wears out.");

        method = numerics.choice("method", "Method", Method.values(), Method::option)
                .meaning(
                        "How the household's problem is solved in a steady state; transitions always use the endogenous grid.");
        assetPoints = numerics.gridPoints("assetPoints", Refinement.USUAL_POINTS, closed(10, 10_000))
                .meaning("The number of asset levels; from 500 up, more are added if the printed digits need them.");
        assetMax = numerics.of("assetMax", "Grid top", Value.automatic(), "", "goods", closed(0.01, 1e9))
                .shape(new Shape.OrAutomatic())
                .meaning("The highest asset level to try first; the grid lengthens if anyone reaches it.");
        horizon = numerics.whole("horizon", "Horizon", 300, "periods", closed(5, PathSearch.LONGEST_HORIZON))
                .manner()
                .meaning("The shortest transition to try; it is doubled until the economy has arrived.");
        IncomeUnits.declare(listed.calibration("Charts"));
    }

    List<Parameter> all() {
        return listed.all();
    }

    private int periodsPerYear(Settings settings) {
        return settings.whole(periodsPerYear);
    }

    private static Predicate<Settings> says(String key, String word) {
        return says(key, Value.of(word));
    }

    private static Predicate<Settings> says(String key, Value value) {
        return settings -> value.equals(settings.values().get(key));
    }

    private static Parameter.Builder tax(Heading government, Instrument tax, String symbol) {
        return instrument(government, tax, symbol, closed(-100, 99))
                .slider(0, 60, 1)
                .inEquations(percent -> percent / 100);
    }

    private static Parameter.Builder instrument(Heading government, Instrument instrument, String symbol, Range range) {
        return government
                .of(instrument.key(), instrument.label(), 0, symbol, instrument.unit(), range)
                .idleWhen(says("balancedBy", instrument.key()), "it is solved for, to balance the budget (balancedBy)");
    }

    private static Parameter.Builder tabulated(Heading income, String key, String label, Value usual) {
        return income.of(key, label, usual, "", "", closed(0, 1))
                .idleWhen(says("incomeMethod", TABLE).negate(), "income does not come from the table (incomeMethod)");
    }
}

package macrolab.models.bewley;

import java.util.Arrays;
import java.util.List;
import macrolab.experiment.ChainStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.timing.TimingParameters;

/** The inputs of one of the two economies as people enter them. Both have every field, and each lists its own. */
final class Parameters {
    private static final Section GOVERNMENT = new Section("Government", true);
    private static final Section ECONOMY = new Section("The economy", true);

    private static final Section PREFERENCES = new Section("Preferences", false);
    private static final Section TECHNOLOGY = new Section("Technology", false);
    private static final Section INCOME = new Section("Income risk", false);
    private static final Section NUMERICS = new Section("Computation", false);

    static final ChainStates INCOME_TABLE =
            new ChainStates("income state", "State", 60, "incomeLevels", "incomeTransitions");
    static final String TABLE = "table";
    static final String TAUCHEN = "tauchen";

    private static final String ROUWENHORST = "rouwenhorst";

    private static final String FROM_TABLE = "income comes from the table (incomeMethod)";

    private static final double LARGE = 1e4;

    final boolean production;
    final Parameter productivity;
    final Parameter borrowingLimit;
    final Parameter capitalTax;
    final Parameter labourTax;
    final Parameter transfer;
    final Parameter purchases;
    final Parameter debt;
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
        productivity = Parameter.of(ECONOMY, "productivity", "Productivity", 1)
                .symbol("Z")
                .phrase("productivity")
                .range(Range.closed(0.01, 100))
                .slider(0.9, 1.1, 0.002)
                .meaning(
                        production
                                ? "The factor on all that the firm makes."
                                : "The factor on every household's endowment.");
        borrowingLimit = Parameter.of(ECONOMY, "borrowingLimit", "Borrowing limit", production ? 0 : 2)
                .symbol("b")
                .unit("goods")
                .range(Range.closed(0, LARGE))
                .slider(production ? 0 : 0.5, production ? 5 : 8, 0.1)
                .meaning("The most that a household may owe, which must be less than the poorest could ever repay.");

        capitalTax = instrument(Instrument.CAPITAL_TAX)
                .symbol("τ_k")
                .range(Range.closed(-100, 99))
                .slider(0, 60, 1)
                .inEquations(percent -> percent / 100)
                .meaning("The tax on interest, net of depreciation; borrowers deduct theirs.");
        labourTax = instrument(Instrument.LABOUR_TAX)
                .symbol("τ_l")
                .range(Range.closed(-100, 99))
                .slider(0, 60, 1)
                .inEquations(percent -> percent / 100)
                .meaning("The tax on earnings.");
        transfer = instrument(Instrument.TRANSFER)
                .symbol("T")
                .range(Range.closed(-LARGE, LARGE))
                .slider(0, 0.5, 0.01)
                .meaning("What the government pays every household; below zero, a lump-sum tax.");
        purchases = instrument(Instrument.PURCHASES)
                .symbol("G")
                .phrase("government purchases")
                .range(Range.closed(0, LARGE))
                .slider(0, 0.5, 0.01)
                .meaning("The goods that the government uses up, which households do not value.");
        debt = Parameter.of(GOVERNMENT, "debt", "Public debt", 0)
                .symbol("B")
                .unit("goods")
                .phrase("public debt")
                .range(Range.closed(-LARGE, LARGE))
                .slider(0, 4, 0.05)
                .meaning("What the government owes, per head; it earns the same as capital.");
        balancedBy = Parameter.of(GOVERNMENT, "balancedBy", "Balanced by", Value.of(Instrument.TRANSFER.key()))
                .shape(new Shape.Choice(Arrays.stream(Instrument.values())
                        .map(instrument -> new Shape.Option(instrument.key(), instrument.label()))
                        .toList()))
                .meaning("The instrument that is solved for, so that the budget holds in every period.");

        initialCapital = Parameter.of(ECONOMY, "initialCapital", "Starting capital", 100)
                .symbol("K_0")
                .unit("% of the baseline's")
                .range(Range.closed(5, 400))
                .slider(50, 150, 1)
                .meaning("The capital there is when a reform starts; savers share the loss or gain in proportion.");

        discountFactor = Parameter.of(PREFERENCES, "discountFactor", "Discount factor", production ? 0.96 : 0.99322)
                .symbol("β")
                .unit("a period")
                .range(Range.closed(0.1, 0.9995))
                .slider(production ? 0.9 : 0.98, production ? 0.99 : 0.998, production ? 0.001 : 0.0002)
                .meaning("The weight of the next period's utility against this one's.");
        riskAversion = Parameter.of(PREFERENCES, "riskAversion", "Risk aversion", production ? 1 : 1.5)
                .symbol("σ")
                .phrase("risk aversion")
                .range(Range.closed(0.1, 20))
                .slider(0.5, 5, 0.1)
                .meaning("Relative risk aversion; 1 is log utility.");
        frischElasticity = Parameter.of(PREFERENCES, "frischElasticity", "Frisch elasticity", 0)
                .symbol("φ")
                .phrase("the Frisch elasticity")
                .range(Range.closed(0, 5))
                .slider(0, 2, 0.1)
                .meaning("How strongly hours respond to the wage; at 0 everyone works the same hours.");
        workDisutility = Parameter.of(PREFERENCES, "workDisutility", "Disutility of work", 1)
                .symbol("ψ")
                .range(Range.closed(1e-3, 1e3))
                .idleWhen(
                        settings -> Value.of(0).equals(settings.values().get("frischElasticity")),
                        "hours are fixed (frischElasticity)")
                .meaning("The utility that one more unit of work costs a household that works one unit.");
        periodsPerYear = Parameter.of(PREFERENCES, "periodsPerYear", "Periods a year", production ? 1 : 6)
                .shape(new Shape.Whole())
                .range(Range.closed(1, 52))
                .manner()
                .meaning("Turns periods into years in charts and sentences; it changes no result.");
        timing = TimingParameters.of(settings -> settings.whole(periodsPerYear), production ? 30 : 60);

        capitalShare = Parameter.of(TECHNOLOGY, "capitalShare", "Capital share", 0.36)
                .symbol("α")
                .range(Range.closed(0.01, 0.8))
                .slider(0.2, 0.5, 0.01)
                .meaning("The exponent of capital in production.");
        depreciation = Parameter.of(TECHNOLOGY, "depreciation", "Depreciation", 8)
                .symbol("δ")
                .unit("% a period")
                .phrase("depreciation")
                .range(Range.closed(0, 100))
                .slider(2, 15, 0.25)
                .inEquations(percent -> percent / 100)
                .meaning("The share of capital that wears out.");

        incomeMethod = Parameter.of(
                        INCOME, "incomeMethod", "Income process", Value.of(production ? ROUWENHORST : TABLE))
                .shape(new Shape.Choice(List.of(
                        new Shape.Option(ROUWENHORST, "Rouwenhorst"),
                        new Shape.Option(TAUCHEN, "Tauchen"),
                        new Shape.Option(TABLE, "Table"))))
                .substance()
                .meaning("Two ways to make a Markov chain of autoregressive log income, or a table of your own.");
        incomeSd = Parameter.of(ECONOMY, "incomeSd", "Income risk", 0.4)
                .idleWhen(settings -> says(settings, "incomeMethod", TABLE), FROM_TABLE)
                .symbol("σ_e")
                .unit("sd of log income")
                .phrase("income risk")
                .range(Range.closed(0, 2))
                .slider(0.05, 0.8, 0.01)
                .meaning("The unconditional standard deviation of log income; levels are scaled to a mean of 1.");
        incomePersistence = autoregressive("incomePersistence", "Income persistence", 0.9)
                .symbol("ρ")
                .phrase("income persistence")
                .range(Range.closed(-0.99, 0.9999))
                .slider(0, 0.98, 0.01)
                .meaning("The autocorrelation of log income from one period to the next.");
        incomeStates = autoregressive("incomeStates", "Income states", 5)
                .phrase("the number of income states")
                .shape(new Shape.Whole())
                .range(Range.closed(1, INCOME_TABLE.limit()))
                .meaning("The number of levels that income takes.");
        tauchenWidth = Parameter.of(INCOME, "tauchenWidth", "Width", 3)
                .unit("standard deviations")
                .range(Range.closed(0.1, 10))
                .idleWhen(
                        settings -> !says(settings, "incomeMethod", TAUCHEN),
                        "Tauchen's method is not in use (incomeMethod)")
                .meaning("How far Tauchen's outermost levels lie from the mean of log income.");

        incomeLevels = tabulated(INCOME_TABLE.levelsKey(), "Income levels", Value.list(0.1, 1))
                .symbol("e")
                .shape(new Shape.Each(INCOME_TABLE))
                .range(Range.closed(1e-4, LARGE))
                .meaning(
                        production ? "Labour efficiency in each income state." : "The endowment in each income state.");
        incomeTransitions = tabulated(
                        INCOME_TABLE.matrixKey(),
                        "Income transitions",
                        Value.rows(Value.list(0.5, 0.5), Value.list(0.075, 0.925)))
                .symbol("Π")
                .shape(new Shape.Transitions(INCOME_TABLE, null))
                .meaning("The chance of moving from the row's income state to the column's.");

        method = Parameter.of(
                        NUMERICS,
                        "method",
                        "Method",
                        Value.of(Method.ENDOGENOUS_GRID.option().word()))
                .shape(new Shape.Choice(
                        Arrays.stream(Method.values()).map(Method::option).toList()))
                .meaning(
                        "How the household's problem is solved in a steady state; transitions always use the endogenous grid.");
        assetPoints = Parameter.of(NUMERICS, "assetPoints", "Grid points", 500)
                .phrase("the number of grid points")
                .shape(new Shape.Whole())
                .range(Range.closed(10, 10_000))
                .meaning("The number of asset levels.");
        assetMax = Parameter.of(NUMERICS, "assetMax", "Grid top", Value.automatic())
                .unit("goods")
                .shape(new Shape.OrAutomatic())
                .range(Range.closed(0.01, 1e9))
                .meaning("The highest asset level to try first; the grid lengthens if anyone reaches it.");
        horizon = Parameter.of(NUMERICS, "horizon", "Horizon", 300)
                .unit("periods")
                .shape(new Shape.Whole())
                .range(Range.closed(5, PathSearch.LONGEST_HORIZON))
                .manner()
                .meaning("The shortest transition to try; it is doubled until the economy has arrived.");
    }

    List<Parameter> all() {
        List<Parameter> all = List.of(
                productivity,
                incomeSd,
                initialCapital,
                borrowingLimit,
                capitalTax,
                labourTax,
                transfer,
                purchases,
                debt,
                balancedBy,
                timing.timing(),
                timing.delay(),
                timing.phaseIn(),
                timing.duration(),
                timing.persistence(),
                discountFactor,
                riskAversion,
                frischElasticity,
                workDisutility,
                periodsPerYear,
                incomeMethod,
                incomePersistence,
                incomeStates,
                tauchenWidth,
                incomeLevels,
                incomeTransitions,
                capitalShare,
                depreciation,
                method,
                assetPoints,
                assetMax,
                horizon);
        List<Parameter> ofProduction = List.of(
                capitalTax,
                labourTax,
                transfer,
                purchases,
                debt,
                balancedBy,
                initialCapital,
                frischElasticity,
                workDisutility,
                capitalShare,
                depreciation);
        return all.stream()
                .filter(parameter -> production || !ofProduction.contains(parameter))
                .toList();
    }

    private static boolean says(Settings settings, String key, String word) {
        return Value.of(word).equals(settings.values().get(key));
    }

    private static Parameter.Builder instrument(Instrument instrument) {
        return Parameter.of(GOVERNMENT, instrument.key(), instrument.label(), 0)
                .unit(instrument.unit())
                .idleWhen(
                        settings -> says(settings, "balancedBy", instrument.key()),
                        "it is solved for, to balance the budget (balancedBy)");
    }

    private static Parameter.Builder autoregressive(String key, String label, double usual) {
        return Parameter.of(INCOME, key, label, usual)
                .idleWhen(settings -> says(settings, "incomeMethod", TABLE), FROM_TABLE);
    }

    private static Parameter.Builder tabulated(String key, String label, Value usual) {
        return Parameter.of(INCOME, key, label, usual)
                .idleWhen(
                        settings -> !says(settings, "incomeMethod", TABLE),
                        "income does not come from the table (incomeMethod)");
    }
}

package macrolab.models.hank;

import static macrolab.experiment.Range.above;
import static macrolab.experiment.Range.closed;

import java.util.List;
import macrolab.experiment.Parameter;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;

/** What can be set. A period is a quarter. */
final class Parameters {
    private static final Declarations DECLARED = new Declarations();

    private static final Heading SHOCKS = DECLARED.policy("The shock");
    static final Parameter RATE_SHOCK = SHOCKS.of(
                    "rateShock", "Interest rate", 0, "v", "points a year", closed(-20, 20))
            .phrase("the rate shock")
            .slider(-2, 2, 0.05)
            .event("a shock of +# points to the rule", "a shock of −# points to the rule")
            .meaning("How far the central bank departs from its rule in the first quarter.");
    static final Parameter SPENDING_SHOCK = SHOCKS.of(
                    "spendingShock", "Purchases", 0, "dG", "% of output", closed(-50, 50))
            .phrase("the spending shock")
            .slider(-5, 5, 0.1)
            .event("extra spending of #% of output", "a spending cut of #% of output")
            .meaning("Extra government purchases in the first quarter.");
    static final Parameter TRANSFER_SHOCK = SHOCKS.of(
                    "transferShock", "Transfer", 0, "X", "% of output", closed(-50, 50))
            .slider(-5, 5, 0.1)
            .event("a transfer of #% of output", "a levy of #% of output")
            .meaning("Paid to households in the first quarter, in proportion to earnings.");
    static final Parameter PERSISTENCE = SHOCKS.of(
                    "shockPersistence", "Persistence", 0.6, "ρ", "a quarter", closed(0, 0.99))
            .slider(0, 0.95, 0.01)
            .unfolding()
            .meaning("The share of each shock that is left a quarter later.");

    private static final Heading RULES = DECLARED.policy("Rules and wealth");
    static final Parameter INFLATION_RESPONSE = RULES.of(
                    "inflationResponse", "Response to inflation", 1.5, "φ", "", closed(0, 10))
            .slider(0.8, 3, 0.05)
            .meaning("Points on the nominal rate for each point of inflation.");
    static final Parameter DEBT_RESPONSE = RULES.of(
                    "debtResponse", "Speed of repayment", 0.1, "ψ", "a quarter", closed(0, 1))
            .slider(0.03, 1, 0.01)
            .meaning("The share of extra debt that taxes raise each quarter.");
    static final Parameter DEBT = RULES.of("debt", "Liquid wealth", 50, "B", "% of annual output", closed(1, 1000))
            .phrase("liquid wealth")
            .slider(10, 400, 5)
            .meaning("Public debt, which is all that households can save in.");
    static final Parameter SLOPE = RULES.of("phillipsSlope", "Phillips slope", 0.05, "κ", "", closed(0, 5))
            .phrase("the Phillips slope")
            .slider(0, 0.3, 0.005)
            .meaning("Points of quarterly inflation for each percent of extra output.");

    private static final Heading ECONOMY = DECLARED.calibration("The steady state");
    static final Parameter REAL_RATE = ECONOMY.of("realRate", "Real rate", 2, "r", "% a year", above(0, 12))
            .slider(0.25, 6, 0.25)
            .meaning("Four times the quarter's. The discount factor is found to suit it.");
    static final Parameter PURCHASES = ECONOMY.of("purchases", "Usual purchases", 20, "G", "% of output", closed(0, 60))
            .phrase("usual purchases")
            .slider(0, 40, 1)
            .meaning("What the government buys in the steady state.");
    static final Parameter RISK_AVERSION = ECONOMY.riskAversion(1, "σ", closed(0.25, 10))
            .slider(0.5, 3, 0.1)
            .meaning("The inverse of the elasticity of substitution over time.");
    static final Parameter INCOME_PERSISTENCE = ECONOMY.of(
                    "incomePersistence", "Income persistence", 0.966, "", "a quarter", closed(0, 0.995))
            .slider(0.8, 0.99, 0.002)
            .meaning("The autocorrelation of log earnings.");
    static final Parameter INCOME_SD = ECONOMY.of("incomeSd", "Income inequality", 0.7, "", "", closed(0.1, 1.5))
            .slider(0.3, 1.2, 0.05)
            .meaning("The standard deviation of log earnings across households.");

    private static final Heading COMPUTATION = DECLARED.computation();
    static final Parameter GRID_POINTS = COMPUTATION
            .gridPoints("gridPoints", 300, closed(50, 2000))
            .meaning(
                    "Levels of wealth, crowded near zero. The usual number is doubled where its error would exceed 0.5%.");
    static final Parameter HORIZON = COMPUTATION
            .whole("horizon", "Horizon", 300, "quarters", closed(60, 1200))
            .meaning("When the economy is taken to be back in its steady state.");

    static final List<Parameter> ALL = DECLARED.all();

    static final List<Parameter> NOT_IN_FILE =
            List.of(RATE_SHOCK, SPENDING_SHOCK, TRANSFER_SHOCK, GRID_POINTS, HORIZON);

    private Parameters() {}
}

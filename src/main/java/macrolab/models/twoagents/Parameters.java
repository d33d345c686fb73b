package macrolab.models.twoagents;

import static macrolab.experiment.Range.closed;

import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.ChainStates;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;

/** The model's inputs, with the thesis's as defaults. */
final class Parameters {
    private static final Declarations LISTED = new Declarations();
    private static final Heading ECONOMY = LISTED.policy("The economy");
    private static final Heading SHOCKS = LISTED.calibration("Shocks");
    private static final Heading NUMERICS = LISTED.computation();
    private static final NamedStates STATES =
            new NamedStates("state", List.of("State 1", "State 2", "State 3", "State 4"));

    static final Parameter SIGMA = ECONOMY.riskAversion(1, "σ", closed(0.3, 6))
            .slider(0.5, 3, 0.1)
            .meaning(
                    "Relative risk aversion. The thesis does not give it, and only log utility yields its total capital.");
    static final Parameter BETA = ECONOMY.discountFactor(0.95, "", closed(0.5, 0.99))
            .slider(0.85, 0.98, 0.005)
            .meaning("Both agents' weight on the next period.");
    static final Parameter ALPHA = ECONOMY.capitalShare(0.34, closed(0.1, 0.6))
            .slider(0.2, 0.5, 0.01)
            .meaning("The exponent of capital in production.");
    static final Parameter DELTA = ECONOMY.depreciation(6, "% a period", closed(1, 100))
            .slider(2, 20, 0.5)
            .meaning("The share of capital that wears out.");
    static final Parameter PRODUCTIVITY = SHOCKS.of(
                    "productivity", "Productivity", Value.list(1.0807, 1.0807, 1.0593, 1.0593))
            .symbol("A")
            .range(closed(0.1, 10))
            .shape(new Shape.Each(STATES))
            .meaning("The factor on output in each state.");
    static final Parameter LABOUR = SHOCKS.of("firstAgentLabour", "Agent 1's labour", Value.list(1, 0, 1, 0))
            .symbol("l")
            .shape(new Shape.Each(STATES))
            .meaning("The first agent's share of the one unit of labour in each state; the second has the rest.");
    static final Parameter TRANSITIONS = SHOCKS.of(
                    "transitions",
                    "Transitions",
                    Value.rows(
                            Value.list(0.5, 0.4, 0.06, 0.04),
                            Value.list(0.6, 0.3, 0.06, 0.04),
                            Value.list(0.45, 0.35, 0.15, 0.05),
                            Value.list(0.5, 0.3, 0.15, 0.05)))
            .symbol("Π")
            .shape(new Shape.Transitions(STATES, null))
            .meaning(
                    "The chance of moving from the row's state to the column's. The thesis says the reverse, but only its rows sum to 1.");
    static final Parameter PERIODS = NUMERICS.whole("periods", "Periods simulated", 400_000, "", closed(200, 5e6))
            .meaning("The length of the simulation that gives the moments.");
    static final Parameter SEED = NUMERICS.seed().meaning("Fixes the simulated shocks.");
    static final Parameter REACH = NUMERICS.of(
                    "cashMax", "Most cash", 4, "", "times that without risk", closed(1.5, 30))
            .meaning(
                    "The highest total cash that the rules are solved for; there is a warning if the simulation passes it.");

    static final List<Parameter> ALL = LISTED.all();

    private Parameters() {}

    static List<Problem> check(Settings settings) {
        List<Problem> misfits = Stream.of(PRODUCTIVITY, LABOUR, TRANSITIONS)
                .flatMap(parameter -> STATES.misfit(parameter, settings).stream())
                .toList();
        return misfits.isEmpty()
                ? ChainStates.unmixed(TRANSITIONS.key(), settings).stream().toList()
                : misfits;
    }
}

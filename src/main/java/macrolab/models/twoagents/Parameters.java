package macrolab.models.twoagents;

import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.ChainStates;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** The model's inputs, with the thesis's as defaults. */
final class Parameters {
    private static final Section ECONOMY = new Section("The economy", true);
    private static final Section SHOCKS = new Section("Shocks", false);
    private static final Section NUMERICS = new Section("Computation", false);
    private static final NamedStates STATES =
            new NamedStates("state", List.of("State 1", "State 2", "State 3", "State 4"));

    static final Parameter SIGMA = Parameter.of(ECONOMY, "riskAversion", "Risk aversion", 1)
            .symbol("σ")
            .phrase("risk aversion")
            .range(Range.closed(0.3, 6))
            .slider(0.5, 3, 0.1)
            .meaning(
                    "Relative risk aversion. The thesis does not give it, and only log utility yields its total capital.");
    static final Parameter BETA = Parameter.of(ECONOMY, "discountFactor", "Discount factor", 0.95)
            .symbol("β")
            .range(Range.closed(0.5, 0.99))
            .slider(0.85, 0.98, 0.005)
            .meaning("Both agents' weight on the next period.");
    static final Parameter ALPHA = Parameter.of(ECONOMY, "capitalShare", "Capital share", 0.34)
            .symbol("α")
            .range(Range.closed(0.1, 0.6))
            .slider(0.2, 0.5, 0.01)
            .meaning("The exponent of capital in production.");
    static final Parameter DELTA = Parameter.of(ECONOMY, "depreciation", "Depreciation", 6)
            .symbol("δ")
            .unit("% a period")
            .phrase("depreciation")
            .range(Range.closed(1, 100))
            .slider(2, 20, 0.5)
            .meaning("The share of capital that wears out.");
    static final Parameter PRODUCTIVITY = Parameter.of(
                    SHOCKS, "productivity", "Productivity", Value.list(1.0807, 1.0807, 1.0593, 1.0593))
            .symbol("A")
            .shape(new Shape.Each(STATES))
            .range(Range.closed(0.1, 10))
            .meaning("The factor on output in each state.");
    static final Parameter LABOUR = Parameter.of(SHOCKS, "firstAgentLabour", "Agent 1's labour", Value.list(1, 0, 1, 0))
            .symbol("l")
            .shape(new Shape.Each(STATES))
            .meaning("The first agent's share of the one unit of labour in each state; the second has the rest.");
    static final Parameter TRANSITIONS = Parameter.of(
                    SHOCKS,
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
    static final Parameter PERIODS = Parameter.of(NUMERICS, "periods", "Periods simulated", 400_000)
            .shape(new Shape.Whole())
            .range(Range.closed(200, 5e6))
            .meaning("The length of the simulation that gives the moments.");
    static final Parameter SEED = Parameter.of(NUMERICS, "seed", "Seed", 1)
            .shape(new Shape.Whole())
            .range(Range.closed(0, 1e9))
            .meaning("Fixes the simulated shocks.");
    static final Parameter REACH = Parameter.of(NUMERICS, "cashMax", "Most cash", 4)
            .unit("times that without risk")
            .range(Range.closed(1.5, 30))
            .meaning(
                    "The highest total cash that the rules are solved for; there is a warning if the simulation passes it.");

    static final List<Parameter> ALL =
            List.of(SIGMA, BETA, ALPHA, DELTA, PRODUCTIVITY, LABOUR, TRANSITIONS, PERIODS, SEED, REACH);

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

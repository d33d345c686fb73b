package macrolab.models.collateral;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

    static final Parameter COLLATERAL = Parameter.of(ECONOMY, "collateral", "Collateral", 1.2)
            .symbol("k")
            .unit("for each unit of debt")
            .phrase("collateral")
            .range(Range.closed(1, 20))
            .slider(1.02, 2, 0.02)
            .meaning("The value of shares that a borrower must hold for each unit owed. The thesis does not give it.");
    static final Parameter SIGMA = Parameter.of(ECONOMY, "riskAversion", "Risk aversion", 2)
            .symbol("σ")
            .phrase("risk aversion")
            .range(Range.closed(0.5, 6))
            .slider(1, 4, 0.1)
            .meaning("Both agents' relative risk aversion.");
    static final Parameter BETA = Parameter.of(ECONOMY, "discountFactor", "Discount factor", 0.95)
            .symbol("β")
            .range(Range.closed(0.5, 0.98))
            .slider(0.8, 0.97, 0.005)
            .meaning("Both agents' weight on the next period.");
    static final Parameter DIVIDEND = Parameter.of(SHOCKS, "dividendShare", "Dividend", 30)
            .symbol("d")
            .unit("% of all goods")
            .range(Range.closed(1, 90))
            .meaning("The part of the aggregate endowment that the share pays.");
    static final Parameter TOTAL = Parameter.of(
                    SHOCKS, "aggregateEndowment", "All goods", Value.list(9.9, 10.5, 9.9, 10.5))
            .shape(new Shape.Each(STATES))
            .range(Range.closed(0.1, 1000))
            .meaning("The aggregate endowment in each state, the dividend included.");
    static final Parameter FIRST = Parameter.of(
                    SHOCKS, "firstAgentEndowment", "Agent 1's endowment", Value.list(1.386, 2.205, 5.544, 5.145))
            .symbol("e")
            .shape(new Shape.Each(STATES))
            .range(Range.closed(0.01, 1000))
            .meaning("The first agent's endowment in each state; the second has what the dividend and this leave.");
    static final Parameter TRANSITIONS = Parameter.of(
                    SHOCKS,
                    "transitions",
                    "Transitions",
                    Value.rows(
                            Value.list(0.4, 0.4, 0.1, 0.1),
                            Value.list(0.4, 0.4, 0.1, 0.1),
                            Value.list(0.1, 0.1, 0.4, 0.4),
                            Value.list(0.1, 0.1, 0.4, 0.4)))
            .symbol("Π")
            .shape(new Shape.Transitions(STATES, null))
            .meaning("The chance of moving from the row's state to the column's.");
    static final Parameter NODES = Parameter.of(NUMERICS, "nodes", "Nodes", 81)
            .phrase("the number of nodes")
            .shape(new Shape.Whole())
            .range(Range.closed(11, 1001))
            .meaning("The levels of agent 1's share of wealth at which the markets are solved.");
    static final Parameter PERIODS = Parameter.of(NUMERICS, "periods", "Periods simulated", 500_000)
            .shape(new Shape.Whole())
            .range(Range.closed(200, 5e6))
            .meaning("The length of the simulation that gives the moments; it starts from equal wealth.");
    static final Parameter SEED = Parameter.of(NUMERICS, "seed", "Seed", 1)
            .shape(new Shape.Whole())
            .range(Range.closed(0, 1e9))
            .meaning("Fixes the simulated shocks.");

    static final List<Parameter> ALL =
            List.of(COLLATERAL, SIGMA, BETA, DIVIDEND, TOTAL, FIRST, TRANSITIONS, NODES, PERIODS, SEED);

    private Parameters() {}

    static List<Problem> check(Settings settings) {
        List<Problem> problems = new ArrayList<>(Stream.of(TOTAL, FIRST, TRANSITIONS)
                .flatMap(parameter -> STATES.misfit(parameter, settings).stream())
                .toList());
        if (problems.isEmpty()) {
            ChainStates.unmixed(TRANSITIONS.key(), settings).ifPresent(problems::add);
            Economy economy = new Economy(settings);
            IntStream.range(0, economy.states())
                    .filter(z -> economy.endowment(1, z) < FIRST.range().low())
                    .forEach(z -> problems.add(Problem.of(
                            FIRST,
                            FIRST.key() + " entry " + (z + 1) + " and the dividend leave the second agent nothing.",
                            z)));
        }
        return problems;
    }
}

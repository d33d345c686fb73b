package macrolab.models.collateral;

import static macrolab.experiment.Range.closed;

import java.util.ArrayList;
import java.util.List;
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

    static final Parameter COLLATERAL = ECONOMY.of(
                    "collateral", "Collateral", 1.2, "k", "for each unit of debt", closed(1, 20))
            .phrase("collateral")
            .slider(1.02, 2, 0.02)
            .meaning("The value of shares that a borrower must hold for each unit owed. The thesis does not give it.");
    static final Parameter SIGMA = ECONOMY.riskAversion(2, "σ", closed(0.5, 6))
            .slider(1, 4, 0.1)
            .meaning("Both agents' relative risk aversion.");
    static final Parameter BETA = ECONOMY.discountFactor(0.95, "", closed(0.5, 0.98))
            .slider(0.8, 0.97, 0.005)
            .meaning("Both agents' weight on the next period.");
    static final Parameter DIVIDEND = SHOCKS.of("dividendShare", "Dividend", 30, "d", "% of all goods", closed(1, 90))
            .meaning("The part of the aggregate endowment that the share pays.");
    static final Parameter TOTAL = SHOCKS.of("aggregateEndowment", "All goods", Value.list(9.9, 10.5, 9.9, 10.5))
            .shape(new Shape.Each(STATES))
            .range(closed(0.1, 1000))
            .meaning("The aggregate endowment in each state, the dividend included.");
    static final Parameter FIRST = SHOCKS.of(
                    "firstAgentEndowment", "Agent 1's endowment", Value.list(1.386, 2.205, 5.544, 5.145))
            .symbol("e")
            .range(closed(0.01, 1000))
            .shape(new Shape.Each(STATES))
            .meaning("The first agent's endowment in each state; the second has what the dividend and this leave.");
    static final Parameter TRANSITIONS = SHOCKS.of(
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
    static final Parameter NODES = NUMERICS.whole("nodes", "Nodes", 81, "", closed(11, 1001))
            .phrase("the number of nodes")
            .meaning("The levels of agent 1's share of wealth at which the markets are solved.");
    static final Parameter PERIODS = NUMERICS.whole("periods", "Periods simulated", 500_000, "", closed(200, 5e6))
            .meaning("The length of the simulation that gives the moments; it starts from equal wealth.");
    static final Parameter SEED = NUMERICS.seed().meaning("Fixes the simulated shocks.");

    static final List<Parameter> ALL = LISTED.all();

    private Parameters() {}

    static List<Problem> check(Settings settings) {
        List<Problem> problems = new ArrayList<>();
        List.of(TOTAL, FIRST, TRANSITIONS)
                .forEach(each -> STATES.misfit(each, settings).ifPresent(problems::add));
        if (problems.isEmpty()) {
            ChainStates.unmixed(TRANSITIONS.key(), settings).ifPresent(problems::add);
            Economy economy = new Economy(settings);
            for (int z = 0; z < economy.states(); z++) {
                if (economy.endowment(1, z) < FIRST.range().low()) {
                    String entry = FIRST.key() + " entry " + (z + 1);
                    problems.add(Problem.of(FIRST, entry + " and the dividend leave the second agent nothing.", z));
                }
            }
        }
        return problems;
    }
}

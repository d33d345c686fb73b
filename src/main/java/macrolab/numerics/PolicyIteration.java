package macrolab.numerics;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Howard's policy iteration: improve the policy, find its value, and repeat until D(v, Tv), the largest relative
 * change under the Bellman operator, is within {@link #TOLERANCE}.
 *
 * <p>Both forms take any starting value that is −∞ in just the states with no feasible plan, and turn it into the
 * value function.
 */
public final class PolicyIteration {
    /** Small enough that the policy is the optimal one, short of a tie in the twelfth digit. */
    public static final double TOLERANCE = 1e-12;

    private static final double EXACT = TOLERANCE / 10;
    private static final int ITERATION_LIMIT = 2000;
    private static final int LOCAL_ROUNDS = 2;

    private final DynamicProgram program;
    private final double[] value;
    private final Policy policy;
    private final String process;
    private final Monitor monitor;

    private PolicyIteration(DynamicProgram program, double[] value, String process, Monitor monitor) {
        this.program = program;
        this.value = value;
        this.process = process;
        this.monitor = monitor;
        policy = new Policy(program.shocks().size(), program.endogenousStates());
    }

    /** The textbook method: all states at once, and every policy evaluated exactly. */
    public static Policy plain(DynamicProgram program, double[] value, String process, Monitor monitor) {
        PolicyIteration solver = new PolicyIteration(program, value, process, monitor);
        int[] all = IntStream.range(0, program.shocks().size()).toArray();
        solver.iterate(all, distance -> solver.evaluate(all, EXACT));
        return solver.policy;
    }

    /**
     * Solves first the exogenous states that lead nowhere else, evaluates early policies only roughly, and makes
     * {@link LocalImprovement local improvements} between full ones.
     */
    public static Policy accelerated(DynamicProgram program, double[] value, String process, Monitor monitor) {
        PolicyIteration solver = new PolicyIteration(program, value, process, monitor);
        LocalImprovement local = new LocalImprovement(program);
        for (int[] block : program.shocks().classesDownstreamFirst()) {
            solver.iterate(block, distance -> {
                // Once little is left to gain the policy is as good as final, and deserves its exact value.
                double tolerance = distance < 1e-7 ? EXACT : distance / 100;
                for (int round = 0; round < LOCAL_ROUNDS; round++) {
                    solver.evaluate(block, tolerance);
                    for (int e : block) {
                        monitor.checkpoint();
                        local.apply(e, value, solver.policy);
                    }
                }
            });
        }
        return solver.policy;
    }

    private void iterate(int[] block, DoubleConsumer afterImprovement) {
        new BellmanOperators(program, block, monitor)
                .iterate(value, policy, TOLERANCE, ITERATION_LIMIT, process, afterImprovement);
    }

    private void evaluate(int[] block, double tolerance) {
        new PolicyEvaluation(program, policy, block, value, monitor).solve(tolerance);
    }
}

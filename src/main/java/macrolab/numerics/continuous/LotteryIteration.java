package macrolab.numerics.continuous;

import java.util.Arrays;
import macrolab.numerics.DynamicProgram;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Policy;

/**
 * {@link PolicyIteration} for a program whose choices are lotteries. Exogenous states that lead nowhere else are solved
 * first.
 */
public final class LotteryIteration {

    /** The largest relative change under the Bellman operator at which to stop. */
    private static final double TOLERANCE = 1e-10;

    private static final int ITERATION_LIMIT = 2000;

    private final DynamicProgram program;
    private final double[] value;
    private final Policy policy;
    private final int width;

    private final double[] image;

    private LotteryIteration(DynamicProgram program, double[] value) {
        this.program = program;
        this.value = value;
        width = program.endogenousStates();
        policy = new Policy(program.shocks().size(), width);

        image = new double[value.length];
    }

    /**
     * Finds the optimal policy.
     *
     * @param value any start that is −∞ in just the states with no feasible plan; becomes the value function
     * @param roughly whether early policies are evaluated only as closely as they deserve
     */
    public static Policy solve(
            DynamicProgram program, double[] value, boolean roughly, String process, Monitor monitor) {
        LotteryIteration solver = new LotteryIteration(program, value);
        for (int[] block : program.shocks().classesDownstreamFirst()) {
            for (int iteration = 1; ; iteration++) {
                double distance =
                        Arrays.stream(block).mapToDouble(solver::improve).max().orElseThrow();
                monitor.iteration(process, distance);
                if (distance <= TOLERANCE) {
                    break;
                }
                if (iteration == ITERATION_LIMIT) {
                    throw new NotConvergedException(process, iteration, distance, TOLERANCE);
                }
                LotteryEvaluation evaluation = new LotteryEvaluation(program, solver.policy, block, value, monitor);
                if (roughly) {
                    evaluation.correct(Math.max(TOLERANCE / 2, distance / 20));
                } else {
                    evaluation.solve(TOLERANCE / 2);
                }
            }
        }
        return solver.policy;
    }

    /** Applies the Bellman operator in one exogenous state, and returns the largest relative change. */
    private double improve(int e) {
        program.maximise(e, LotteryEvaluation.continuation(program, e, value), policy, image);

        double scale = program.valueScale();
        double distance = 0;
        for (int state = e * width; state < (e + 1) * width; state++) {
            double size = Math.abs(value[state]) > scale ? Math.abs(value[state]) : scale;
            double change = image[state] == value[state] ? 0 : Math.abs(image[state] - value[state]) / size;
            if (!(change <= distance)) {
                distance = change < 1 ? change : 1;
            }
            value[state] = image[state];
        }
        return distance;
    }
}

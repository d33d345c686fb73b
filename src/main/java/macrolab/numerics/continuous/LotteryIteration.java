package macrolab.numerics.continuous;

import java.util.Arrays;
import macrolab.numerics.DynamicProgram;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Policy;
import macrolab.numerics.Vectors;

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
    private final double[] continuation;
    private final double[] image;

    private LotteryIteration(DynamicProgram program, double[] value) {
        this.program = program;
        this.value = value;
        width = program.endogenousStates();
        policy = new Policy(program.shocks().size(), width);
        continuation = new double[width];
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
                double distance = 0;
                for (int e : block) {
                    distance = Math.max(distance, solver.improve(e));
                }
                monitor.iteration(process, distance);
                if (distance <= TOLERANCE) {
                    break;
                }
                if (iteration == ITERATION_LIMIT) {
                    throw new NotConvergedException(process, iteration, distance, TOLERANCE);
                }
                new LotteryEvaluation(program, solver.policy, block, value, monitor)
                        .solve(Math.max(TOLERANCE / 2, roughly ? distance / 10 : 0));
            }
        }
        return solver.policy;
    }

    /** Applies the Bellman operator in one exogenous state, and returns the largest relative change. */
    private double improve(int e) {
        Arrays.fill(continuation, 0);
        for (int next : program.shocks().successors(e)) {
            Vectors.addScaled(
                    continuation,
                    program.discount() * program.shocks().probability(e, next),
                    Arrays.copyOfRange(value, next * width, (next + 1) * width));
        }
        program.maximise(e, continuation, policy, image);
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

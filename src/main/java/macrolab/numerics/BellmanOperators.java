package macrolab.numerics;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The operators of dynamic programming, acting on the states of one block of exogenous states. Values outside the
 * block are read and never changed, so blocks that lead nowhere else can be solved first.
 */
final class BellmanOperators {
    private final DynamicProgram program;
    private final int[] block;
    private final Monitor monitor;
    private final int width;
    private final double[] continuation;
    private final double[] image;

    BellmanOperators(DynamicProgram program, int[] block, Monitor monitor) {
        this.program = program;
        this.block = block;
        this.monitor = monitor;
        width = program.endogenousStates();
        continuation = new double[width];
        image = new double[width * program.shocks().size()];
    }

    static BellmanOperators onAllStates(DynamicProgram program, Monitor monitor) {
        return new BellmanOperators(
                program, IntStream.range(0, program.shocks().size()).toArray(), monitor);
    }

    /** Sets the policy to P(v) and v to T(v), and returns the largest relative change D(v, Tv). */
    double improve(double[] value, Policy policy) {
        for (int e : block) {
            monitor.checkpoint();
            expect(e, value);
            program.maximise(e, continuation, policy, image);
        }
        return accept(value);
    }

    /** Improves, with a further step after each improvement, until D(v, Tv) is within the tolerance. */
    void iterate(double[] value, Policy policy, double tolerance, int limit, String process, DoubleConsumer further) {
        double distance = 1;
        for (int iteration = 0; iteration < limit; iteration++) {
            distance = improve(value, policy);
            monitor.iteration(process, distance);
            if (distance <= tolerance) {
                return;
            }
            further.accept(distance);
        }
        throw new NotConvergedException(process, limit, distance, tolerance);
    }

    /** Sets v to S(v, π), one more period of following π, and returns the largest relative change. */
    double follow(double[] value, Policy policy) {
        monitor.checkpoint();
        for (int e : block) {
            expect(e, value);
            for (int state = e * width; state < (e + 1) * width; state++) {
                image[state] = policy.feasible(state)
                        ? policy.reward[state] + policy.expect(state, continuation, 0)
                        : Double.NEGATIVE_INFINITY;
            }
        }
        return accept(value);
    }

    private void expect(int e, double[] value) {
        Arrays.fill(continuation, 0);
        for (int successor : program.shocks().successors(e)) {
            double weight = program.discount() * program.shocks().probability(e, successor);
            int offset = successor * width;
            for (int y = 0; y < width; y++) {
                continuation[y] += weight * value[offset + y];
            }
        }
    }

    private double accept(double[] value) {
        double scale = program.valueScale();
        double distance = 0;
        for (int e : block) {
            for (int state = e * width; state < (e + 1) * width; state++) {
                if (image[state] != value[state]) {
                    double change = Math.abs(image[state] - value[state]) / Math.max(Math.abs(value[state]), scale);
                    // A state that turns feasible or infeasible gives ∞ or NaN, and must not count as converged.
                    distance = Math.max(distance, change < 1 ? change : 1);
                    value[state] = image[state];
                }
            }
        }
        return distance;
    }
}

package macrolab.numerics.continuous;

import java.util.Arrays;
import macrolab.numerics.DynamicProgram;
import macrolab.numerics.Gmres;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Policy;
import macrolab.numerics.Vectors;

/**
 * The value of following a policy of lotteries for ever, on a block of exogenous states: the fixed point of Gauss–Seidel
 * sweeps, each of which gains a {@link Spell}. GMRES finds the correction that takes a guess there. It works with
 * corrections relative to the values, which can span many powers of ten.
 */
final class LotteryEvaluation {
    private static final int ROUND_LIMIT = 2000;
    private static final int PRODUCTS_A_ROUND = 20;
    private static final int SWEEPS_A_PRODUCT = 2;

    private final DynamicProgram program;
    private final Policy policy;
    private final int[] block;
    private final SpellMoves[] spells;
    private final double[] value;
    private final Monitor monitor;
    private final int width;

    /** By place in the block, and endogenous state. */
    private final double[][] correction;

    private final double[] elsewhere;
    private final double[] size;

    /** @param value is read outside the block, and becomes the policy's value inside it */
    LotteryEvaluation(DynamicProgram program, Policy policy, int[] block, double[] value, Monitor monitor) {
        this.program = program;
        this.policy = policy;
        this.block = block;

        this.value = value;
        this.monitor = monitor;
        width = program.endogenousStates();
        spells = Arrays.stream(block)
                .mapToObj(e -> SpellMoves.of(
                        policy, e, width, program.discount() * program.shocks().probability(e, e), policy::feasible))
                .toArray(SpellMoves[]::new);
        correction = new double[block.length][width + 1];
        elsewhere = new double[width + 1];
        size = new double[block.length * width];
    }

    /** Corrects the values until sweeps move none by more than the relative tolerance. */
    void solve(double tolerance) {
        double change = 1;
        for (int round = 0; change > tolerance; round++) {
            if (round == ROUND_LIMIT) {
                throw new NotConvergedException("Policy evaluation", round, change, tolerance);
            }
            change = correct(tolerance);
        }
    }

    /** One round, which aims at the tolerance. Returns how far sweeps moved the values before it. */
    double correct(double tolerance) {
        double[] none = new double[size.length];
        double[] step = swept(none, residual());
        double change = Vectors.largestGap(step, none);
        if (change > tolerance && (block.length > 1 || !spells[0].inOrder())) {
            double[][] noReward = new double[block.length][width];
            step = Gmres.solve(
                            x -> Vectors.plus(x, -1, swept(x, noReward)),
                            step,
                            tolerance / change / 2,
                            PRODUCTS_A_ROUND)
                    .x();
        }
        for (int i = 0; i < block.length; i++) {
            for (int x = 0; x < width; x++) {
                value[block[i] * width + x] += step[i * width + x] * size[i * width + x];
            }
        }
        return change;
    }

    /** F + βQv − v. It also takes the values' sizes. */
    private double[][] residual() {
        double[][] residual = new double[block.length][width];
        for (int i = 0; i < block.length; i++) {
            int offset = block[i] * width;
            double[] continuation = continuation(program, block[i], value);
            for (int x = 0; x < width; x++) {
                boolean feasible = policy.feasible(offset + x);
                residual[i][x] = feasible
                        ? policy.reward(offset + x) + policy.expect(offset + x, continuation, 0) - value[offset + x]
                        : 0;
                size[i * width + x] =
                        feasible ? Math.abs(value[offset + x]) + Math.abs(residual[i][x]) + program.valueScale() : 1;
            }
        }
        return residual;
    }

    /** β Σ Q(e, e′) v(y, e′), by y. */
    static double[] continuation(DynamicProgram program, int e, double[] value) {
        int width = program.endogenousStates();
        double[] continuation = new double[width];
        for (int next : program.shocks().successors(e)) {
            Vectors.addScaled(
                    continuation,
                    program.discount() * program.shocks().probability(e, next),
                    Arrays.copyOfRange(value, next * width, (next + 1) * width));
        }
        return continuation;
    }

    /** Relative corrections, after some sweeps. */
    private double[] swept(double[] relative, double[][] reward) {
        monitor.checkpoint();
        for (int i = 0; i < block.length; i++) {
            scale(relative, i * width, correction[i]);
        }
        for (int sweep = 0; sweep < (block.length > 1 ? SWEEPS_A_PRODUCT : 1); sweep++) {
            for (int i = 0; i < block.length; i++) {
                Arrays.fill(elsewhere, 0);
                for (int other = 0; other < block.length; other++) {
                    double weight = program.discount() * program.shocks().probability(block[i], block[other]);
                    if (other != i && weight > 0) {
                        Vectors.addScaled(elsewhere, weight, correction[other]);
                    }
                }
                spells[i].pull(reward[i], elsewhere, correction[i]);
            }
        }
        double[] after = new double[size.length];
        for (int i = 0; i < block.length; i++) {
            System.arraycopy(correction[i], 0, after, i * width, width);
        }
        for (int state = 0; state < after.length; state++) {
            after[state] /= size[state];
        }
        return after;
    }

    private void scale(double[] relative, int offset, double[] absolute) {
        for (int x = 0; x < width; x++) {
            absolute[x] = relative[offset + x] * size[offset + x];
        }
    }
}

package macrolab.numerics.continuous;

import java.util.Arrays;
import macrolab.numerics.DynamicProgram;
import macrolab.numerics.Gmres;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Policy;
import macrolab.numerics.Vectors;

/**
 * The value of following a policy of lotteries for ever, on a block of exogenous states. The correction d to a guess v
 * solves d = r + βQd, where r = F + βQv − v. GMRES finds it from Gauss–Seidel sweeps, each of which gains a
 * {@link Spell}, and measures it relative to v, which can span many powers of ten.
 */
final class LotteryEvaluation {

    private static final int ROUND_LIMIT = 2000;
    private static final int PRODUCTS_A_ROUND = 20;
    private static final int SWEEPS_A_PRODUCT = 2;

    private final DynamicProgram program;
    private final Policy policy;
    private final int[] block;
    private final double[] value;
    private final Monitor monitor;
    private final int width;
    private final Spell[] spells;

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
                .mapToObj(e -> Spell.of(policy, e, width, weight(e, e), policy::feasible))
                .toArray(Spell[]::new);
        correction = new double[block.length][width + 1];
        elsewhere = new double[width + 1];
        size = new double[block.length * width];
    }

    /** Corrects the values until sweeps move none by more than the relative tolerance. */
    void solve(double tolerance) {
        double[] none = new double[size.length];
        double[][] noReward = new double[block.length][width];
        double change = 1;
        for (int round = 0; round < ROUND_LIMIT; round++) {
            double[] step = swept(none, residual());
            change = Vectors.largestGap(step, none);
            if (change > tolerance && (block.length > 1 || round > 0)) {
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
            if (change <= tolerance) {
                return;
            }
        }
        throw new NotConvergedException("Policy evaluation", ROUND_LIMIT, change, tolerance);
    }

    /** It also takes the values' sizes. */
    private double[][] residual() {
        double[][] residual = new double[block.length][width];
        for (int i = 0; i < block.length; i++) {
            for (int x = 0; x < width; x++) {
                int state = block[i] * width + x;
                size[i * width + x] = 1;
                if (policy.feasible(state)) {
                    double worth = policy.reward(state);
                    for (int next : program.shocks().successors(block[i])) {
                        worth += weight(block[i], next) * policy.expect(state, value, next * width);
                    }
                    residual[i][x] = worth - value[state];
                    size[i * width + x] =
                            Math.max(Math.max(Math.abs(worth), Math.abs(value[state])), program.valueScale());
                }
            }
        }
        return residual;
    }

    /** Relative corrections, after some sweeps. */
    private double[] swept(double[] relative, double[][] reward) {
        monitor.checkpoint();
        for (int i = 0; i < block.length; i++) {
            for (int x = 0; x < width; x++) {
                correction[i][x] = relative[i * width + x] * size[i * width + x];
            }
        }
        for (int sweep = 0; sweep < SWEEPS_A_PRODUCT; sweep++) {

            for (int i = 0; i < block.length; i++) {
                Arrays.fill(elsewhere, 0);
                for (int other = 0; other < block.length; other++) {
                    if (other != i && weight(block[i], block[other]) > 0) {
                        Vectors.addScaled(elsewhere, weight(block[i], block[other]), correction[other]);
                    }
                }
                spells[i].pull(reward[i], elsewhere, correction[i]);
            }
        }
        double[] after = new double[size.length];
        for (int i = 0; i < block.length; i++) {
            for (int x = 0; x < width; x++) {
                after[i * width + x] = correction[i][x] / size[i * width + x];
            }
        }
        return after;
    }

    private double weight(int from, int to) {
        return program.discount() * program.shocks().probability(from, to);
    }
}

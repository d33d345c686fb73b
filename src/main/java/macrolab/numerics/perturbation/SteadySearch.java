package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;

/**
 * Finds a steady state. The system is split into blocks that can be solved in turn, and if that fails it is tried whole.
 * Each gets Newton's method, a descent and a homotopy from the guess, and then other starting points.
 */
public final class SteadySearch {
    private static final double[] PLAIN_STARTS = {1, 0.5, 0.1, 2, 10, 0};
    private static final int RANDOM_STARTS = 40;

    /** Above this many unknowns, the random starts are fewer and get Newton's method alone. */
    private static final int LARGE = 60;

    /**
     * Where a search ended.
     *
     * @param restarted whether the guess led nowhere, so that another starting point gave the answer
     * @param blocked the first block that could not be solved; empty if all were
     */
    public record Found(Residuals at, boolean restarted, Optional<Matching.Block> blocked) {
        public boolean solved() {
            return blocked.isEmpty();
        }
    }

    private final Monitor monitor;
    private final boolean thorough;
    private boolean restarted;

    private SteadySearch(boolean thorough, Monitor monitor) {
        this.thorough = thorough;
        this.monitor = monitor;
    }

    /**
     * Searches from a guess.
     *
     * @param thorough whether to try other starting points, which may lead to another steady state than the nearest
     */
    public static Found find(EquationSystem system, double[] guess, boolean thorough, Monitor monitor) {
        return new SteadySearch(thorough, monitor).find(system, guess);
    }

    private Found find(EquationSystem system, double[] guess) {
        Residuals atGuess = new Residuals(system, guess);
        if (atGuess.solved()) {
            return new Found(atGuess, false, Optional.empty());
        }
        double[] x = guess.clone();
        List<Matching.Block> blocks =
                Matching.of(incidence(system, guess), guess.length).blocks();
        for (Matching.Block block : blocks) {
            Part part = new Part(system, block, x);
            Newton.Result result = solve(part, part.start());
            part.place(result.x());
            if (!result.solved()) {
                Newton.Result whole = blocks.size() > 1 ? solve(system, guess) : result;
                return whole.solved()
                        ? new Found(whole.at(), restarted, Optional.empty())
                        : new Found(new Residuals(system, x), restarted, Optional.of(block));
            }
        }
        return new Found(new Residuals(system, x), restarted, Optional.empty());
    }

    private static int[][] incidence(EquationSystem system, double[] x) {
        int[][] unknownsIn = new int[system.size()][];
        for (int equation = 0; equation < unknownsIn.length; equation++) {
            IntStream.Builder unknowns = IntStream.builder();
            system.differentiate(equation, x, (unknown, slope) -> unknowns.add(unknown));
            unknownsIn[equation] = unknowns.build().distinct().toArray();
        }
        return unknownsIn;
    }

    /** The first success, or else the failure that is nearest to the guess and has values. */
    private Newton.Result solve(EquationSystem system, double[] guess) {
        Newton.Result first = unlessVanishing(from(system, guess, true));
        if (first.solved() || !thorough) {
            return first;
        }
        for (double[] start : otherStarts(guess)) {
            Newton.Result result = unlessVanishing(from(system, start, guess.length <= LARGE));
            if (result.solved()) {
                restarted |= first.at().finite();
                return result;
            }
            first = first.at().finite() || !result.at().finite() ? first : result;
        }
        return first;
    }

    private static Newton.Result unlessVanishing(Newton.Result result) {
        return new Newton.Result(
                result.at(), result.solved() && result.at().vanishing().isEmpty(), result.undetermined());
    }

    private Newton.Result from(EquationSystem system, double[] start, boolean persistent) {
        Newton.Result direct = Newton.damped(system, start, monitor);
        if (direct.solved() || !persistent || !new Residuals(system, start).finite()) {
            return direct;
        }
        Residuals lowest = Marquardt.descend(system, start, monitor);
        Newton.Result polished = Newton.damped(system, lowest.x(), monitor);
        if (polished.solved()) {
            return polished;
        }
        Newton.Continued walked = Newton.homotopy(share -> new Eased(system, start, 1 - share), start, monitor);
        return walked.reached() == 1 ? walked.last() : new Newton.Result(lowest, false, direct.undetermined());
    }

    /** Zeros replaced, since they are usually no guess at all; then one level for all; then seeded draws. */
    private static List<double[]> otherStarts(double[] guess) {
        List<double[]> starts = new ArrayList<>();
        for (double level : PLAIN_STARTS) {
            starts.add(Arrays.stream(guess)
                    .map(value -> value == 0 || !Double.isFinite(value) ? level : value)
                    .toArray());
        }
        for (double level : PLAIN_STARTS) {
            starts.add(Vectors.tabulate(guess.length, unknown -> level));
        }
        Random random = new Random(1);
        double[] centre = starts.get(1);
        for (int draw = 0; draw < (guess.length <= LARGE ? RANDOM_STARTS : RANDOM_STARTS / 8); draw++) {
            double spread = 0.2 + 2.0 * draw / RANDOM_STARTS;
            starts.add(Arrays.stream(centre)
                    .map(value -> value * Math.exp(spread * random.nextGaussian()))
                    .toArray());
        }
        starts.removeIf(start -> Arrays.equals(start, guess));
        return starts;
    }

    /** One block, with the other unknowns held where they are. */
    private static final class Part implements EquationSystem {
        private final EquationSystem whole;
        private final int[] equations;
        private final int[] unknowns;
        private final double[] all;

        Part(EquationSystem whole, Matching.Block block, double[] all) {
            this.whole = whole;
            this.all = all;
            equations = block.equations().stream().mapToInt(Integer::intValue).toArray();
            unknowns = block.unknowns().stream().mapToInt(Integer::intValue).toArray();
        }

        double[] start() {
            return Arrays.stream(unknowns).mapToDouble(unknown -> all[unknown]).toArray();
        }

        double[] place(double[] x) {
            for (int k = 0; k < x.length; k++) {
                all[unknowns[k]] = x[k];
            }
            return all;
        }

        @Override
        public int size() {
            return equations.length;
        }

        @Override
        public double residual(int equation, double[] x) {
            return whole.residual(equations[equation], place(x));
        }

        @Override
        public double differentiate(int equation, double[] x, Slopes slopes) {
            return whole.differentiate(equations[equation], place(x), (unknown, slope) -> {
                int own = Arrays.binarySearch(unknowns, unknown);
                if (own >= 0) {
                    slopes.add(own, slope);
                }
            });
        }
    }
}

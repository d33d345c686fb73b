package macrolab.experiment.monetary;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import macrolab.experiment.Format;
import macrolab.experiment.UnsolvedException;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds the tax rate at which a reform's long-run g equals the baseline's. Where there are several rates, all move by the same amount. */
public final class NeutralTax {
    private static final double FIRST_STEP = 0.005;
    private static final double LARGEST_STEP = 0.05;
    private static final double HIGHEST_RATE = 0.99;

    /** g jumps as households move between grid points, so the rate is pinned down and the miss reported. */
    private static final double RATE_TOLERANCE = 1e-6;

    private static final double NOTICEABLE_MISS = 0.001;
    private static final double LARGEST_MISS = 0.02;
    private static final int EVALUATION_LIMIT = 100;

    private final List<Double> entered;
    private final double target;
    private final DoubleUnaryOperator spending;

    private NeutralTax(List<Double> entered, double target, DoubleUnaryOperator spending) {
        this.entered = entered;
        this.target = target;
        this.spending = spending;
    }

    /**
     * The smallest change in the tax that keeps long-run spending.
     *
     * @param spending the long run's g after a change in the rates
     * @throws UnsolvedException if there is none
     */
    public static double shift(List<Double> entered, double target, DoubleUnaryOperator spending) {
        return new NeutralTax(entered, target, spending).shift();
    }

    private double shift() {
        double from = 0;
        double miss = miss(from);
        if (Math.abs(miss) < 1e-12 * Math.abs(target)) {
            return 0;
        }
        DoubleSummaryStatistics rates =
                entered.stream().mapToDouble(rate -> rate).summaryStatistics();
        double limit = miss > 0 ? -rates.getMin() : Math.max(0, HIGHEST_RATE - rates.getMax());
        for (double step = FIRST_STEP; from != limit; step = Math.min(2 * step, LARGEST_STEP)) {
            double to = miss > 0 ? Math.max(from - step, limit) : Math.min(from + step, limit);
            if (miss(to) * miss <= 0) {
                return requireHit(new BrentSolver(RATE_TOLERANCE)
                        .solve(EVALUATION_LIMIT, this::miss, Math.min(from, to), Math.max(from, to)));
            }
            from = to;
        }
        throw UnsolvedException.noEquilibrium("No tax rate keeps long-run government spending unchanged: "
                + (miss > 0 ? "even with no tax it is higher than" : "at every higher rate it stays below")
                + " the baseline's.");
    }

    /** A change of sign is a root only if g does not leap over its target there. */
    private double requireHit(double shift) {
        if (Math.abs(miss(shift)) > LARGEST_MISS * Math.abs(target)) {
            throw UnsolvedException.noEquilibrium(
                    "No tax rate keeps long-run government spending unchanged: it jumps past the baseline's at a rate of "
                            + Format.fixed(100 * (entered.get(0) + shift), 1)
                            + "%, where many households change plan at once.");
        }
        return shift;
    }

    /** Says by how much a solved reform misses, where that is enough to notice. */
    public static Optional<String> noticeableMiss(double g, double target) {
        double miss = Math.abs(g / target - 1);
        return miss > NOTICEABLE_MISS
                ? Optional.of("The nearest tax rate leaves long-run spending " + Format.significant(100 * miss, 2)
                        + "% from the baseline's, since g moves in small jumps on a grid.")
                : Optional.empty();
    }

    private double miss(double shift) {
        return spending.applyAsDouble(shift) - target;
    }
}

package macrolab.numerics.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import macrolab.numerics.Monitor;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Vectors;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Follows an economy's paths from no shock towards the whole shock by arc length, so that it can go round a fold: a largest shock,
 * beyond which these paths do not go on.
 */
public final class Branch {
    private static final double TOLERANCE = 1e-4;
    private static final double NUDGE = 1e-4;
    private static final int MOST_TRIALS = 40;
    /** Steps are lengthened after one that took no more evaluations than this. */
    private static final int EASY = 4;
    /** The branch has turned, and not just wavered at a kink, once its share has fallen to this part of the highest. */
    private static final double TURNED = 0.99;

    /** How the search ended. */
    public enum End {
        WHOLE,
        FOLD,
        LOST
    }

    /** The paths at a share of the shock. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Point(double share, double[] paths) {}

    /** The points in the order in which they were found, the first at no shock. */
    public record Followed(End end, List<Point> points) {
        public Point last() {
            return points.get(points.size() - 1);
        }

        public Point furthest() {
            return points.stream().max(Comparator.comparingDouble(Point::share)).orElseThrow();
        }
    }

    private final DoubleFunction<? extends NonlinearEconomy<?>> scaled;
    private final Monitor monitor;
    private final List<Point> points = new ArrayList<>();
    /** A change is measured against each variable's own size, or against 1 if that is more, over the first quarter of the dates. */
    private final double[] weights;

    private int evaluations;

    private Branch(DoubleFunction<? extends NonlinearEconomy<?>> scaled, Monitor monitor) {
        this.scaled = scaled;
        this.monitor = monitor;
        points.add(new Point(0, scaled.apply(0).firstGuess()));
        double[] levels = points.get(0).paths();
        weights = Vectors.tabulate(
                levels.length, i -> 4 * i < levels.length ? 1 / Math.max(1, levels[i] * levels[i]) : 0);
    }

    /**
     * Follows it, roughly: the last point of a whole branch is a first guess for an exact search.
     *
     * @param first a share of the shock that is easy to solve, for when the whole is not
     * @param wanted whether to go on from some paths
     */
    public static Followed follow(
            DoubleFunction<? extends NonlinearEconomy<?>> scaled,
            double first,
            Predicate<double[]> wanted,
            Monitor monitor) {
        Branch branch = new Branch(scaled, monitor);
        return new Followed(branch.follow(first, wanted), List.copyOf(branch.points));
    }

    private End follow(double first, Predicate<double[]> wanted) {
        for (double share = 1; points.size() == 1; share = Math.min(first, share / 2)) {
            if (share < first / 100) {
                return End.LOST;
            }
            at(share, points.get(0).paths()).ifPresent(points::add);
        }
        double stride = 0.3;
        double highest = 0;
        for (int trial = 0; trial < MOST_TRIALS && stride > 1e-3; trial++) {
            Point last = points.get(points.size() - 1);
            Point before = points.get(points.size() - 2);
            highest = Math.max(highest, last.share());
            if (last.share() == 1 || last.share() < TURNED * highest) {
                return last.share() == 1 ? End.WHOLE : End.FOLD;
            }
            if (!wanted.test(last.paths())) {
                return End.LOST;
            }
            Optional<Point> next = stepped(before, last, stride);
            if (next.isPresent() && next.get().share() >= 1) {
                next = at(
                        1,
                        beyond(
                                        last,
                                        next.get(),
                                        (1 - next.get().share()) / (next.get().share() - last.share()))
                                .paths());
            }
            next.ifPresent(points::add);
            stride = next.isEmpty() ? stride / 2 : evaluations <= EASY ? 1.6 : 1;
        }
        return End.LOST;
    }

    private Optional<Point> at(double share, double[] guess) {
        return scaled.apply(share).solve(guess, TOLERANCE).map(found -> new Point(share, found.paths()));
    }

    private static Point beyond(Point before, Point last, double stride) {
        return new Point(
                last.share() + stride * (last.share() - before.share()),
                Vectors.plus(last.paths(), stride, Vectors.plus(last.paths(), -1, before.paths())));
    }

    /** Goes on in a straight line, and returns to the branch at right angles, with the share as one more unknown. */
    private Optional<Point> stepped(Point before, Point last, double stride) {
        Point guess = beyond(before, last, stride);
        int size = weights.length;
        double[] tangent = Vectors.tabulate(size, i -> weights[i] * (last.paths()[i] - before.paths()[i]));
        double[] across = Vectors.times(1 / Vectors.length(tangent), tangent);
        UnaryOperator<double[]> residuals = unknowns -> {
            double[] paths = Arrays.copyOf(unknowns, size);
            return ArrayUtils.add(
                    scaled.apply(unknowns[size]).residuals(paths),
                    Vectors.dot(across, Vectors.plus(paths, -1, guess.paths())));
        };
        // The last point's residuals are nearly zero, but not against a nudge.
        double[] ofShare = Vectors.times(
                1 / NUDGE,
                Vectors.plus(
                        scaled.apply(last.share() + NUDGE).residuals(last.paths()),
                        -1,
                        scaled.apply(last.share()).residuals(last.paths())));
        PathSolver.Inverse bordered = unknowns -> {
            UnaryOperator<double[]> inverse = scaled.apply(unknowns[size]).inverse(Arrays.copyOf(unknowns, size));
            double[] byShare = inverse.apply(ofShare);
            return left -> {
                double[] step = inverse.apply(Arrays.copyOf(left, size));
                double share = (Vectors.dot(across, step) - left[size]) / Vectors.dot(across, byShare);
                return ArrayUtils.add(Vectors.plus(step, -share, byShare), share);
            };
        };
        return new PathSolver("The branch of paths", residuals, TOLERANCE, monitor)
                .quickly(ArrayUtils.add(guess.paths(), guess.share()), bordered)
                .map(found -> {
                    evaluations = found.errors().size();
                    return new Point(found.paths()[size], Arrays.copyOf(found.paths(), size));
                });
    }
}

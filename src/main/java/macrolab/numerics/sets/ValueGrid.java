package macrolab.numerics.sets;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Interval;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * The points that are left of a grid over two positive values, evenly spaced in their logarithms. They form a convex set, so each row is
 * held by its two ends. The grid's steps are halved as the set shrinks, along each value on its own.
 */
public final class ValueGrid {
    /** The steps that the set spans along each value, at the least. B shrinks a set by a few percent, which a coarser grid would round away. */
    private static final int STEPS = 128;

    private static final int MOST_HALVINGS = 20;
    private static final int SIDES = 32;
    private static final double ROUNDING = 1e-6;
    private static final double[][] NORMALS = directions(SIDES);

    private final BoxMap.Box box;
    private final int[] halvings;
    /** In steps from the box's lowest corner. */
    private final List<double[]> ends;

    private ValueGrid(BoxMap.Box box, int[] halvings, List<double[]> ends) {
        this.box = box;
        this.halvings = halvings;
        this.ends = ends;
    }

    /** Every point of a box. */
    static ValueGrid over(BoxMap.Box box) {
        return new ValueGrid(
                box,
                new int[2],
                List.of(new double[] {0, 0}, new double[] {STEPS, 0}, new double[] {0, STEPS}, new double[] {
                    STEPS, STEPS
                }));
    }

    static double[][] directions(int count) {
        return Tables.tabulate(count, 2, (k, side) -> Math.cos(2 * Math.PI * k / count - side * Math.PI / 2));
    }

    /** The box's points that are within half a step of the convex hull of some values; empty if there are none. */
    Optional<ValueGrid> near(List<double[]> values) {
        if (values.isEmpty()) {
            return Optional.empty();
        }
        int[] needed = {halvingsFor(values, 0), halvingsFor(values, 1)};
        ValueGrid grid = new ValueGrid(box, needed, List.of());
        List<double[]> places = values.stream().map(grid::place).toList();
        double[] reach = Vectors.tabulate(
                SIDES,
                k -> Vectors.dot(NORMALS[k], furthest(places, NORMALS[k]))
                        + (Math.abs(NORMALS[k][0]) + Math.abs(NORMALS[k][1])) / 2
                        + ROUNDING);
        List<double[]> kept = new ArrayList<>();
        int top = (int) Math.min(STEPS << needed[1], Math.floor(reach[SIDES / 4]));
        for (int row = (int) Math.max(0, Math.ceil(-reach[3 * SIDES / 4])); row <= top; row++) {
            double low = 0;
            double high = STEPS << needed[0];
            for (int k = 0; k < SIDES; k++) {
                double limit = (reach[k] - NORMALS[k][1] * row) / NORMALS[k][0];
                high = NORMALS[k][0] > ROUNDING ? Math.min(high, Math.floor(limit)) : high;
                low = NORMALS[k][0] < -ROUNDING ? Math.max(low, Math.ceil(limit)) : low;
            }
            if (low <= high) {
                kept.add(new double[] {low, row});
                kept.add(new double[] {high, row});
            }
        }
        return kept.isEmpty() ? Optional.empty() : Optional.of(new ValueGrid(box, needed, kept));
    }

    private int halvingsFor(List<double[]> values, int side) {
        DoubleSummaryStatistics seen =
                values.stream().mapToDouble(each -> each[side]).summaryStatistics();
        double ratio = logWidth(box.side(side)) / Math.log(seen.getMax() / seen.getMin());
        return (int) Math.max(0, Math.min(MOST_HALVINGS, Math.ceil(Math.log(ratio) / Math.log(2))));
    }

    /** How far some values lie in a direction, in steps. */
    double along(double[] direction, double[] values) {
        return Vectors.dot(direction, place(values));
    }

    /** The values of the point that lies furthest in a direction. */
    public double[] furthest(double[] direction) {
        double[] place = furthest(ends, direction);
        return Vectors.tabulate(2, side -> box.side(side).low() * Math.exp(place[side] * step(side)));
    }

    private static double[] furthest(List<double[]> points, double[] direction) {
        double[] best = points.get(0);
        for (double[] point : points) {
            best = direction[0] * (point[0] - best[0]) + direction[1] * (point[1] - best[1]) > 0 ? point : best;
        }
        return best;
    }

    /** The least and the most of one of the values. */
    public Interval range(int side) {
        double[] along = {1 - side, side};
        return new Interval(furthest(Vectors.times(-1, along))[side], furthest(along)[side]);
    }

    /** The mean of the rows' ends, which is in the set. */
    public double[] middle() {
        return Vectors.tabulate(
                2,
                side -> box.side(side).low()
                        * Math.exp(step(side)
                                * ends.stream()
                                        .mapToDouble(end -> end[side])
                                        .average()
                                        .orElseThrow()));
    }

    /** Half the longer step, as a share of its value. */
    public double tolerance() {
        return Math.max(step(0), step(1)) / 2;
    }

    private double step(int side) {
        return logWidth(box.side(side)) / (STEPS << halvings[side]);
    }

    private static double logWidth(Interval values) {
        return Math.log(values.high() / values.low());
    }

    private double[] place(double[] values) {
        return Vectors.tabulate(
                2, side -> Math.log(values[side] / box.side(side).low()) / step(side));
    }
}

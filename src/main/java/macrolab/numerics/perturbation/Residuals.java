package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.numerics.Monitor;

/** A system's residuals and derivatives at a point, and the verdict on whether that point solves it. */
public final class Residuals {
    /** A residual counts as zero at this share of its equation's largest term. */
    private static final double TOLERANCE = 1e-11;

    /** Where all terms vanish, as in z = ρz, a residual is measured against moving the unknowns by this much. */
    private static final double SMALL_MOVE = 1e-2;

    private static final double NEARLY_ZERO = 1e-6;
    private static final double STEEP = 1e3;

    private final double[] x;
    private final double[] values;
    private final double[] sizes;
    private final double[] weights;
    private final List<SparseRow> rows = new ArrayList<>();

    public Residuals(EquationSystem system, double[] x) {
        this.x = x;
        values = new double[system.size()];
        sizes = new double[values.length];
        weights = new double[values.length];
        for (int equation = 0; equation < values.length; equation++) {
            SparseRow row = new SparseRow();
            values[equation] = system.residual(equation, x);
            double largestTerm = system.differentiate(equation, x, row::add);
            double steepest = 0;
            double reach = 0;
            for (int entry = 0; entry < row.length(); entry++) {
                steepest = Math.max(steepest, Math.abs(row.value(entry)));
                reach = Math.max(reach, Math.abs(row.value(entry)) * typical(row.column(entry)));
            }
            sizes[equation] =
                    Double.isFinite(steepest) ? Math.max(largestTerm, SMALL_MOVE * Math.min(1, steepest)) : Double.NaN;
            weights[equation] = reach > 0 ? 1 / reach : 1;
            rows.add(row);
        }
    }

    public double[] x() {
        return x;
    }

    public double value(int equation) {
        return values[equation];
    }

    /** The residual as a share of the equation's size; NaN where the equation or its slope has no value. */
    public double relative(int equation) {
        return values[equation] == 0 && sizes[equation] == 0 ? 0 : Math.abs(values[equation]) / sizes[equation];
    }

    /** The largest relative residual, or NaN. */
    public double error() {
        double largest = 0;
        for (int equation = 0; equation < values.length; equation++) {
            largest = Math.max(largest, relative(equation));
        }
        return largest;
    }

    public boolean solved() {
        return error() <= TOLERANCE;
    }

    /** The equations that are off by more than a share of their size, the worst first. */
    public List<Integer> offBy(double share) {
        return IntStream.range(0, values.length)
                .filter(equation -> !(relative(equation) <= share))
                .boxed()
                .sorted(Comparator.comparingDouble(this::relative).reversed())
                .toList();
    }

    /**
     * Unknowns that only seem solved, because they are sliding to zero where an equation divides by them or takes their
     * root. Each further step would shrink them by a good share again.
     */
    public List<Integer> vanishing() {
        Set<Integer> suspects = new TreeSet<>();
        for (SparseRow row : rows) {
            for (int entry = 0; entry < row.length(); entry++) {
                if (Math.abs(x[row.column(entry)]) < NEARLY_ZERO && Math.abs(row.value(entry)) > STEEP) {
                    suspects.add(row.column(entry));
                }
            }
        }
        double[] step = suspects.isEmpty() || !finite()
                ? new double[x.length]
                : SparseElimination.solve(newtonRows(), Monitor.NONE).x();
        return suspects.stream()
                .filter(unknown -> Math.abs(step[unknown]) > 0.01 * Math.abs(x[unknown]))
                .toList();
    }

    boolean finite() {
        return !Double.isNaN(error()) && Arrays.stream(values).allMatch(Double::isFinite);
    }

    /** What a step in the unknowns does to the residuals, to first order. */
    public double[] slopesTimes(double[] step) {
        double[] changes = new double[values.length];
        for (int equation = 0; equation < changes.length; equation++) {
            SparseRow row = rows.get(equation);
            for (int entry = 0; entry < row.length(); entry++) {
                changes[equation] += row.value(entry) * step[row.column(entry)];
            }
        }
        return changes;
    }

    /** The scale of an unknown. */
    double typical(int unknown) {
        return Math.max(Math.abs(x[unknown]), SMALL_MOVE);
    }

    /** The Newton equations J·step = −residual, with each row scaled by its weight. */
    List<SparseRow> newtonRows() {
        return IntStream.range(0, values.length)
                .mapToObj(
                        equation -> rows.get(equation).scaled(weights[equation], -weights[equation] * values[equation]))
                .toList();
    }

    /** The weighted sum of squares here. */
    double merit() {
        return merit(equation -> values[equation]);
    }

    /** The sum of squares at another point, with this point's weights, so that the two can be compared. */
    double meritAt(EquationSystem system, double[] other) {
        return merit(equation -> system.residual(equation, other));
    }

    private double merit(IntToDoubleFunction residual) {
        double sum = 0;
        for (int equation = 0; equation < values.length; equation++) {
            double weighted = weights[equation] * residual.applyAsDouble(equation);
            sum += weighted * weighted;
        }
        return sum;
    }
}

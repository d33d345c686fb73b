package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Qz;
import macrolab.numerics.Tables;
import org.apache.commons.math3.complex.Complex;

/**
 * The roots of a linear model, and its stable paths (Klein 2000). Variables with neither lead nor lag are substituted
 * out. What is left is D x(t+1) = E x(t) in x(t) = [b(t−1); f(t)], whose stable paths the QZ decomposition spans.
 */
public final class Pencil {
    /** The stable paths reach every starting point only if a block of their basis is regular. */
    private static final double WORST_CONDITION = 1e11;

    private final int states;
    private final int forward;
    private final int stable;
    private final List<Complex> roots;
    private final double[][] basis;
    private final double[] scale;

    public Pencil(LinearModel model, double largestStable, Monitor monitor) {
        states = model.backward().length;
        forward = model.forward().length;
        int size = states + forward;
        double[][] both = dynamicRows(model);
        double[][] next = Matrices.columns(both, 0, size);
        double[][] now = Matrices.columns(both, size, 2 * size);
        scale = Matrices.balance(List.of(next, now));
        if (size == 0) {
            stable = 0;
            roots = List.of();
            basis = next;
            return;
        }
        Qz qz = Qz.of(next, now, largestStable, monitor);
        if (qz.degenerate()) {
            throw new NotConvergedException(
                    "The linearised equations are so nearly dependent that their roots cannot be told. "
                            + "Look for an equation that the others almost imply, or for variables of very different sizes.");
        }
        stable = qz.stable();
        roots = qz.roots().stream()
                .sorted(Comparator.comparingDouble(Complex::abs))
                .toList();
        basis = Matrices.columns(qz.z(), 0, stable);
    }

    /** The rows of [D E]. */
    private static double[][] dynamicRows(LinearModel model) {
        int[] backward = model.backward();
        int[] ahead = model.forward();
        int size = backward.length + ahead.length;
        int[] statics = IntStream.range(0, model.size())
                .filter(entry -> Arrays.binarySearch(backward, entry) < 0 && Arrays.binarySearch(ahead, entry) < 0)
                .toArray();
        double[][] rows = new double[model.size()][2 * size];
        for (int equation = 0; equation < rows.length; equation++) {
            double[] current = model.current()[equation];
            for (int k = 0; k < backward.length; k++) {
                rows[equation][k] = current[backward[k]];
                rows[equation][size + k] = -model.lagged()[equation][k];
            }
            for (int k = 0; k < ahead.length; k++) {
                boolean onlyForward = Arrays.binarySearch(backward, ahead[k]) < 0;
                rows[equation][backward.length + k] = model.expected()[equation][k];
                rows[equation][size + backward.length + k] = onlyForward ? -current[ahead[k]] : 0;
            }
        }
        double[][] ofStatics =
                Tables.tabulate(rows.length, statics.length, (row, k) -> model.current()[row][statics[k]]);
        Matrices.eliminate(ofStatics, rows, statics.length);
        List<double[]> kept = new ArrayList<>(Arrays.asList(rows).subList(statics.length, rows.length));
        for (int k = 0; k < ahead.length; k++) {
            int asState = Arrays.binarySearch(backward, ahead[k]);
            if (asState >= 0) {
                // A variable with both a lead and a lag stands in x twice.
                double[] same = new double[2 * size];
                same[asState] = 1;
                same[size + backward.length + k] = 1;
                kept.add(same);
            }
        }
        return kept.toArray(double[][]::new);
    }

    /** From the smallest to the largest. */
    public List<Complex> roots() {
        return roots;
    }

    public int unstable() {
        return states + forward - stable;
    }

    /** Blanchard and Kahn (1980): one stable solution needs as many unstable roots as this. */
    public int forwardLooking() {
        return forward;
    }

    /** The H of f(t) = H b(t−1); empty unless the count of roots and the rank condition both hold. */
    Optional<double[][]> expectations() {
        if (stable != states) {
            return Optional.empty();
        }
        double[][] inverse = Matrices.solve(Arrays.copyOf(basis, states), Matrices.identity(states));
        if (!(Matrices.largest(inverse) < WORST_CONDITION)) {
            return Optional.empty();
        }
        double[][] balanced = Matrices.times(Arrays.copyOfRange(basis, states, states + forward), inverse, states);
        return Optional.of(Tables.tabulate(
                forward, states, (row, column) -> balanced[row][column] * scale[states + row] / scale[column]));
    }

    /** Columns that span the stable x. */
    double[][] stableBasis() {
        return Tables.tabulate(states + forward, stable, (row, column) -> scale[row] * basis[row][column]);
    }
}

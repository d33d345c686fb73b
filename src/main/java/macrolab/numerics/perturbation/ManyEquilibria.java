package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Stable paths of a model with too few unstable roots. Each is one response to an impulse plus any multiple of a sunspot:
 * a change of beliefs that needs no shock, and bears itself out.
 *
 * @param response by variable and period
 * @param sunspot likewise, of no particular size
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ManyEquilibria(double[][] response, double[][] sunspot) {
    /** The spare stable directions are spent on making the first expectations as small as they can be. */
    public static ManyEquilibria of(LinearModel model, Pencil pencil, double[] impulse, int periods) {
        double[][] basis = pencil.stableBasis();
        int states = model.backward().length;
        int size = model.size();
        double[][] ofStates = Arrays.copyOf(basis, states);
        double[][] ofForward = Arrays.copyOfRange(basis, states, basis.length);
        int stable = basis[0].length;

        // The unknowns of a period are y(t) and the coordinates w of x(t+1) among the stable paths.
        List<double[]> rows =
                new ArrayList<>(List.of(Matrices.beside(model.current(), Tables.product(model.expected(), ofForward))));
        rows.addAll(List.of(Matrices.beside(picking(model.backward(), size), Tables.map(basis, entry -> -entry)))
                .subList(0, states));
        double[][] first = rows.toArray(double[][]::new);
        rows.addAll(List.of(Matrices.beside(picking(model.forward(), size), new double[ofForward.length][stable])));
        double[][] later = inverse(rows.toArray(double[][]::new));

        double[][] firstInverse = inverse(first);
        double[] struck = Arrays.copyOf(Vectors.times(-1, Matrices.apply(model.impact(), impulse)), first.length);
        double[] anyStart = Vectors.tabulate(size + stable, k -> k < size ? 0 : 1.0 / (k - size + 1));
        double[] free = Vectors.plus(anyStart, -1, Matrices.apply(firstInverse, Matrices.apply(first, anyStart)));

        Function<double[], double[][]> path = start -> {
            double[][] byPeriod = new double[periods][];
            double[] now = start;
            for (int t = 0; t < periods; t++) {
                byPeriod[t] = Arrays.copyOf(now, model.variables());
                double[] w = Arrays.copyOfRange(now, size, size + stable);
                double[] inherited = Vectors.times(-1, Matrices.apply(model.lagged(), Matrices.apply(ofStates, w)));
                now = Matrices.apply(
                        later, ArrayUtils.addAll(Arrays.copyOf(inherited, first.length), Matrices.apply(ofForward, w)));
            }
            return Tables.transposed(byPeriod);
        };
        return new ManyEquilibria(path.apply(Matrices.apply(firstInverse, struck)), path.apply(free));
    }

    private static double[][] picking(int[] entries, int size) {
        return Tables.tabulate(entries.length, size, (row, column) -> entries[row] == column ? 1 : 0);
    }

    private static double[][] inverse(double[][] matrix) {
        RealMatrix wrapped = new Array2DRowRealMatrix(matrix, false);
        return new SingularValueDecomposition(wrapped).getSolver().getInverse().getData();
    }
}

package macrolab.numerics;

import java.util.Arrays;
import org.netlib.lapack.Dgetrf;
import org.netlib.lapack.Dgetrs;
import org.netlib.util.intW;

/** A dense square matrix, factored once by LAPACK to be solved against many vectors. */
public final class LinearSystem {
    private final int size;
    private final double[] factors;
    private final int[] pivots;
    private final boolean singular;

    public LinearSystem(double[][] matrix) {
        Lapack.prepare();
        size = matrix.length;
        // LAPACK reads by columns, so this factors the transpose, and solving transposes it back.
        factors = Tables.flat(matrix);
        pivots = new int[size];
        intW info = new intW(0);
        Dgetrf.dgetrf(size, size, factors, 0, size, pivots, 0, info);
        singular = info.val != 0;
    }

    /** The x with A x = b; all NaN if the matrix is singular. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        if (singular) {
            Arrays.fill(x, Double.NaN);
        } else {
            Dgetrs.dgetrs("T", size, 1, factors, 0, size, pivots, 0, x, 0, size, new intW(0));
        }
        return x;
    }

    /** All NaN if the matrix is singular. */
    public double[][] inverse() {
        double[] rows = Tables.flat(
                Tables.tabulate(size, size, (row, column) -> singular ? Double.NaN : row == column ? 1 : 0));
        if (!singular) {
            Dgetrs.dgetrs("N", size, size, factors, 0, size, pivots, 0, rows, 0, size, new intW(0));
        }
        return Tables.folded(rows, size);
    }
}

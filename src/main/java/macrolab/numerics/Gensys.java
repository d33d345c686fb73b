package macrolab.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Sims's (2002) solution of Γ0 X_t = Γ1 X_(t−1) + Ψ η_t + Π u_t, with shocks η and expectation errors u, as
 * X_t = G X_(t−1) + R η_t. The errors must cancel the shocks in the unstable block. That is possible if the columns of
 * Q2Ψ are among those of Q2Π, and fixes the stable block if the rows of Q1Π are among those of Q2Π.
 *
 * @param transition G; empty unless the solution is unique
 * @param impact R; likewise
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Gensys(Solutions solutions, double[][] transition, double[][] impact) {
    /** How many bounded solutions there are. */
    public enum Solutions {
        NONE,
        ONE,
        MANY
    }

    /** A unit root counts as stable, and little more does, since real models have roots of 0.997. */
    private static final double LARGEST_STABLE = 1 + 1e-10;

    private static final double NEGLIGIBLE = 1e-7;
    private static final double RANK = 1e-10;

    /** Ψ and Π need at least one column each, which may be zero. */
    public static Gensys solve(double[][] gamma0, double[][] gamma1, double[][] psi, double[][] pi, Monitor monitor) {
        Qz qz = Qz.of(gamma0, gamma1, LARGEST_STABLE, monitor);
        if (qz.degenerate()) {
            return without(Solutions.MANY);
        }
        int size = gamma0.length;
        int stable = qz.stable();
        // A row of zeros in each block changes nothing, and spares the case of an empty block.
        double[][] q1 = rows(qz.q(), 0, stable);
        double[][] q2 = rows(qz.q(), stable, size);
        double[][] unstableErrors = Tables.product(q2, pi);
        double[][] inverse = pseudoInverse(unstableErrors);
        monitor.checkpoint();
        double[][] unstableShocks = Tables.product(q2, psi);
        if (!close(Tables.product(unstableErrors, Tables.product(inverse, unstableShocks)), unstableShocks)) {
            return without(Solutions.NONE);
        }
        double[][] stableErrors = Tables.product(q1, pi);
        double[][] phi = Tables.product(stableErrors, inverse);
        if (!close(Tables.product(phi, unstableErrors), stableErrors)) {
            return without(Solutions.MANY);
        }
        if (stable == 0) {
            return new Gensys(Solutions.ONE, new double[size][size], new double[size][psi[0].length]);
        }
        // These combinations of the equations have no expectation errors, and X lies in the span of Z1.
        double[][] free = Arrays.copyOf(Tables.plus(q1, -1, Tables.product(phi, q2)), stable);
        double[][] z1 =
                Arrays.stream(qz.z()).map(row -> Arrays.copyOf(row, stable)).toArray(double[][]::new);
        double[][] lead = new LinearSystem(Tables.product(Tables.product(free, gamma0), z1)).inverse();
        monitor.checkpoint();
        double[][] solver = Tables.product(z1, Tables.product(lead, free));
        return new Gensys(Solutions.ONE, Tables.product(solver, gamma1), Tables.product(solver, psi));
    }

    private static Gensys without(Solutions solutions) {
        return new Gensys(solutions, new double[0][], new double[0][]);
    }

    private static double[][] rows(double[][] matrix, int from, int to) {
        double[][] rows = Arrays.copyOfRange(matrix, from, to + 1);
        rows[to - from] = new double[matrix[0].length];
        return rows;
    }

    /** The library's own would keep singular values that are rounding error when all of them are. */
    private static double[][] pseudoInverse(double[][] matrix) {
        SingularValueDecomposition svd = new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix));
        double[] values = svd.getSingularValues();
        double[][] scaled = svd.getUT().getData();
        Arrays.setAll(scaled, i -> Vectors.times(values[i] > RANK ? 1 / values[i] : 0, scaled[i]));
        return Tables.product(svd.getV().getData(), scaled);
    }

    private static boolean close(double[][] x, double[][] y) {
        return Vectors.largestGap(Tables.flat(x), Tables.flat(y)) <= NEGLIGIBLE;
    }
}

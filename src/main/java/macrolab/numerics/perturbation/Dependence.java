package macrolab.numerics.perturbation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import macrolab.numerics.Tables;

/**
 * Equations that repeat one another once they are linearised, and the variables that are left free in their place. Along
 * any path z^t their matrix is then singular, whereas a sound model's is singular only at its roots.
 */
public record Dependence(List<Integer> equations, List<Integer> variables) {
    /** Two numbers that are unlikely both to be roots, and near 1 in size so that long lags stay in scale. */
    private static final double[] TRIALS = {-1.0137, 1.0213};

    private static final double SINGULAR = 1e9;
    private static final double NUDGE = 1e-13;
    private static final double INVOLVED = 1e-5;

    public static Optional<Dependence> in(List<Map<Term, Double>> equations) {
        Optional<Dependence> found = Optional.empty();
        for (double z : TRIALS) {
            double[][] matrix = along(equations, z);
            List<Integer> free = nullEntries(matrix);
            if (free.isEmpty()) {
                return Optional.empty();
            }
            found = Optional.of(new Dependence(nullEntries(Tables.transposed(matrix)), free));
        }
        return found;
    }

    private static double[][] along(List<Map<Term, Double>> equations, double z) {
        double[][] matrix = new double[equations.size()][equations.size()];
        for (int equation = 0; equation < matrix.length; equation++) {
            double[] row = matrix[equation];
            equations.get(equation).forEach((term, slope) -> {
                if (!term.shock()) {
                    row[term.index()] += slope * Math.pow(z, term.lead());
                }
            });
        }
        Matrices.balance(List.<double[][]>of(matrix));
        return matrix;
    }

    /** Solving against a random vector magnifies the null vector, if there is one. Its entries that matter are returned. */
    private static List<Integer> nullEntries(double[][] matrix) {
        Random random = new Random(1);
        double[][] right = Tables.tabulate(matrix.length, 1, (row, column) -> 1 + random.nextDouble());
        double[][] x = Matrices.solve(matrix, right);
        if (Matrices.largest(x) < SINGULAR) {
            return List.of();
        }
        double[][] nudged = Matrices.solve(Tables.map(matrix, entry -> entry + NUDGE * random.nextGaussian()), right);
        double largest = Matrices.largest(nudged);
        return IntStream.range(0, matrix.length)
                .filter(k -> Math.abs(nudged[k][0]) > INVOLVED * largest)
                .boxed()
                .toList();
    }
}

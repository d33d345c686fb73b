package macrolab.numerics.perturbation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.lang3.ArrayUtils;

/** The dense operations of a first-order solution. Any matrix here may have no rows or no columns. */
final class Matrices {
    private Matrices() {}

    /** @param columns of the right factor, which cannot tell if it has no rows */
    static double[][] times(double[][] left, double[][] right, int columns) {
        return right.length == 0 ? new double[left.length][columns] : Tables.product(left, right);
    }

    /** Some rows, which are shared and not copied. */
    static double[][] rows(double[][] matrix, int[] chosen) {
        return Arrays.stream(chosen).mapToObj(row -> matrix[row]).toArray(double[][]::new);
    }

    static double[][] columns(double[][] matrix, int from, int to) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.copyOfRange(row, from, to))
                .toArray(double[][]::new);
    }

    static double[][] beside(double[][] left, double[][] right) {
        return IntStream.range(0, left.length)
                .mapToObj(row -> ArrayUtils.addAll(left[row], right[row]))
                .toArray(double[][]::new);
    }

    static double[][] transposed(double[][] matrix, int columns) {
        return matrix.length == 0 ? new double[columns][0] : Tables.transposed(matrix);
    }

    static double[][] identity(int size) {
        return Tables.tabulate(size, size, (row, column) -> row == column ? 1 : 0);
    }

    static double[] apply(double[][] matrix, double[] x) {
        double[] product = new double[matrix.length];
        for (int row = 0; row < product.length; row++) {
            product[row] = Vectors.dot(matrix[row], x);
        }
        return product;
    }

    /** The largest absolute entry, or NaN. */
    static double largest(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            for (double entry : row) {
                if (!(Math.abs(entry) <= largest)) {
                    largest = Math.max(largest, Math.abs(entry));
                }
            }
        }
        return largest;
    }

    /**
     * The X with A X = B, which is not finite if A is singular. Whole rows are added, which the compiler turns into
     * vector instructions, and zeros are passed over; LAPACK's translation does neither, and is several times slower.
     */
    static double[][] solve(double[][] a, double[][] b) {
        double[][] upper = Arrays.stream(a).map(double[]::clone).toArray(double[][]::new);
        double[][] x = Arrays.stream(b).map(double[]::clone).toArray(double[][]::new);
        eliminate(upper, x, a.length);
        for (int row = a.length - 1; row >= 0; row--) {
            for (int later = row + 1; later < a.length; later++) {
                if (upper[row][later] != 0) {
                    Vectors.addScaled(x[row], -upper[row][later], x[later]);
                }
            }
            x[row] = Vectors.times(1 / upper[row][row], x[row]);
        }
        return x;
    }

    /** Clears the first columns of A below its diagonal, in place, and does the same to the rows of B. */
    static void eliminate(double[][] a, double[][] b, int columns) {
        for (int column = 0; column < columns; column++) {
            int best = column;
            for (int row = column + 1; row < a.length; row++) {
                best = Math.abs(a[row][column]) > Math.abs(a[best][column]) ? row : best;
            }
            ArrayUtils.swap(a, column, best);
            ArrayUtils.swap(b, column, best);
            for (int row = column + 1; row < a.length; row++) {
                if (a[row][column] != 0) {
                    double factor = -a[row][column] / a[column][column];
                    Vectors.addScaled(a[row], factor, a[column]);
                    Vectors.addScaled(b[row], factor, b[column]);
                }
            }
        }
    }

    /**
     * Scales the rows and columns of some matrices of one shape, in place and by powers of two, so that the largest
     * entry of each is near 1 (Ruiz 2001).
     *
     * @return what each column was multiplied by
     */
    static double[] balance(List<double[][]> matrices) {
        int size = matrices.get(0).length;
        double[] total = Vectors.tabulate(size, column -> 1);
        for (int sweep = 0; sweep < 4; sweep++) {
            double[] ofRow = new double[size];
            double[] ofColumn = new double[size];
            for (double[][] matrix : matrices) {
                for (int row = 0; row < size; row++) {
                    for (int column = 0; column < size; column++) {
                        double entry = Math.abs(matrix[row][column]);
                        ofRow[row] = entry > ofRow[row] ? entry : ofRow[row];
                        ofColumn[column] = entry > ofColumn[column] ? entry : ofColumn[column];
                    }
                }
            }
            Arrays.setAll(ofRow, row -> halfwayToOne(ofRow[row]));
            Arrays.setAll(ofColumn, column -> halfwayToOne(ofColumn[column]));
            Arrays.setAll(total, column -> total[column] * ofColumn[column]);
            for (double[][] matrix : matrices) {
                for (int row = 0; row < size; row++) {
                    for (int column = 0; column < size; column++) {
                        matrix[row][column] *= ofRow[row] * ofColumn[column];
                    }
                }
            }
        }
        return total;
    }

    private static double halfwayToOne(double size) {
        return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size) / 2);
    }
}

package macrolab.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Loops over rectangular arrays: a row for each shock and a column for each grid point, or a matrix. */
public final class Tables {
    /** Rows of the right factor that stay in the cache while every row of a product uses them. */
    private static final int BLOCK = 64;

    private Tables() {}

    /** The value at a row and a column. */
    public interface Entry {
        double at(int row, int column);
    }

    public static double[][] tabulate(int rows, int columns, Entry entry) {
        double[][] table = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                table[row][column] = entry.at(row, column);
            }
        }
        return table;
    }

    public static double[][] map(double[][] table, DoubleUnaryOperator function) {
        return tabulate(table.length, table[0].length, (row, column) -> function.applyAsDouble(table[row][column]));
    }

    /** The sum of the products of matching entries, such as masses and values. */
    public static double dot(double[][] x, double[][] y) {
        double total = 0;
        for (int row = 0; row < x.length; row++) {
            total += Vectors.dot(x[row], y[row]);
        }
        return total;
    }

    /** x + factor · y. */
    public static double[][] plus(double[][] x, double factor, double[][] y) {
        double[][] sum = new double[x.length][];
        Arrays.setAll(sum, row -> Vectors.plus(x[row], factor, y[row]));
        return sum;
    }

    /** Whether each row starts at a floor or above, and never falls. */
    public static boolean risesFrom(double[][] table, double floor) {
        for (double[] row : table) {
            for (int i = 0; i < row.length; i++) {
                if (!(row[i] >= (i == 0 ? floor : row[i - 1]))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The sum of the rows. */
    public static double[] columnSums(double[][] table) {
        double[] sums = new double[table[0].length];
        for (double[] row : table) {
            Vectors.addScaled(sums, 1, row);
        }
        return sums;
    }

    public static double[][] transposed(double[][] table) {
        double[][] transposed = new double[table[0].length][table.length];
        for (int first = 0; first < table.length; first += BLOCK) {
            for (int column = 0; column < transposed.length; column++) {
                for (int row = first; row < Math.min(first + BLOCK, table.length); row++) {
                    transposed[column][row] = table[row][column];
                }
            }
        }
        return transposed;
    }

    /** The rows laid end to end. */
    public static double[] flat(double[][] table) {
        int columns = table[0].length;
        double[] flat = new double[table.length * columns];
        for (int row = 0; row < table.length; row++) {
            System.arraycopy(table[row], 0, flat, row * columns, columns);
        }
        return flat;
    }

    /** Undoes {@link #flat}. */
    public static double[][] folded(double[] flat, int rows) {
        int columns = flat.length / rows;
        double[][] table = new double[rows][];
        Arrays.setAll(table, row -> Arrays.copyOfRange(flat, row * columns, (row + 1) * columns));
        return table;
    }

    /** The matrix product. It adds whole rows, four at a time, which the compiler turns into vector instructions. */
    public static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        for (int first = 0; first < right.length; first += BLOCK) {
            int end = Math.min(first + BLOCK, right.length);
            for (int row = 0; row < left.length; row++) {
                int k = first;
                for (; k + 3 < end; k += 4) {
                    addFour(product[row], left[row], right, k);
                }
                for (; k < end; k++) {
                    Vectors.addScaled(product[row], left[row][k], right[k]);
                }
            }
        }
        return product;
    }

    private static void addFour(double[] target, double[] factors, double[][] rows, int k) {
        double a = factors[k];
        double b = factors[k + 1];
        double c = factors[k + 2];
        double d = factors[k + 3];
        if (a == 0 && b == 0 && c == 0 && d == 0) {
            return;
        }
        double[] first = rows[k];
        double[] second = rows[k + 1];
        double[] third = rows[k + 2];
        double[] fourth = rows[k + 3];
        for (int i = 0; i < target.length; i++) {
            target[i] += (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
        }
    }
}

package macrolab.numerics.perturbation;

import java.util.Arrays;

/** One linear equation: its entries in rising order of column, and its right side. */
final class SparseRow {
    /** A difference this much smaller than its terms is rounding, and stands for an exact zero. */
    private static final double CANCELLED = 1e-14;

    private int[] columns;
    private double[] values;
    private int length;
    private double right;

    SparseRow() {
        this(8);
    }

    private SparseRow(int capacity) {
        columns = new int[capacity];
        values = new double[capacity];
    }

    void add(int column, double value) {
        int found = Arrays.binarySearch(columns, 0, length, column);
        if (found >= 0) {
            values[found] += value;
            return;
        } else if (length == columns.length) {
            columns = Arrays.copyOf(columns, 2 * length);
            values = Arrays.copyOf(values, 2 * length);
        }
        int place = -found - 1;
        System.arraycopy(columns, place, columns, place + 1, length - place);
        System.arraycopy(values, place, values, place + 1, length - place);
        columns[place] = column;
        values[place] = value;
        length++;
    }

    int length() {
        return length;
    }

    int column(int entry) {
        return columns[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    double right() {
        return right;
    }

    /** A copy without zeros, times a factor, with a right side that is not multiplied. */
    SparseRow scaled(double factor, double newRight) {
        SparseRow copy = new SparseRow(Math.max(1, length));
        for (int entry = 0; entry < length; entry++) {
            if (values[entry] != 0) {
                copy.append(columns[entry], factor * values[entry]);
            }
        }
        copy.right = newRight;
        return copy;
    }

    /** This row less the multiple of another that cancels their common first column. */
    SparseRow without(SparseRow pivot) {
        double factor = values[0] / pivot.values[0];
        SparseRow rest = new SparseRow(Math.max(1, length + pivot.length - 2));
        int own = 1;
        for (int other = 1; other < pivot.length; other++) {
            int column = pivot.columns[other];
            for (; own < length && columns[own] < column; own++) {
                rest.append(columns[own], values[own]);
            }
            double taken = factor * pivot.values[other];
            double value = (own < length && columns[own] == column ? values[own++] : 0) - taken;
            if (Math.abs(value) > CANCELLED * Math.abs(taken)) {
                rest.append(column, value);
            }
        }
        for (; own < length; own++) {
            rest.append(columns[own], values[own]);
        }
        rest.right = right - factor * pivot.right;
        return rest;
    }

    /** The first unknown, given the later ones. */
    double solveFirst(double[] x) {
        double rest = right;
        for (int entry = 1; entry < length; entry++) {
            rest -= values[entry] * x[columns[entry]];
        }
        return rest / values[0];
    }

    private void append(int column, double value) {
        columns[length] = column;
        values[length++] = value;
    }
}

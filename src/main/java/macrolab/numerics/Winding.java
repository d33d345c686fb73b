package macrolab.numerics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Onatski's (2006) test of a linear system Σ_j A_j x_(t−j) = 0. It counts how often det Σ_j A_j e^(ijw) circles the
 * origin as w goes round. With no turns there is one bounded solution; with negative turns many; with positive, none.
 */
public final class Winding {
    private static final int FIRST_POINTS = 200;
    private static final double LARGEST_TURN = 0.3;
    private static final double FINEST = 1e-9;

    /** Coefficients of one entry of the A_j, for j from the first lag up. A lead is a negative lag. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Entry(int row, int column, int firstLag, double[] coefficients) {}

    private final int size;
    private final List<Entry> entries;

    private Winding(int size, List<Entry> entries) {
        this.size = size;
        this.entries = entries;
    }

    /** {@link #number}, under the name that it was released with. */
    public static int turns(int size, List<Entry> entries, Monitor monitor) {
        return number(size, entries, monitor);
    }

    /** The winding number of the determinant. Entries in the same place add up. */
    public static int number(int size, List<Entry> entries, Monitor monitor) {
        Winding symbol = new Winding(size, entries);
        double total = 0;
        double from = 0;
        double angle = symbol.angle(0);
        for (int point = 1; point <= FIRST_POINTS; point++) {
            monitor.checkpoint();
            // Slow roots turn the determinant sharply near w = 0, so the points crowd there.
            double to = Math.PI * Math.pow((double) point / FIRST_POINTS, 3);
            double next = symbol.angle(to);
            total += symbol.turned(from, angle, to, next);
            from = to;
            angle = next;
        }
        // The coefficients are real, so the second half of the circle mirrors the first.
        return (int) Math.round(total / Math.PI);
    }

    private double turned(double from, double fromAngle, double to, double toAngle) {
        double turn = Math.IEEEremainder(toAngle - fromAngle, 2 * Math.PI);
        if (!(Math.abs(turn) > LARGEST_TURN) || to - from < FINEST) {
            return turn;
        }
        double middle = (from + to) / 2;
        double angle = angle(middle);
        return turned(from, fromAngle, middle, angle) + turned(middle, angle, to, toAngle);
    }

    private double angle(double w) {
        double[][] re = new double[size][size];
        double[][] im = new double[size][size];
        double cos = Math.cos(w);
        double sin = Math.sin(w);
        for (Entry entry : entries) {
            double x = Math.cos(entry.firstLag() * w);
            double y = Math.sin(entry.firstLag() * w);
            for (double coefficient : entry.coefficients()) {
                re[entry.row()][entry.column()] += coefficient * x;
                im[entry.row()][entry.column()] += coefficient * y;
                double turnedX = x * cos - y * sin;
                y = x * sin + y * cos;
                x = turnedX;
            }
        }
        return angleOfDeterminant(Arrays.asList(re), Arrays.asList(im));
    }

    /** By elimination, as the sum of the pivots' angles. */
    private double angleOfDeterminant(List<double[]> re, List<double[]> im) {
        double angle = 0;
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int row = k + 1; row < size; row++) {
                double length = Math.abs(re.get(row)[k]) + Math.abs(im.get(row)[k]);
                best = length > Math.abs(re.get(best)[k]) + Math.abs(im.get(best)[k]) ? row : best;
            }
            Collections.swap(re, k, best);
            Collections.swap(im, k, best);
            double x = re.get(k)[k];
            double y = im.get(k)[k];
            angle += Math.atan2(y, x) + (best == k ? 0 : Math.PI);
            for (int row = k + 1; row < size; row++) {
                double real = (re.get(row)[k] * x + im.get(row)[k] * y) / (x * x + y * y);
                double imaginary = (im.get(row)[k] * x - re.get(row)[k] * y) / (x * x + y * y);
                if (real != 0 || imaginary != 0) {
                    Vectors.addScaled(re.get(row), -real, re.get(k));
                    Vectors.addScaled(re.get(row), imaginary, im.get(k));
                    Vectors.addScaled(im.get(row), -real, im.get(k));
                    Vectors.addScaled(im.get(row), -imaginary, re.get(k));
                }
            }
        }
        return angle;
    }
}

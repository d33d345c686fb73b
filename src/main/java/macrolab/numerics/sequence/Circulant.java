package macrolab.numerics.sequence;

import java.util.Arrays;
import java.util.List;
import macrolab.numerics.LinearSystem;
import macrolab.numerics.Vectors;
import macrolab.numerics.Winding;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A circulant preconditioner for equations whose slopes depend only on the distance between dates. If time ran in a circle,
 * a Fourier transform would solve them frequency by frequency. That is wrong only near the two ends, which GMRES soon mends.
 */
public final class Circulant {
    private final int size;
    private final int horizon;
    private final int length;

    /** By frequency, the inverse of the equations' complex matrix, written as a real one of twice the size. */
    private final double[][][] inverses;

    /** The weights that damp the dates. They move the frequencies off the unit circle, where a unit root would be singular. */
    private final double[] damping;

    public Circulant(int size, List<Winding.Entry> entries, int horizon) {
        this.size = size;
        this.horizon = horizon;
        length = 2 * Integer.highestOneBit(horizon + horizon / 4);
        double ratio = Math.exp(-0.5 / length);
        damping = Vectors.tabulate(horizon, t -> Math.pow(ratio, t));
        double[][][] matrices = new double[length / 2 + 1][2 * size][2 * size];
        for (Winding.Entry entry : entries) {
            double[][] wave = new double[2][length];
            for (int k = 0; k < entry.coefficients().length; k++) {
                int lag = entry.firstLag() + k;
                wave[0][Math.floorMod(lag, length)] += entry.coefficients()[k] * Math.pow(ratio, lag);
            }
            transform(wave, TransformType.FORWARD);
            for (int frequency = 0; frequency < matrices.length; frequency++) {
                double[][] matrix = matrices[frequency];
                matrix[entry.row()][entry.column()] += wave[0][frequency];
                matrix[size + entry.row()][size + entry.column()] += wave[0][frequency];
                matrix[size + entry.row()][entry.column()] += wave[1][frequency];
                matrix[entry.row()][size + entry.column()] -= wave[1][frequency];
            }
        }
        inverses = Arrays.stream(matrices)
                .parallel()
                .map(matrix -> new LinearSystem(matrix).inverse())
                .toArray(double[][][]::new);
    }

    /** Nearly the changes that would cause some residuals. Both hold one date after another. */
    public double[] solve(double[] residuals) {
        double[][] byFrequency = new double[inverses.length][2 * size];
        for (int equation = 0; equation < size; equation++) {
            double[][] wave = new double[2][length];
            for (int t = 0; t < horizon; t++) {
                wave[0][t] = damping[t] * residuals[t * size + equation];
            }
            transform(wave, TransformType.FORWARD);
            for (int frequency = 0; frequency < inverses.length; frequency++) {
                byFrequency[frequency][equation] = wave[0][frequency];
                byFrequency[frequency][size + equation] = wave[1][frequency];
            }
        }
        double[] changes = new double[residuals.length];
        for (int variable = 0; variable < size; variable++) {
            double[][] wave = new double[2][length];
            for (int frequency = 0; frequency < inverses.length; frequency++) {
                // A real series has mirrored waves.
                int mirror = (length - frequency) % length;
                wave[0][frequency] = Vectors.dot(inverses[frequency][variable], byFrequency[frequency]);
                wave[1][frequency] = Vectors.dot(inverses[frequency][size + variable], byFrequency[frequency]);
                wave[0][mirror] = wave[0][frequency];
                wave[1][mirror] = -wave[1][frequency];
            }
            transform(wave, TransformType.INVERSE);
            for (int t = 0; t < horizon; t++) {
                changes[t * size + variable] = wave[0][t] / damping[t];
            }
        }
        return changes;
    }

    private static void transform(double[][] wave, TransformType direction) {
        FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, direction);
    }
}

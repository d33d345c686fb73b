package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * Moments of filtered variables, as sums of the spectrum over a grid of frequencies. At frequency ω the response is
 * R + G (e^{iω} I − T)⁻¹ Q. The filters vanish at zero, so variables with a unit root have moments too.
 */
final class FilteredMoments implements Moments {
    /** Half of Dynare's 512, since the spectrum is symmetric. */
    private static final int FREQUENCIES = 256;

    /** @param weight the squared gain, times the frequency's share of the circle */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Wave(double frequency, double weight, double[][] realThenImaginary) {}

    private final double[][] onStates;
    private final double[][] onImpulses;
    private final int count;
    private final List<Wave> waves = new ArrayList<>();

    FilteredMoments(
            DecisionRule rule, double[][] impulses, int count, DoubleUnaryOperator squaredGain, Monitor monitor) {
        this.count = count;
        onStates = rule.onStates();
        onImpulses = Matrices.times(rule.onShocks(), impulses, count);
        double[][] t = rule.transition();
        double[][] squared = Matrices.times(t, t, t.length);
        double[][] q = Matrices.times(rule.stateImpact(), impulses, count);
        double[][] tq = Matrices.times(t, q, count);
        for (int k = 1; k <= FREQUENCIES; k++) {
            monitor.checkpoint();
            double frequency = Math.PI * k / FREQUENCIES;
            double cos = Math.cos(frequency);
            double sin = Math.sin(frequency);
            double weight = squaredGain.applyAsDouble(frequency) / (k == FREQUENCIES ? 2 * FREQUENCIES : FREQUENCIES);
            // Multiplying by the conjugate, e^{−iω} I − T, makes the matrix real.
            double[][] real =
                    Tables.tabulate(t.length, t.length, (i, j) -> (i == j ? 1 : 0) - 2 * cos * t[i][j] + squared[i][j]);
            double[][] right = Tables.tabulate(
                    t.length, 2 * count, (i, j) -> j < count ? cos * q[i][j] - tq[i][j] : -sin * q[i][j - count]);
            if (weight > 0) {
                waves.add(new Wave(frequency, weight, Matrices.solve(real, right)));
            }
        }
    }

    /** A variable's response to each impulse: the real parts, and then the imaginary ones. */
    private double[] response(int variable, Wave wave) {
        double[] response = Arrays.copyOf(onImpulses[variable], 2 * count);
        for (int state = 0; state < onStates[variable].length; state++) {
            Vectors.addScaled(response, onStates[variable][state], wave.realThenImaginary()[state]);
        }
        return response;
    }

    @Override
    public double[] variances() {
        return Vectors.tabulate(onStates.length, variable -> Vectors.sum(varianceByImpulse(variable)));
    }

    @Override
    public double covariance(int first, int second, int lag) {
        double sum = 0;
        for (Wave wave : waves) {
            double[] a = response(first, wave);
            double[] b = response(second, wave);
            double imaginary = 0;
            for (int impulse = 0; impulse < count; impulse++) {
                imaginary += a[count + impulse] * b[impulse] - a[impulse] * b[count + impulse];
            }
            double turn = lag * wave.frequency();
            sum += wave.weight() * (Vectors.dot(a, b) * Math.cos(turn) - imaginary * Math.sin(turn));
        }
        return sum;
    }

    @Override
    public double[] varianceByImpulse(int variable) {
        double[] parts = new double[count];
        for (Wave wave : waves) {
            double[] response = response(variable, wave);
            for (int impulse = 0; impulse < count; impulse++) {
                double real = response[impulse];
                double imaginary = response[count + impulse];
                parts[impulse] += wave.weight() * (real * real + imaginary * imaginary);
            }
        }
        return parts;
    }
}

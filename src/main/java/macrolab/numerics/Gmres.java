package macrolab.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Solves A x = b from products with A alone, by Saad and Schultz's method, without restarts. */
public final class Gmres {
    private Gmres() {}

    /**
     * The best x found, and how good it is.
     *
     * @param residual |b − A x| / |b|
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Result(double[] x, double residual) {}

    /** Stops when the residual is within the tolerance, or after the most products allowed. */
    public static Result solve(UnaryOperator<double[]> times, double[] b, double tolerance, int mostProducts) {
        double size = Vectors.length(b);
        List<double[]> basis = new ArrayList<>(List.of(Vectors.times(1 / size, b)));
        List<double[]> columns = new ArrayList<>();
        double[] cos = new double[mostProducts];
        double[] sin = new double[mostProducts];
        double[] target = new double[mostProducts + 1];
        target[0] = size;
        for (int k = 0; k < mostProducts && Math.abs(target[k]) > tolerance * size; k++) {
            double[] next = times.apply(basis.get(k)).clone();
            double[] column = new double[k + 2];
            for (int i = 0; i <= k; i++) {
                column[i] = Vectors.dot(next, basis.get(i));
                Vectors.addScaled(next, -column[i], basis.get(i));
            }
            column[k + 1] = Vectors.length(next);
            basis.add(Vectors.times(1 / column[k + 1], next));
            // Rotations keep the least-squares problem triangular.
            for (int i = 0; i < k; i++) {
                rotate(column, i, cos[i], sin[i]);
            }
            double hypotenuse = Math.hypot(column[k], column[k + 1]);
            if (!(hypotenuse > 0)) {
                break;
            }
            cos[k] = column[k] / hypotenuse;
            sin[k] = column[k + 1] / hypotenuse;
            rotate(column, k, cos[k], sin[k]);
            rotate(target, k, cos[k], sin[k]);
            columns.add(column);
        }
        double residual = size == 0 ? 0 : Math.abs(target[columns.size()]) / size;
        double[] x = new double[b.length];
        for (int k = columns.size() - 1; k >= 0; k--) {
            double weight = target[k] / columns.get(k)[k];
            Vectors.addScaled(target, -weight, Arrays.copyOf(columns.get(k), k));
            Vectors.addScaled(x, weight, basis.get(k));
        }
        return new Result(x, residual);
    }

    private static void rotate(double[] v, int i, double cos, double sin) {
        double first = cos * v[i] + sin * v[i + 1];
        v[i + 1] = cos * v[i + 1] - sin * v[i];
        v[i] = first;
    }
}

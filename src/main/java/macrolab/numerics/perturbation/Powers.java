package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/**
 * T, T², T⁴ and so on. They vanish if every root of T is inside the unit circle, and settle on a projection if the
 * others are plain unit roots. That tells as much as the roots would, at a fraction of their cost.
 *
 * @param squares up to where they vanish or settle
 * @param limit what they settle on; empty if they vanish
 */
record Powers(List<double[][]> squares, Optional<double[][]> limit) {
    private static final double VANISHED = 1e-8;
    private static final double SETTLED = 1e-9;

    /** Empty if they neither vanish nor settle within so many squarings. */
    static Optional<Powers> of(double[][] matrix, int most, Monitor monitor) {
        List<double[][]> squares = new ArrayList<>();
        double[][] power = matrix;
        while (!(Matrices.largest(power) < VANISHED)) {
            monitor.checkpoint();
            if (squares.size() == most) {
                return Optional.empty();
            }
            squares.add(power);
            double[][] next = Tables.product(power, power);
            // A projection's trace is the number of its unit roots.
            double trace =
                    IntStream.range(0, next.length).mapToDouble(k -> next[k][k]).sum();
            if (trace > 0.5
                    && Matrices.largest(Tables.plus(next, -1, power))
                            < SETTLED * Math.min(1e3, Matrices.largest(next))) {
                return Optional.of(new Powers(squares, Optional.of(next)));
            }
            power = next;
        }
        return Optional.of(new Powers(squares, Optional.empty()));
    }
}

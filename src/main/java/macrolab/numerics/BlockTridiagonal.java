package macrolab.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The linear system A_t x_(t−1) + B_t x_t + C_t x_(t+1) = b_t, with x zero before the first date and after the last.
 * It is factored once, date by date. Vectors hold one date after another.
 */
public final class BlockTridiagonal {
    /** A, B and C of one date, each with a row for each variable and a column for each equation. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Blocks(double[][] ofLast, double[][] ofNow, double[][] ofNext) {}

    private final int size;
    private final List<Blocks> dates;
    /** (B_t − A_t G_(t−1))⁻¹, and G_t, which is that times C_t; both transposed like the blocks. */
    private final List<double[][]> inverses = new ArrayList<>();

    private final List<double[][]> carries = new ArrayList<>();
    /** Most variables appear with no lag or lead, and their rows are skipped. */
    private final int[] lagged;

    private final int[] led;

    public BlockTridiagonal(List<Blocks> dates) {
        this.dates = dates;
        size = dates.get(0).ofNow().length;
        lagged = appearing(Blocks::ofLast);
        led = appearing(Blocks::ofNext);
        double[][] carry = new double[size][size];
        double[][] inverse = carry;
        boolean settled = false;
        for (int t = 0; t < dates.size(); t++) {
            Blocks date = dates.get(t);
            // With the same equations at every date, the factors soon repeat.
            if (!settled || !date.equals(dates.get(t - 1))) {
                inverse =
                        new LinearSystem(Tables.plus(date.ofNow(), -1, Tables.product(carry, date.ofLast()))).inverse();
                double[][] next = Tables.product(date.ofNext(), inverse);
                settled = Arrays.deepEquals(next, carry);
                carry = next;
            }
            inverses.add(inverse);
            carries.add(carry);
        }
    }

    /** All NaN if a date's equations are singular. */
    public double[] solve(double[] b) {
        double[] x = new double[b.length];
        double[] right = new double[size];
        for (int t = 0; t < dates.size(); t++) {
            System.arraycopy(b, t * size, right, 0, size);
            for (int k = 0; t > 0 && k < lagged.length; k++) {
                add(right, 0, -x[(t - 1) * size + lagged[k]], dates.get(t).ofLast()[lagged[k]]);
            }
            double[][] inverse = inverses.get(t);
            for (int k = 0; k < size; k++) {
                add(x, t * size, right[k], inverse[k]);
            }
        }
        for (int t = dates.size() - 2; t >= 0; t--) {
            for (int variable : led) {
                add(x, t * size, -x[(t + 1) * size + variable], carries.get(t)[variable]);
            }
        }
        return x;
    }

    private static void add(double[] target, int from, double factor, double[] row) {
        for (int i = 0; factor != 0 && i < row.length; i++) {
            target[from + i] += factor * row[i];
        }
    }

    private int[] appearing(Function<Blocks, double[][]> block) {
        return IntStream.range(0, size)
                .filter(variable -> dates.stream().anyMatch(date -> Vectors.length(block.apply(date)[variable]) != 0))
                .toArray();
    }
}

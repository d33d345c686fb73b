package macrolab.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/**
 * Equations that tie each date's variables to those of the dates on either side, with their derivatives by automatic
 * differentiation. Paths and residuals hold one date after another.
 */
public final class DatedSystem {
    /** As many residuals as there are variables. */
    public interface Equations {
        List<SparseGradient> at(int t, SparseGradient[] last, SparseGradient[] now, SparseGradient[] next);
    }

    private final Equations equations;
    private final double[] before;
    private final double[] after;

    /** The variables are given before the first date and after the last. */
    public DatedSystem(Equations equations, double[] before, double[] after) {
        this.equations = equations;
        this.before = before;
        this.after = after;
    }

    public static SparseGradient[] constants(double[] values) {
        return Arrays.stream(values).mapToObj(SparseGradient::createConstant).toArray(SparseGradient[]::new);
    }

    /** Independent variables, numbered from the first. */
    public static SparseGradient[] variables(double[] values, int first) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> SparseGradient.createVariable(first + i, values[i]))
                .toArray(SparseGradient[]::new);
    }

    /** A row for each of some variables, and a column for each residual. */
    public static double[][] derivatives(List<SparseGradient> residuals, int first, int count) {
        return Tables.tabulate(
                count,
                residuals.size(),
                (variable, equation) -> residuals.get(equation).getDerivative(first + variable));
    }

    public static double[] values(List<SparseGradient> residuals) {
        return Vectors.from(residuals, SparseGradient::getValue);
    }

    public double[] residuals(double[] paths) {
        return Tables.flat(IntStream.range(0, paths.length / before.length)
                .parallel()
                .mapToObj(t -> values(equations.at(
                        t, constants(at(paths, t - 1)), constants(at(paths, t)), constants(at(paths, t + 1)))))
                .toArray(double[][]::new));
    }

    public BlockTridiagonal jacobian(double[] paths) {
        return new BlockTridiagonal(blocks(paths));
    }

    /** The derivatives of every date's equations. */
    public List<BlockTridiagonal.Blocks> blocks(double[] paths) {
        return IntStream.range(0, paths.length / before.length)
                .parallel()
                .mapToObj(t -> blocks(paths, t))
                .toList();
    }

    public BlockTridiagonal.Blocks blocks(double[] paths, int t) {
        int size = before.length;
        List<SparseGradient> residuals = equations.at(
                t,
                variables(at(paths, t - 1), 0),
                variables(at(paths, t), size),
                variables(at(paths, t + 1), 2 * size));
        return new BlockTridiagonal.Blocks(
                derivatives(residuals, 0, size),
                derivatives(residuals, size, size),
                derivatives(residuals, 2 * size, size));
    }

    /** The variables of a date, which may be just outside the paths. */
    public double[] at(double[] paths, int t) {
        if (t < 0) {
            return before;
        }
        return t * before.length < paths.length
                ? Arrays.copyOfRange(paths, t * before.length, (t + 1) * before.length)
                : after;
    }
}

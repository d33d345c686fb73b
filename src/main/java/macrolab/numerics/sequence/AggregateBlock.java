package macrolab.numerics.sequence;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.numerics.BlockTridiagonal;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/**
 * The equations of a date, without the households' totals.
 *
 * @param steady the variables in the steady state
 * @param shocks how many there are; all are 0 in the steady state
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record AggregateBlock(Equations equations, double[] steady, int shocks) {
    /** As many residuals as there are variables. */
    public interface Equations {
        List<SparseGradient> all(
                SparseGradient[] last, SparseGradient[] now, SparseGradient[] next, SparseGradient[] shocks);
    }

    /** With no shocks, from the steady state and back to it. */
    public DatedSystem withoutShocks() {
        SparseGradient[] none = DatedSystem.constants(new double[shocks]);
        return new DatedSystem((t, last, now, next) -> equations.all(last, now, next, none), steady, steady);
    }

    /** The derivatives by the variables, in the steady state. */
    BlockTridiagonal.Blocks blocks() {
        return withoutShocks().blocks(steady, 0);
    }

    /** The first-order changes in the variables, date after date, where the equations need no households. */
    public double[] response(double[] sizes, IntToDoubleFunction path, int horizon) {
        return new BlockTridiagonal(Collections.nCopies(horizon, blocks()))
                .solve(Tables.flat(impulse(sizes, path, horizon)));
    }

    /** What the variables must add to each date's residuals to offset some shocks. */
    double[][] impulse(double[] sizes, IntToDoubleFunction path, int horizon) {
        SparseGradient[] at = DatedSystem.constants(steady);
        List<SparseGradient> residuals = equations.all(at, at, at, DatedSystem.variables(new double[shocks], 0));
        double[] effect = Tables.product(new double[][] {sizes}, DatedSystem.derivatives(residuals, 0, shocks))[0];
        return IntStream.range(0, horizon)
                .mapToObj(t -> Vectors.times(-path.applyAsDouble(t), effect))
                .toArray(double[][]::new);
    }
}

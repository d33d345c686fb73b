package macrolab.numerics.sequence;

import java.util.List;
import macrolab.numerics.BlockTridiagonal;
import macrolab.numerics.DatedSystem;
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
    public DatedSystem calm() {
        SparseGradient[] none = DatedSystem.constants(new double[shocks]);
        return new DatedSystem((t, last, now, next) -> equations.all(last, now, next, none), steady, steady);
    }

    /** The derivatives by the variables, in the steady state. */
    BlockTridiagonal.Blocks blocks() {
        return calm().blocks(steady, 0);
    }

    double[] derivativesBy(int shock) {
        SparseGradient[] at = DatedSystem.constants(steady);
        return DatedSystem.derivatives(
                equations.all(at, at, at, DatedSystem.variables(new double[shocks], 0)), shock, 1)[0];
    }
}

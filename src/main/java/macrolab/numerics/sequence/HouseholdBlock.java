package macrolab.numerics.sequence;

/** One step back in time of the households' problem. */
public interface HouseholdBlock<D extends Decisions> {
    /** The decisions at a date with these prices and other inputs. */
    D decide(double[] inputs, double[][] nextMarginalValue);
}

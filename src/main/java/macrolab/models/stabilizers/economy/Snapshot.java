package macrolab.models.stabilizers.economy;

/**
 * What is needed to report a date.
 *
 * @param last the {@link Variables} of the date before
 * @param employed the share of impatient households with a job
 * @param nextInflation gross, as expected
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Snapshot(
        Economy economy, double[] last, double[] now, double impatientHours, double employed, double nextInflation) {}

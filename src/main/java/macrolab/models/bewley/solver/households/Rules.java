package macrolab.models.bewley.solver.households;

/** What households choose in one period: a′ and c. Hours follow from c. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Rules(double[][] saving, double[][] consumption) {}

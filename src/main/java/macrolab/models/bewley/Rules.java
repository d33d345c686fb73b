package macrolab.models.bewley;

/** What households choose in one period: a′ and c. Hours follow from c. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Rules(double[][] saving, double[][] consumption) {}

package macrolab.models.lifecycle.solver.households;

/** The value and the choices of one age in one year, for each kind of household and level of wealth. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Rules(Year year, int age, double[][] value, double[][] outlay, byte[][] home) {
    /** Of the household at one level of the grid. */
    public Decision decision(int row, int i) {
        return year.decision(age, row, year.space().grid().level(i), home[row][i], outlay[row][i]);
    }
}

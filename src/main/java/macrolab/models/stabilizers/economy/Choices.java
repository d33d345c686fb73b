package macrolab.models.stabilizers.economy;

import java.util.function.Supplier;

/**
 * What impatient households do in one quarter, by the bonds b⁺ that they bought in the last.
 *
 * @param marginalValue of those bonds, times 1 + τc
 * @param chosenFrom for each b⁺ on the grid, last quarter's bonds of a household that chooses it freely
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Choices(
        double[][] saving,
        double[][] consumption,
        double[][] hours,
        double[][] tax,
        double[][] marginalValue,
        double[][] chosenFrom) {
    static Choices blank(int types, int points) {
        Supplier<double[][]> table = () -> new double[types][points];
        return new Choices(table.get(), table.get(), table.get(), table.get(), table.get(), table.get());
    }
}

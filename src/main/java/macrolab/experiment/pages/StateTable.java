package macrolab.experiment.pages;

import java.util.Arrays;
import java.util.List;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.Vectors;

/** The solution itself: a row for each case and state of the households. */
public final class StateTable {
    private final Table.Builder table;

    /** The columns follow {@code case}, and are named for programs. */
    public StateTable(String... columns) {
        table = Table.of("arrays", "The solution", "").corner("case").columns(List.of(columns));
    }

    /** A number that does not exist, such as the baseline's gain, is NaN and is left blank. */
    public void add(String caseName, double... numbers) {
        // There may be millions, and nobody reads them on a page, so they are not formatted.
        table.row(
                Table.Level.ITEM,
                caseName,
                Arrays.stream(numbers)
                        .mapToObj(number -> Double.isFinite(number) ? new Table.Amount(number, "") : Table.BLANK)
                        .toList());
    }

    /** A gain, which is known on the baseline's grid, between that grid's points; NaN beyond its ends. */
    public static double between(double[] levels, double[] gains, double assets) {
        return assets < levels[0] || assets > levels[levels.length - 1]
                ? Double.NaN
                : Vectors.interpolate(levels, gains, assets);
    }

    public Table build() {
        return table.build();
    }
}

package macrolab.experiment.pages;

import java.util.Arrays;
import java.util.List;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.exhibits.Table;

/** The solution itself: a row for each case and state of the households. */
public final class StateTable {
    private final Table.Builder table;

    /** The columns follow {@code case}, and are named for programs. */
    public StateTable(String... columns) {
        table = Table.of("arrays", "The solution", "").corner("case").columns(List.of(columns));
    }

    /** A number that does not exist, such as the baseline's gain, is NaN and is left blank. */
    public void add(CaseSolution solution, double... numbers) {
        table.row(
                Table.Level.ITEM,
                solution.subject().name(),
                Arrays.stream(numbers).mapToObj(Table::exact).toList());
    }

    public Table build() {
        return table.build();
    }
}

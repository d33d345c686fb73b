package macrolab.models.banking.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.facts.UsData;
import macrolab.models.Bench;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsDataTest {
    /** A slip in copying would break a sum, as the paper's own two do. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void tablesOneAndTwoAddUpAndAgreeExceptWhereTheyAreFlagged(int year) {
        for (Table table : List.of(UsData.HOUSEHOLDS, UsData.CORPORATIONS)) {
            List<Table.Row> rows = table.rows();
            for (int i = 0; i < rows.size(); i++) {
                double[] parts = rows.stream()
                        .skip(i + 1L)
                        .takeWhile(row -> row.level() == Table.Level.DETAIL)
                        .mapToDouble(row -> value(row, year))
                        .toArray();
                if (rows.get(i).level() != Table.Level.DETAIL && parts.length > 0) {
                    boolean misprint = year == 1
                            && table.equals(UsData.CORPORATIONS)
                            && rows.get(i).cells().get(0).shown().equals("Net worth");
                    assertThat(Vectors.sum(parts) - value(rows.get(i), year))
                            .isCloseTo(misprint ? 0.47 - 0.41 : 0, within(1e-9));
                }
            }
            assertThat(UsData.at(table, "Total assets", year) - UsData.at(table, "Total liabilities", year))
                    .isCloseTo(UsData.at(table, "Net worth", year), within(1e-9));
        }
        assertThat(UsData.at(UsData.CORPORATIONS, "Household debt, financial holders †", year)
                        - UsData.at(UsData.HOUSEHOLDS, "Owed to financial corporations", year))
                .isCloseTo(year == 1 ? 0.1 : 0, within(1e-9));
    }

    @Test
    void theModelsBarsFollowTheCalibration() {
        Bench bench = new Bench(Bench.CATALOGUE.model("banking"));
        Function<String, Numbers> bars = economy -> ((BarFigure) bench.study("data", bench.experiment(economy), "")
                        .exhibits()
                        .get(0))
                .series()
                .get(3)
                .values();
        assertThat(bars.apply("").toArray())
                .containsExactly(new double[] {2.7115, 1.0112, 0.4556, 3.2671}, within(2e-4));
        assertThat(bars.apply("retireeWeight=0.3").get(1)).isGreaterThan(1.1);
    }

    private static double value(Table.Row row, int year) {
        return ((Table.Amount) row.cells().get(year + 1)).value();
    }
}

package macrolab.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import macrolab.models.Bench;
import org.junit.jupiter.api.Test;

class ReplicationTest {
    private static final Comparison ROUNDS = new Comparison("Table", "reserves", "0.01", 0.014, "");

    private static String summary(Comparison... rows) {
        return new Replication(List.of(rows), Map.of())
                .findings(Bench.CATALOGUE.model("banking"))
                .summary();
    }

    @Test
    void aFigureThatRoundsToThePrintedOneIsNeverTheLargestGap() {
        assertThat(summary(ROUNDS, new Comparison("Table", "loans", "1.00", 1.1, "")))
                .contains("The median gap is 25%", "the largest beyond rounding 10% (loans).");
    }

    @Test
    void aGapToAPrintedZeroHasNoPercentage() {
        assertThat(summary(ROUNDS, new Comparison("Table", "loans", "0.00", 0.1, "")))
                .contains("The median gap is 40% of the printed figure.");
    }
}

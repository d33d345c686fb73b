package macrolab.models.banking.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import macrolab.experiment.Outcome;
import macrolab.experiment.Status;
import macrolab.models.banking.Economies;
import macrolab.models.banking.report.Revenue;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.longrun.GridRule;
import macrolab.models.banking.solver.longrun.LongRun;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
    @ParameterizedTest
    @CsvSource({"4, 5.2", "3, 7.5", "2, 10.4"})
    void lengthensAtTheSameStepUntilItsTopIsEmpty(int inflation, double richest) {
        Solution solution = Economies.baseline(Economies.with("inflation=" + inflation));
        LongRun longRun = solution.longRun().orElseThrow();
        assertThat(longRun.grid().step()).isEqualTo(2.7 / 247);
        assertThat(longRun.crossSection().nearTop()).isZero();
        assertThat(longRun.crossSection().entries().stream()
                        .mapToDouble(entry -> entry.decision().assets())
                        .max()
                        .orElseThrow())
                .isCloseTo(richest, within(0.06));
        assertThat(solution.warnings()).isEmpty();
    }

    /** The sizes are those that doubling one grid at a time reaches. */
    @ParameterizedTest
    @CsvSource({"0.2, 2456", "1.6, 2456", "1.9, 1352", "3.1, 1352"})
    void skippingGridsEndsOnTheFirstThatDoesNotBind(double inflation, int points) {
        AssetGrid grid = Economies.baseline(Economies.with("inflation=" + inflation))
                .longRun()
                .orElseThrow()
                .grid();
        Solution shorter = Economies.baseline(Economies.with("inflation=" + inflation, "assetMax=" + grid.top() / 2));

        assertThat(grid.size()).isEqualTo(points);
        assertThat(shorter.warnings()).anyMatch(warning -> warning.contains("grid binds"));
    }

    @Test
    void aFixedTopThatBindsSaysSo() {
        Outcome outcome = Economies.outcome(Economies.with("assetMax=6.034"), "inflation=2");
        assertThat(outcome.value("gridPoints")).isEqualTo(800);
        assertThat(outcome.warnings()).singleElement().asString().contains("grid binds", "assetMax");
    }

    @Test
    void retireesWhoCannotBankASaleLeaveHousesThatCountInSpending() {
        LongRun longRun = Economies.baseline(Economies.with("assetMax=6.034", "inflation=2"))
                .longRun()
                .orElseThrow();
        assertThat(longRun.estateSales()).isGreaterThan(1e-4);
        assertThat(longRun.g()).isCloseTo(Revenue.total(longRun), within(1e-12));
    }

    @Test
    @Tag("slow")
    void theSizeLimitSaysSoWhenItBinds() {
        Solution solution = Economies.baseline(Economies.with("inflation=2", "assetStep=0.0002"));
        assertThat(solution.longRun().orElseThrow().grid().size()).isEqualTo(GridRule.POINT_LIMIT);
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("size limit"));
    }

    @Test
    void givingUpOnRunawayWealthReachesTheVerdictOfALongerGrid() {
        Solution early = Economies.baseline(Economies.with("inflation=0", "billRate=7"));
        Solution longer = Economies.baseline(Economies.with("inflation=0", "billRate=7", "assetMax=120"));
        assertThat(early.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(early.warnings()).anyMatch(warning -> warning.contains("not lengthened further"));
        assertThat(longer.longRun().orElseThrow().g())
                .isLessThan(early.longRun().orElseThrow().g());
    }

    @Test
    void aBaselineOnAShorterGridGivesWhatOneSharedGridGives() {
        Outcome automatic = Economies.outcome(Economies.CALIBRATED, "inflation=2.5", "resaleShare=0.95");
        Outcome shared = Economies.outcome(Economies.with("assetMax=20"), "inflation=2.5", "resaleShare=0.95");
        assertThat(automatic.value("welfare")).isCloseTo(shared.value("welfare"), within(1e-7));
    }

    @Test
    void coversABaselineThatIsRicherThanTheReform() {
        Outcome automatic = Economies.outcome(Economies.with("inflation=3"), "inflation=3.6");
        Outcome shared = Economies.outcome(Economies.with("inflation=3", "assetMax=20"), "inflation=3.6");
        assertThat(automatic.value("lowestG")).isCloseTo(shared.value("lowestG"), within(1e-10));
        assertThat(automatic.warnings()).isEmpty();
    }

    @Test
    void aStepThatNobodyCanAffordSaysSo() {
        Solution solution = Economies.baseline(
                Economies.with("wages=[0.00125,0.0004,0]", "houseSizes=[0,0.03]", "transfer=0.0002"));
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("too coarse"));
    }
}

package macrolab.models.banking.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.models.banking.Economies;
import macrolab.models.banking.report.Account;
import macrolab.models.banking.report.Measures;
import macrolab.models.banking.solver.longrun.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calibrated economy against an independent solver's values, whose rules agree with QuantEcon's DiscreteDP. */
public class ReferenceValuesTest {
    private final Solution calibrated = Economies.baseline(Economies.CALIBRATED);
    private final LongRun longRun = calibrated.longRun().orElseThrow();

    @ParameterizedTest
    @CsvSource({
        "housing, 2.247896",
        "deposits, 0.838339",
        "loans, 0.377724",
        "output, 0.087330",
        "consumption, 0.052112",
        "g, 0.017173",
        "housingToGnp, 2.7115",
        "depositsToGnp, 1.0112",
        "loansToGnp, 0.4556"
    })
    void steadyStateLevels(String key, BigDecimal reference) {
        assertRoundsTo(Measures.outcome(calibrated, any -> true).value(key), reference);
    }

    @Test
    void theGridIsThePapers() {
        assertThat(longRun.grid().size()).isEqualTo(800);
        assertThat(longRun.grid().assets(0)).isCloseTo(-2.7, within(1e-12));
        assertThat(calibrated.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, -404.62403, -58.39709, 26.51173",
        "1, -414.29323, -58.39709, 26.28371",
        "2, -254.62307, -14.68360, 0.00000"
    })
    void valuesOfAHouseholdWithNothing(int s, BigDecimal v1, BigDecimal v2, BigDecimal humanCapital) {
        assertRoundsTo(
                longRun.rules().value(longRun.space().state(longRun.space().birthPosition(), s)), v1);
        assertRoundsTo(calibrated.transition().orElseThrow().publicValue()[s], v2);
        assertRoundsTo(longRun.economy().humanCapital()[s], humanCapital);
    }

    @ParameterizedTest
    @CsvSource({"0, 15.727", "1, 3.011", "2, 81.262", "4, 50.288", "5, 29.284", "6, 13.558", "8, 16.572", "9, 0.844"})
    void nationalAccounts(int line, BigDecimal reference) {
        assertRoundsTo(Account.NATIONAL_ACCOUNTS.get(line).ratio().applyAsDouble(longRun), reference);
    }

    @ParameterizedTest
    @CsvSource({
        "inflation-5-to-4, 2.210, 1.010, 1.200",
        "inflation-6-to-4, 3.945, 1.444, 2.501",
        "inflation-4-to-2, 5.701, 4.467, 1.234"
    })
    void welfareOfCuttingInflation(String preset, double total, double fromPrivate, double fromPublic) {
        Report report = Economies.preset(preset);
        assertWelfare(report.reforms().get(0), total, fromPrivate, fromPublic);
        assertThat(report.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.05, 1.999, 0.934, 1.065", "0.06, 3.669, 1.404, 2.265"})
    void table9WithTheOldRateCompounded(double annual, double total, double fromPrivate, double fromPublic) {
        Settings baseline = Economies.CALIBRATED.with(
                Economies.MODEL.parameter("inflation"), 800 * (Math.pow(1 + annual, 1.0 / 8) - 1));
        assertWelfare(Economies.outcome(baseline, "inflation=4"), total, fromPrivate, fromPublic);
    }

    @ParameterizedTest
    @CsvSource({"19, 0.775", "21, 0.225"})
    void workersWantALowerTaxAndRetireesAHigherOne(int taxRate, double gaining) {
        assertThat(Economies.outcome(Economies.CALIBRATED, "taxRate=" + taxRate).value("shareGaining") / 100)
                .isCloseTo(gaining, within(5e-4));
    }

    public static void assertWelfare(Outcome outcome, double total, double fromPrivate, double fromPublic) {
        assertThat(outcome.value("welfare")).isCloseTo(total, within(0.005));
        assertThat(outcome.value("welfarePrivate")).isCloseTo(fromPrivate, within(0.005));
        assertThat(outcome.value("welfarePublic")).isCloseTo(fromPublic, within(0.005));
    }

    private static void assertRoundsTo(double value, BigDecimal reference) {
        assertThat(Format.fixed(value, reference.scale())).isEqualTo(reference.toPlainString());
    }
}

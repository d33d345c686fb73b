package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedPowerTest {
    @ParameterizedTest
    @CsvSource({"-0.999, 2e-15", "-0.675, 2e-15", "0.3, 2e-15", "-4, 4e-15", "-19, 3e-13"})
    void agreesWithMathPow(double exponent, double relativeError) {
        FixedPower power = new FixedPower(exponent);
        SplittableRandom random = new SplittableRandom(1);
        double worst = 0;
        for (int i = 0; i < 100_000; i++) {
            double x = Math.exp(random.nextDouble(-25, 15));
            worst = Math.max(worst, Math.abs(power.of(x) / Math.pow(x, exponent) - 1));
        }
        assertThat(worst).isLessThan(relativeError);
    }
}

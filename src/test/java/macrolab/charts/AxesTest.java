package macrolab.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AxesTest {
    @Test
    void everyRangeHasThreeTicks() {
        Random random = new Random(3);
        for (int trial = 0; trial < 2000; trial++) {
            double low = 100 * random.nextGaussian();
            double high = low + Math.exp(3 * random.nextGaussian());
            double step = Axes.step(low, high, 4, false);
            assertThat(Math.floor(high / step) - Math.ceil(low / step) + 1).isBetween(3.0, 7.0);
        }
    }
}

package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeightedSampleTest {
    @Test
    void giniIsHalfTheRelativeMeanDifference() {
        SplittableRandom random = new SplittableRandom(3);
        List<double[]> items = Stream.generate(() -> new double[] {random.nextInt(-2, 12), random.nextDouble()})
                .limit(60)
                .toList();
        double weight = items.stream().mapToDouble(item -> item[1]).sum();
        double difference = 0;
        for (double[] one : items) {
            for (double[] other : items) {
                difference += Math.abs(one[0] - other[0]) * one[1] * other[1] / (weight * weight);
            }
        }
        WeightedSample sample = new WeightedSample(items, item -> item[0], item -> item[1]);
        assertThat(sample.gini()).isCloseTo(difference / (2 * sample.mean()), within(1e-12));
    }

    @Test
    void splitsTiesAcrossQuantiles() {
        WeightedSample sample = new WeightedSample(List.of(0.0, 0.0, 1.0, 3.0), value -> value, value -> 1);
        assertThat(sample.partBetween(0, 0, 0.2)).isCloseTo(0.4, within(1e-12));
        assertThat(sample.partBetween(1, 0.4, 0.6)).isCloseTo(0.4, within(1e-12));
        assertThat(sample.quantile(0.6)).isEqualTo(1);
        assertThat(sample.lorenz(0.75)).isCloseTo(0.25, within(1e-12));
    }
}

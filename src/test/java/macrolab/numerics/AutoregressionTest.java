package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoregressionTest {
    @ParameterizedTest
    @CsvSource({"2, 0.5", "5, 0.9", "11, 0.999", "7, -0.4"})
    void rouwenhorstHasTheExactMoments(int states, double persistence) {
        Autoregression.Discrete process = new Autoregression(persistence, 0.3).rouwenhorst(states);
        double[] x = process.points();
        double[] squares = Arrays.stream(x).map(point -> point * point).toArray();
        assertThat(Vectors.dot(process.chain().stationary(), squares)).isCloseTo(0.09, within(1e-12));
        assertThat(process.chain().expect(x)).containsExactly(Vectors.times(persistence, x), within(1e-12));
    }

    @Test
    void tauchenWithoutPersistenceHasTheNormalTable() {
        MarkovChain chain = new Autoregression(0, 2).tauchen(3, 2).chain();
        assertThat(chain.stationary()).containsExactly(new double[] {0.158655, 0.682689, 0.158655}, within(1e-6));
    }
}

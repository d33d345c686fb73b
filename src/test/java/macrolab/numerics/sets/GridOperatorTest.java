package macrolab.numerics.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;

/** Asset prices in logarithms, x = a + b E x′ for each of two values, whose bounded solutions are known. */
class GridOperatorTest {
    private static GridOperator swept(double weight, int sweeps) {
        GridOperator operator = new GridOperator(
                new GridOperator.Economy() {
                    @Override
                    public int shocks() {
                        return 2;
                    }

                    @Override
                    public int nodes() {
                        return 1;
                    }

                    @Override
                    public GridOperator.Period period(int shock, int node) {
                        return later -> Optional.of(Vectors.tabulate(
                                2,
                                side -> Math.exp((shock == side ? 0.05 : -0.05)
                                        + weight * Math.log(later[2 * side][0] * later[2 * side + 1][0]) / 2)));
                    }
                },
                (shock, node) -> new BoxMap.Box(new Interval(0.5, 2), new Interval(0.5, 2)));
        IntStream.range(0, sweeps).forEach(any -> operator.sweep(Monitor.NONE));
        return operator;
    }

    @Test
    void aUniqueEquilibriumIsClosedInOnAtTheRateOfDiscount() {
        Interval set = swept(0.9, 50).set(0, 0).range(0);
        assertThat(set.contains(Interval.of(Math.exp(0.05)))).isTrue();
        assertThat(Math.log(set.high() / set.low())).isCloseTo(Math.log(4) * Math.pow(0.9, 50), withinPercentage(25));
    }

    @Test
    void aContinuumOfEquilibriaStays() {
        assertThat(swept(1.1, 50).set(1, 0).range(1).width()).isGreaterThan(1.4);
    }
}

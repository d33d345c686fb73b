package macrolab.models.taxgrowth;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import macrolab.numerics.Interval;

/** The rectangle of capital and consumption in which equilibria are looked for. */
record Window(Interval capital, Interval consumption) {
    /** Round numbers with some room about all the steady states. */
    static Window around(List<SteadyState> steadyStates, double room) {
        return new Window(
                widened(steadyStates, SteadyState::capital, 0.06 * room, 0.05 * room),
                widened(steadyStates, SteadyState::consumption, 0.1 * room, 0.08 * room));
    }

    boolean holds(double k, double c) {
        return capital.meets(Interval.of(k)) && consumption.meets(Interval.of(c));
    }

    private static Interval widened(
            List<SteadyState> steadyStates, ToDoubleFunction<SteadyState> value, double below, double above) {
        DoubleSummaryStatistics values =
                steadyStates.stream().mapToDouble(value).summaryStatistics();
        return new Interval(
                rounded(values.getMin() * Math.exp(-below), RoundingMode.FLOOR),
                rounded(values.getMax() * Math.exp(above), RoundingMode.CEILING));
    }

    private static double rounded(double number, RoundingMode mode) {
        return BigDecimal.valueOf(number).round(new MathContext(2, mode)).doubleValue();
    }
}

package macrolab.models.taxgrowth;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.numerics.Interval;

/** The rectangle of capital and consumption in which equilibria are looked for. */
record Window(Interval capital, Interval consumption) {
    /** Round numbers with some room about all the steady states. */
    static Window around(List<SteadyState> steadyStates, double room) {
        return new Window(
                widened(steadyStates, SteadyState::capital, 0.06 * room, 0.05 * room),
                widened(steadyStates, SteadyState::consumption, 0.1 * room, 0.08 * room));
    }

    /** With consumption stretched to hold some equilibria. */
    Window holding(Stream<Shooting.Point> points) {
        DoubleSummaryStatistics found =
                points.mapToDouble(Shooting.Point::consumption).summaryStatistics();
        return found.getCount() == 0
                ? this
                : new Window(capital, consumption.hull(roundedOut(0.99 * found.getMin(), 1.01 * found.getMax())));
    }

    private static Interval widened(
            List<SteadyState> steadyStates, ToDoubleFunction<SteadyState> value, double below, double above) {
        DoubleSummaryStatistics values =
                steadyStates.stream().mapToDouble(value).summaryStatistics();
        return roundedOut(values.getMin() * Math.exp(-below), values.getMax() * Math.exp(above));
    }

    private static Interval roundedOut(double low, double high) {
        return new Interval(rounded(low, RoundingMode.FLOOR), rounded(high, RoundingMode.CEILING));
    }

    private static double rounded(double number, RoundingMode mode) {
        return BigDecimal.valueOf(number).round(new MathContext(2, mode)).doubleValue();
    }
}

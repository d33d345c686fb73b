package macrolab.experiment;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The form of a parameter's value. */
public sealed interface Shape {
    /** The dimension that a list of this shape runs along. */
    default Optional<Dimension> along() {
        if (this instanceof OneOrEach each) {
            return Optional.of(each.dimension());
        } else if (this instanceof Each each) {
            return Optional.of(each.dimension());
        }
        return this instanceof Shares shares ? Optional.of(shares.dimension()) : Optional.empty();
    }

    /** One number. */
    record Real() implements Shape {}

    /** One whole number. */
    record Whole() implements Shape {}

    /** One number, or {@link Value#automatic()}. */
    record OrAutomatic() implements Shape {}

    /** One of some words. */
    record Choice(List<Option> options) implements Shape {}

    /** A word of a {@link Choice}, and what people see for it. */
    record Option(String word, String label) {}

    /** One number for all entries of a dimension, or one for each. */
    record OneOrEach(Dimension dimension) implements Shape {}

    /** A list along a dimension. */
    record Each(Dimension dimension) implements Shape {}

    /**
     * A list, which may be empty, with one entry a year. While it lasts, it takes the place of another parameter.
     *
     * @param chart the id of the figure that it can be drawn on
     */
    record Yearly(Parameter replaces, int limit, String chart, InForce inForce) implements OverTime {
        @Override
        public String period() {
            return "year";
        }
    }

    /**
     * A list, which may be empty, that sets a variable or a shock from the first period. Its chart shows what holds after it.
     *
     * @param factor what the chart multiplies the values by
     * @param unit of the chart; may be empty
     */
    record ByPeriod(int limit, String chart, String period, double factor, String unit) implements OverTime {}

    /** A list with one entry a period, which can be drawn. */
    sealed interface OverTime extends Shape {
        /** The most entries. */
        int limit();

        /** The id of the figure that it can be drawn on. */
        String chart();

        /** Such as "year". */
        String period();
    }

    /** What a {@link Yearly} list stands for in a reform, in the years that it gives and after them. */
    interface InForce {
        List<Double> byYear(Settings baseline, Settings reform, int years);
    }

    /** A list along a dimension that sums to 1. */
    record Shares(Dimension dimension) implements Shape {}

    /** A square matrix whose rows sum to 1 or, if {@code per} is given, also one such matrix for each entry of it. */
    record Transitions(Dimension dimension, @Nullable Dimension per) implements Shape {}
}

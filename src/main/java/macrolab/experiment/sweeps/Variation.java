package macrolab.experiment.sweeps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Numbers;

/** Evenly spaced values of one parameter, ends included. */
public record Variation(Parameter parameter, double from, double to, int count) {
    public static final int COUNT_LIMIT = 501;

    /** Refuses a variation that is not a list of valid numbers for its parameter. */
    public Variation {
        String key = parameter.key();
        if (!parameter.sweepable()) {
            throw new BadInputException(key + " cannot be swept: it is " + parameter.allowed() + ".");
        }
        for (double end : List.of(from, to)) {
            if (!parameter.range().contains(end)) {
                throw new BadInputException("The sweep of " + key + " reaches " + Format.exact(end)
                        + "; it must be a number " + parameter.range() + ".");
            }
        }
        if (count < 1 || count > COUNT_LIMIT) {
            throw new BadInputException(
                    "The sweep of " + key + " has " + count + " points; it must have from 1 to " + COUNT_LIMIT + ".");
        }
        if ((count == 1) != (from == to)) {
            throw new BadInputException("The sweep of " + key + " from " + Format.exact(from) + " to "
                    + Format.exact(to) + " has " + Format.plural(count, "point")
                    + "; different ends need at least 2, and equal ends just 1.");
        }
    }

    /** Rounded to 12 digits, so that a point is the number a person would type. */
    public double value(int index) {
        return count == 1
                ? from
                : BigDecimal.valueOf(from)
                        .multiply(BigDecimal.valueOf(count - 1L - index))
                        .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)))
                        .divide(BigDecimal.valueOf(count - 1L), new MathContext(12))
                        .doubleValue();
    }

    /** The index of the value nearest to a number. */
    public int nearest(double number) {
        return count == 1
                ? 0
                : (int) Math.max(0, Math.min(count - 1, Math.rint((number - from) / (to - from) * (count - 1))));
    }

    /** The index of the value that is this many places from the smallest. */
    int ascending(int rank) {
        return from <= to ? rank : count - 1 - rank;
    }

    Numbers ascendingValues() {
        return Numbers.tabulate(count, rank -> value(ascending(rank)));
    }

    Axis axis() {
        return Axis.of(parameter.label(), parameter.unit());
    }
}

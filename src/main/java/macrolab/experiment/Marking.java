package macrolab.experiment;

import java.util.OptionalDouble;
import org.apiguardian.api.API;

/** What counts as the right answer to a lesson's question. */
@API(status = API.Status.INTERNAL)
public sealed interface Marking {
    /** For the teacher to judge. */
    record Free() implements Marking {}

    /** The place of the right choice, from 0. */
    record Choice(int right) implements Marking {}

    /**
     * A number.
     *
     * @param value a field of a {@link Template}, or a number written out
     * @param tolerance how far off an answer may be, in the unit
     */
    record Amount(String value, double tolerance, String unit) implements Marking {
        public OptionalDouble solved(Experiment experiment, Report report) {
            return Template.number(value, experiment, report);
        }

        /** Such as "3.94% of wealth, give or take 0.05". */
        public String told(Experiment experiment, Report report) {
            int decimals = tolerance == 0 ? 6 : (int) Math.max(0, Math.ceil(-Math.log10(tolerance)) + 1);
            return solved(experiment, report).stream()
                    .mapToObj(number -> Format.typeset(Format.fixed(number, decimals))
                            + (unit.isEmpty() || unit.startsWith("%") ? "" : " ") + unit + ", give or take "
                            + Format.exact(tolerance))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "The question's number, " + value + ", has no value in this result."));
        }
    }
}

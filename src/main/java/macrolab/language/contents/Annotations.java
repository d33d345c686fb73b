package macrolab.language.contents;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import macrolab.experiment.Format;

/**
 * What a file says about its own display, in comments that start with "//!". Dynare ignores them, and they travel with
 * the text.
 *
 * @param title may be empty, as may the source
 * @param sliders the ends of some parameters' sliders
 * @param policy the parameters to put first
 * @param charts the variables to chart, in order
 * @param phase the two variables of the phase diagram, or none
 */
public record Annotations(
        String title,
        String source,
        Period period,
        Map<String, Ends> sliders,
        List<String> policy,
        Map<String, Unit> charts,
        List<String> phase,
        List<Expectation> expectations) {
    public static final String MARK = "//!";

    /** A bound that a variable must keep for the equations to mean anything. */
    public record Expectation(String variable, boolean above, double bound) {
        public boolean metBy(double level) {
            return above ? level > bound : level < bound;
        }

        public String condition() {
            return variable + (above ? " > " : " < ") + Format.exact(bound);
        }
    }

    /** The ends of a slider. */
    public record Ends(double low, double high) {
        public boolean usable() {
            return high - low > 1e-90 && high - low < 1e90;
        }
    }

    /** The length of a period. */
    public enum Period {
        PERIOD(0),
        MONTH(12),
        QUARTER(4),
        YEAR(1),
        GENERATION(0);

        private final int perYear;

        Period(int perYear) {
            this.perYear = perYear;
        }

        /** Empty if the period has no stated length. */
        public OptionalInt perYear() {
            return perYear == 0 ? OptionalInt.empty() : OptionalInt.of(perYear);
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How a variable is charted. */
    public enum Unit {
        /** As the model has it. */
        LEVEL,
        /** Percent of its steady state; for a variable whose steady state is 0, times 100. */
        PERCENT,
        /** Percent, for a variable that is a log. */
        LOG,
        /** Times 100. */
        POINTS,
        /** Times 100 and the periods in a year. */
        ANNUALISED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The text with one slider's ends set. */
    public static String withSlider(String text, String parameter, Ends ends) {
        String entry = parameter + " " + Format.exact(ends.low()) + " " + Format.exact(ends.high());
        // A line may set other sliders too, which must stay.
        Matcher present = Pattern.compile("(?m)^([ \\t]*+//![ \\t]*+slider\\b.*?[ \\t,])" + Pattern.quote(parameter)
                        + "([ \\t,]+-?[\\d.][\\d.eE-]*){2}")
                .matcher(text);
        return present.find()
                ? present.replaceAll(found -> Matcher.quoteReplacement(found.group(1) + entry))
                : replacing(text, "slider[ \\t]+" + Pattern.quote(parameter), List.of("slider " + entry));
    }

    /** The text with the choice of charts set. */
    public static String withCharts(String text, Period period, Map<String, Unit> charts, List<String> phase) {
        List<String> chosen = charts.entrySet().stream()
                .map(chart -> "chart " + chart.getKey() + " " + chart.getValue().word())
                .toList();
        String dated =
                replacing(text, "period", period == Period.PERIOD ? List.of() : List.of("period " + period.word()));
        return replacing(
                replacing(dated, "chart", chosen),
                "phase",
                phase.isEmpty() ? List.of() : List.of("phase " + String.join(" ", phase)));
    }

    /** New lines stand where the first old one stood, or else at the end, where they move no line number. */
    private static String replacing(String text, String start, List<String> lines) {
        Matcher old = Pattern.compile("^[ \\t]*" + MARK + "[ \\t]*" + start + "\\b.*\\n?", Pattern.MULTILINE)
                .matcher(text);
        String written = lines.stream().map(line -> MARK + " " + line + "\n").collect(joining());
        if (!old.find()) {
            return text + (text.endsWith("\n") || lines.isEmpty() ? "" : "\n") + written;
        }
        int first = old.start();
        return new StringBuilder(old.replaceAll("")).insert(first, written).toString();
    }
}

package macrolab.models.equations.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import macrolab.experiment.Format;
import macrolab.experiment.Shape;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Chart;
import macrolab.language.contents.Annotations.Unit;
import macrolab.language.contents.ChartChoice;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import org.apache.commons.lang3.StringUtils;

/** Which of a file's variables are charted, in what units, and under which names. */
public final class Display {
    private static final int LONGEST_ID = 30;
    private static final int LONGEST_LABEL = 48;

    /** A steady state this near zero has no percent. */
    private static final double NO_LEVEL = 1e-8;

    private final ModelFile file;
    private final List<String> names;
    private final ChartChoice choice;
    private final List<Integer> charted;
    private final List<String> variableIds;
    private final List<String> shockIds;

    public Display(ModelFile file) {
        this.file = file;
        names = file.variables().stream().map(Symbol::name).toList();
        choice = ChartChoice.of(file);
        charted = choice.units().keySet().stream().map(names::indexOf).toList();
        variableIds = ids(file.variables());
        shockIds = ids(file.shocks());
    }

    /** Ids name exported files, so they have only small letters and digits, and differ even where names differ by case. */
    private static List<String> ids(List<Symbol> symbols) {
        Set<String> ids = new LinkedHashSet<>();
        for (Symbol symbol : symbols) {
            String plain =
                    StringUtils.left(symbol.name().toLowerCase(Locale.ROOT).replace("_", ""), LONGEST_ID);
            String id = plain;
            for (int copy = 2; id.isEmpty() || !ids.add(id); copy++) {
                id = plain + copy;
            }
        }
        return List.copyOf(ids);
    }

    /** The long name without its article, or else the name as it is written. */
    public static String label(Symbol symbol) {
        return symbol.longName().isBlank()
                ? symbol.name()
                : Format.capitalised(shortened(symbol).replaceFirst("^([Tt]he|An?) ", ""));
    }

    /** The label inside a sentence. */
    public static String phrase(Symbol symbol) {
        String words = shortened(symbol);
        // An abbreviation such as GDP keeps its capitals.
        return symbol.longName().isBlank() || !words.matches("(\\p{Lu}\\p{Ll}|A ).*")
                ? words
                : StringUtils.uncapitalize(words);
    }

    private static String shortened(Symbol symbol) {
        return StringUtils.abbreviate(symbol.label(), "…", LONGEST_LABEL);
    }

    /** The indices of the variables that have charts. */
    public List<Integer> charted() {
        return charted;
    }

    /** Such as "quarter". */
    public String period() {
        return file.annotations().period().word();
    }

    public String drawingOfShock(int shock) {
        return "draw-shock-" + shockIds.get(shock);
    }

    /** A path is drawn before any steady state is known, so a variable that is charted in percent is drawn in levels. */
    public Shape.ByPeriod drawingOfVariable(int variable, int limit) {
        Unit unit = switch (unit(variable)) {
            case PERCENT -> Unit.LEVEL;
            case LOG -> Unit.POINTS;
            default -> unit(variable);
        };
        Measuring level = level(unit, 0);
        return new Shape.ByPeriod(limit, "draw-" + variableIds.get(variable), period(), level.factor(), level.unit());
    }

    String id(int variable) {
        return variableIds.get(variable);
    }

    String shockId(int shock) {
        return shockIds.get(shock);
    }

    String label(int variable) {
        return label(file.variables().get(variable));
    }

    String phrase(int variable) {
        return phrase(file.variables().get(variable));
    }

    Axis time(String since) {
        return Chart.whole(Format.capitalised(period()) + "s" + since, "");
    }

    /** The two variables of the phase diagram, or none if the file has only one. */
    List<Integer> phase() {
        return choice.phase().stream().map(names::indexOf).toList();
    }

    /**
     * A change of units: factor × (value − origin).
     *
     * @param unit may be empty
     */
    record Measuring(double factor, double origin, String unit) {
        double of(double value) {
            return factor * (value - origin);
        }

        Numbers of(double[] values) {
            return Numbers.tabulate(values.length, t -> of(values[t]));
        }

        /** A size as it reads in a sentence. */
        String spoken(double value) {
            String size = Format.significant(Math.abs(of(value)), 2);
            return size
                    + (unit.isEmpty() || unit.startsWith("%") ? "" : " ")
                    + (size.equals("1") ? unit.replace("points", "point") : unit);
        }
    }

    /** For a distance from the steady state. */
    Measuring change(int variable, double steady) {
        return switch (unit(variable)) {
            case LEVEL -> new Measuring(1, 0, "");
            case PERCENT -> new Measuring(Math.abs(steady) < NO_LEVEL ? 100 : 100 / Math.abs(steady), 0, "%");
            case LOG -> new Measuring(100, 0, "%");
            case POINTS -> new Measuring(100, 0, "points");
            case ANNUALISED -> new Measuring(100 * periodsPerYear(), 0, "points a year");
        };
    }

    /** For a level along a path. Percent is counted from a reference. */
    Measuring level(int variable, double reference) {
        return level(unit(variable), reference);
    }

    /** A rate near one is taken to be gross. */
    private Measuring level(Unit unit, double reference) {
        double gross = unit == Unit.ANNUALISED && reference > 0.9 ? 1 : 0;
        return switch (unit) {
            case LEVEL -> new Measuring(1, 0, "");
            case PERCENT ->
                new Measuring(
                        Math.abs(reference) < NO_LEVEL ? 100 : 100 / Math.abs(reference),
                        reference,
                        "% from the baseline");
            case LOG -> new Measuring(100, reference, "% from the baseline");
            case POINTS -> new Measuring(100, 0, "%");
            case ANNUALISED -> new Measuring(100 * periodsPerYear(), gross, "% a year");
        };
    }

    private Unit unit(int variable) {
        return choice.units().getOrDefault(names.get(variable), ChartChoice.usualUnit(file));
    }

    /** Most files are quarterly, and few say so. */
    private int periodsPerYear() {
        return file.annotations().period().perYear().orElse(4);
    }
}

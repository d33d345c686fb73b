package macrolab.experiment.labels;

import java.util.regex.Pattern;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Table;

/** Marks the symbols in our own labels, such as the K of "Capital K", so that exports set them in italics. */
public final class OwnSymbols {
    private static final String ALONE = "(?<![\\p{L}\\d'’.$\\\\_-])%s′?(?![\\p{L}\\d$_-]|\\.\\p{L})";

    /** "a", "A" and "I" are words. */
    private static final Pattern ANY = Pattern.compile(ALONE.formatted("[b-zB-HJ-Z]"));

    /** Names and notes may hold a user's "Plan B". */
    private static final Pattern LOWER_CASE = Pattern.compile(ALONE.formatted("[b-z]"));

    private OwnSymbols() {}

    public static Figure marked(Figure figure) {
        Figure titled = figure.labelled(mark(figure.title(), ANY), marked(figure.x()), marked(figure.y()));
        return (Figure) Renaming.of(titled.noted(inName(figure.note())), OwnSymbols::inName);
    }

    public static Table marked(Table table) {
        return (Table) Renaming.of(table.noted(inName(table.note())), OwnSymbols::inName);
    }

    private static Axis marked(Axis axis) {
        return new Axis(mark(axis.label(), ANY), axis.unit(), axis.scale());
    }

    private static String inName(String name) {
        return mark(name, LOWER_CASE);
    }

    /** A label with a dollar sign has marked its own, or names an amount that a mark would pair with. */
    private static String mark(String label, Pattern symbol) {
        return label.contains("$") ? label : symbol.matcher(label).replaceAll("\\$$0\\$");
    }
}

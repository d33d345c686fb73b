package macrolab.experiment.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Table;

/** Gives other names to an exhibit's series, categories, rows and columns. */
public final class Renaming {
    private Renaming() {}

    /** Names are replaced whole, or where they lead or end a longer one, as in "Baseline (Gini 0.8)". */
    public static Exhibit of(Exhibit exhibit, Map<String, String> names) {
        return names.isEmpty() ? exhibit : of(exhibit, name -> renamed(name, names));
    }

    static Exhibit of(Exhibit exhibit, UnaryOperator<String> name) {
        if (exhibit instanceof LineFigure figure) {
            return figure.withLines(figure.lines().stream()
                            .map(line -> line.named(name.apply(line.name())))
                            .toList())
                    .withBands(figure.bands().stream()
                            .map(band -> new LineFigure.Band(
                                    name.apply(band.name()), band.ink(), band.x(), band.low(), band.high()))
                            .toList());
        } else if (exhibit instanceof BarFigure figure) {
            List<BarFigure.Bars> series = figure.series().stream()
                    .map(bars -> new BarFigure.Bars(name.apply(bars.name()), bars.ink(), bars.values(), bars.gaining()))
                    .toList();
            List<String> categories = figure.categories().stream().map(name).toList();
            return new BarFigure(
                    figure.id(), figure.title(), figure.note(), figure.x(), categories, figure.y(), series);
        } else if (exhibit instanceof Table table) {
            return new Table(
                    table.id(),
                    table.title(),
                    table.note(),
                    table.header().stream().map(name).toList(),
                    table.rows().stream().map(row -> relabelled(row, name)).toList());
        }
        return exhibit;
    }

    /** Whether a name is the given one, or that with more after it, such as a unit or a Gini coefficient. */
    public static boolean startsWith(String name, String given) {
        return name.equals(given)
                || Stream.of(" (", ": ", ", ").anyMatch(separator -> name.startsWith(given + separator));
    }

    private static String renamed(String name, Map<String, String> names) {
        return names.entrySet().stream()
                .filter(entry -> startsWith(name, entry.getKey()) || name.endsWith(": " + entry.getKey()))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .map(entry -> startsWith(name, entry.getKey())
                        ? entry.getValue() + name.substring(entry.getKey().length())
                        : name.substring(0, name.length() - entry.getKey().length()) + entry.getValue())
                .orElse(name);
    }

    private static Table.Row relabelled(Table.Row row, UnaryOperator<String> name) {
        List<Table.Cell> cells = new ArrayList<>(row.cells());
        if (cells.get(0) instanceof Table.Text label) {
            cells.set(0, Table.text(name.apply(label.shown())));
        }
        return new Table.Row(row.level(), cells);
    }
}

package macrolab.exports.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.HistogramViews;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.ListedExhibit;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.labels.Renaming;
import macrolab.experiment.parameters.Declarations;

/** Cuts a chart down to some series, and a table to some rows, columns and digits. */
public final class ChosenParts {
    private ChosenParts() {}

    /** The names of a chart's series. */
    public static List<String> series(Exhibit exhibit) {
        Stream<String> names = Stream.empty();
        if (exhibit instanceof LineFigure figure) {
            names = Stream.concat(
                    figure.lines().stream().map(LineFigure.Line::name),
                    figure.bands().stream().map(LineFigure.Band::name));
        } else if (exhibit instanceof BarFigure figure) {
            names = figure.series().stream().map(BarFigure.Bars::name);
        }
        return names.filter(name -> !name.isEmpty()).distinct().toList();
    }

    /** Those that are left of some charts. */
    public static List<String> series(List<Exhibit> figures, ListedExhibit.Parts parts) {
        return ofFigures(figures, parts.series()).stream()
                .flatMap(figure -> series(figure).stream())
                .toList();
    }

    /** The labels of a table's rows, other than its headings. */
    public static List<String> rows(Table table) {
        return table.rows().stream()
                .filter(row -> row.level() != Table.Level.HEADING)
                .map(ChosenParts::label)
                .distinct()
                .toList();
    }

    public static List<String> columns(Table table) {
        return table.header().subList(1, table.header().size());
    }

    /** Panels lose the series that are not named. One that has none of those named, such as a chart by fifth, stays whole. */
    static List<Exhibit> ofFigures(List<Exhibit> figures, List<String> wanted) {
        List<String> all = figures.stream()
                .flatMap(figure -> series(figure).stream())
                .distinct()
                .toList();
        wanted.forEach(name -> matching("series", name, all));
        return figures.stream().map(figure -> only(figure, wanted)).toList();
    }

    public static Table ofTable(Table whole, ListedExhibit.Parts parts, Model model) {
        List<Integer> columns = new ArrayList<>(List.of(0));
        (parts.columns().isEmpty()
                        ? columns(whole).stream()
                        : parts.columns().stream().flatMap(name -> matching("column", name, columns(whole)).stream()))
                .forEach(name -> columns.add(1 + columns(whole).indexOf(name)));
        List<Table.Row> rows = parts.rows().isEmpty()
                ? kept(whole, (heading, row) -> parts.diagnostics() || !diagnostic(heading, row, model))
                : named(whole, parts.rows(), model);
        return new Table(
                whole.id(),
                whole.title(),
                whole.note(),
                columns.stream().map(whole.header()::get).toList(),
                rows.stream()
                        .map(row -> new Table.Row(
                                row.level(),
                                columns.stream()
                                        .map(column -> rounded(
                                                row.cells().get(column),
                                                column == 0 ? OptionalInt.empty() : parts.digits()))
                                        .toList()))
                        .toList());
    }

    private static Exhibit only(Exhibit exhibit, List<String> wanted) {
        Set<String> kept = wanted.stream()
                .flatMap(name -> candidates(name, series(exhibit)).stream())
                .collect(Collectors.toSet());
        if (kept.isEmpty()) {
            return exhibit;
        } else if (exhibit instanceof BarFigure bars) {
            return bars.withSeries(bars.series().stream()
                    .filter(series -> kept.contains(series.name()))
                    .toList());
        }
        LineFigure figure = (LineFigure) exhibit;
        return HistogramViews.withOnly(
                        figure,
                        line -> line.name().isEmpty()
                                || line.style() == LineFigure.Style.GUIDE
                                || kept.contains(line.name()))
                .withBands(figure.bands().stream()
                        .filter(band -> kept.contains(band.name()))
                        .toList());
    }

    /** A name is a row's label, a heading for all under it, or the key of a result or a parameter. */
    private static List<Table.Row> named(Table table, List<String> wanted, Model model) {
        Map<String, String> byKey = new HashMap<>();
        model.measures().forEach(measure -> byKey.put(measure.key(), measure.labelWithUnit()));
        if (table.id().equals(CalibrationTables.ID)) {
            model.parameters().forEach(parameter -> byKey.put(parameter.key(), CalibrationTables.label(parameter)));
        }
        List<String> all =
                table.rows().stream().map(ChosenParts::label).distinct().toList();
        List<String> labels = wanted.stream()
                .flatMap(name ->
                        matching("row", all.contains(name) ? name : byKey.getOrDefault(name, name), all).stream())
                .toList();
        List<Table.Row> rows = kept(table, (heading, row) -> labels.contains(heading) || labels.contains(row));
        // Rows under headings must stay there; others come in the order asked for.
        return rows.stream().anyMatch(row -> row.level() == Table.Level.HEADING)
                ? rows
                : rows.stream()
                        .sorted(Comparator.comparingInt(row -> labels.indexOf(label(row))))
                        .toList();
    }

    /** The rows that pass a test of their heading and label, with the headings that still have any. */
    private static List<Table.Row> kept(Table table, BiPredicate<String, String> test) {
        List<Table.Row> rows = new ArrayList<>();
        Optional<Table.Row> heading = Optional.empty();
        boolean headed = false;
        for (Table.Row row : table.rows()) {
            if (row.level() == Table.Level.HEADING) {
                heading = Optional.of(row);
                headed = false;
            } else if (test.test(heading.map(ChosenParts::label).orElse(""), label(row))) {
                if (!headed) {
                    heading.ifPresent(rows::add);
                }
                headed = true;
                rows.add(row);
            }
        }
        return rows;
    }

    private static boolean diagnostic(String heading, String row, Model model) {
        return heading.equals(Declarations.COMPUTATION)
                || model.measures().stream()
                        .anyMatch(measure ->
                                measure.diagnostic() && measure.labelWithUnit().equals(row));
    }

    private static List<String> matching(String noun, String name, List<String> all) {
        List<String> found = candidates(name, all);
        if (found.isEmpty()) {
            throw new BadInputException("There is no " + noun + " “" + Format.brief(name) + "”. It has "
                    + (all.isEmpty()
                            ? "none"
                            : Format.some(
                                    all.stream().map(each -> "“" + each + "”").toList(), 8)) + ".");
        }
        return found;
    }

    /** The name itself or, failing that, those that go on from it with a unit or a detail. */
    private static List<String> candidates(String name, List<String> all) {
        return all.contains(name)
                ? List.of(name)
                : all.stream()
                        .filter(each -> each.equalsIgnoreCase(name) || Renaming.startsWith(each, name))
                        .toList();
    }

    private static Table.Cell rounded(Table.Cell cell, OptionalInt digits) {
        return digits.isPresent() && cell instanceof Table.Amount amount
                ? Table.number(amount.value(), digits.getAsInt())
                : cell;
    }

    private static String label(Table.Row row) {
        return row.cells().get(0).shown();
    }
}

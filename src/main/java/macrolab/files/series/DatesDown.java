package macrolab.files.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.files.cells.Line;

/** The series of a table with a column of dates: a column for each, or one column of values beside labels, as in SDMX. */
final class DatesDown {
    private static final Pattern VALUE = Pattern.compile("((obs[ _]|observation[ _])?value|wert|valeur)(:.*)?");

    /** What varies along one series, or is told by its dates. */
    private static final Pattern NO_LABEL = Pattern.compile(
            ".*(flag|status|conf|symbol|note|comment|update|decimals|terminated|freq|time|date|period|break).*|year|month|quarter|key|vector|coordinate");

    private final DatedTable table;

    private DatesDown(DatedTable table) {
        this.table = table;
    }

    static List<Labelled> seriesOf(DatedTable table) {
        return new DatesDown(table)
                .series().stream()
                        .map(one -> table.saysChanges() ? one.asChanges() : one)
                        .map(one -> table.remarks().stream()
                                .findFirst()
                                .map(one::remarking)
                                .orElse(one))
                        .toList();
    }

    private List<Labelled> series() {
        List<Integer> named = table.columns().stream()
                .filter(column -> VALUE.matcher(table.name(column).toLowerCase(Locale.ROOT))
                        .matches())
                .toList();
        List<Integer> numeric = table.columns().stream()
                .filter(table::numeric)
                .filter(column -> !table.name(column).matches("(?i)time[ _]period|year|month|quarter|.*_(flags?|code)"))
                .toList();
        // Beside codes and dates that repeat, a column named "value" is the only one, whatever else has digits.
        boolean oneColumn = !named.isEmpty()
                && (numeric.size() == 1
                        || table.columns().size() > numeric.size()
                        || table.name(named.get(0)).length() > "value".length());
        List<Integer> values = oneColumn ? named.subList(0, 1) : numeric;
        List<Integer> words = table.columns().stream()
                .filter(column -> !values.contains(column)
                        && !NO_LABEL.matcher(table.name(column).toLowerCase(Locale.ROOT))
                                .matches())
                .toList();
        List<Integer> all = IntStream.range(0, table.rows().size()).boxed().toList();
        boolean datesRepeat = Set.copyOf(table.dates()).size() < all.size();
        List<Integer> apart = words.stream()
                .filter(column -> datesRepeat && varies(all, column))
                .toList();
        Figures figures = table.figures(values::contains);
        Map<List<String>, List<Integer>> groups = all.stream()
                .collect(Collectors.groupingBy(
                        row -> table.rows().get(row).cells(apart), LinkedHashMap::new, Collectors.toList()));
        List<Labelled> series = new ArrayList<>();
        for (List<Integer> rows : groups.values()) {
            Line first = table.rows().get(rows.get(0));
            String said = table.columns().stream()
                    .filter(column -> !values.contains(column) && !varies(rows, column))
                    .map(first::text)
                    .collect(Collectors.joining(" | "));
            for (int column : values) {
                Map<String, String> labels = new LinkedHashMap<>();
                apart.forEach(label -> labels.put(table.name(label), first.text(label)));
                if (values.size() > 1) {
                    labels.put(Labelled.SERIES, table.name(column));
                }
                String name = oneColumn ? subject(first, apart).orElse(table.name(column)) : table.name(column);
                series.add(Labelled.of(
                        name,
                        labels,
                        table.description(column) + " | " + said,
                        rows.stream().map(row -> table.cell(row, column)).toList(),
                        figures));
            }
        }
        return series;
    }

    /** A table of one column of values names its series in words somewhere in each row, or else by a key. */
    private Optional<String> subject(Line row, List<Integer> apart) {
        Stream<Integer> subjects = table.columns().stream()
                .filter(column -> table.name(column)
                        .matches("(?i)title|subject|indicator( name)?|series( name)?|key|series[ _]?(id|key)"));
        return subjects.filter(column -> !apart.contains(column))
                .map(row::text)
                .max(Comparator.comparingInt(String::length))
                .filter(text -> !text.isEmpty());
    }

    private boolean varies(List<Integer> rows, int column) {
        String first = table.rows().get(rows.get(0)).cell(column);
        return rows.stream().anyMatch(row -> !table.rows().get(row).cell(column).equals(first));
    }
}

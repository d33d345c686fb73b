package macrolab.accounts.sources;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Line;
import macrolab.files.series.Dates;
import macrolab.files.series.Figures;
import macrolab.files.series.Series;

/** A table as BEA gives it, from its interactive tables or as a sheet of a section's workbook. Amounts come out in billions. */
final class BeaSheet {
    private static final Pattern TITLE =
            Pattern.compile("Table (\\d+(\\.\\d+)+[A-Z]?)\\.? .*", Pattern.CASE_INSENSITIVE);
    private static final Pattern PERIOD = Pattern.compile("(?i)([12]\\d{3})(?:\\.0+)?(?:[-: ]?([QM]\\d\\d?))?");
    private static final Pattern VINTAGE = Pattern.compile("(?i)(?:revised on:|published) ([a-z]+) \\d+,? (\\d{4})");
    private static final int LINES_BEFORE_HEADING = 20;

    private final Grid grid;
    private final List<Line> lines;
    private final int heading;
    private final int numbers;
    private final String preamble;

    private BeaSheet(Grid grid, int heading) {
        this.grid = grid;
        this.heading = heading;
        lines = grid.lines();
        numbers = lines.get(heading).names().indexOf("line");
        preamble = lines.subList(0, heading).stream()
                .map(line -> String.join(" ", line.cells()).strip())
                .collect(Collectors.joining("\n"));
    }

    static Optional<BeaSheet> in(Grid grid) {
        List<Line> lines = grid.lines();
        return IntStream.range(0, Math.min(lines.size(), LINES_BEFORE_HEADING))
                .filter(i -> lines.get(i).cells().stream()
                                .limit(3)
                                .anyMatch(cell -> cell.strip().equalsIgnoreCase("line"))
                        && lines.get(i).names().stream().anyMatch(PERIOD.asMatchPredicate()))
                .mapToObj(i -> new BeaSheet(grid, i))
                .findFirst();
    }

    /** Such as "October 2015". */
    Optional<String> vintage() {
        return VINTAGE.matcher(preamble).results().findFirst().map(found -> found.group(1) + " " + found.group(2));
    }

    /** Indices, real amounts and quarterly totals are not. */
    boolean inCurrentDollars() {
        return !says("chained|index|percent|not seasonally|per capita|quarterly totals")
                && (says("dollars") || !says("\\["));
    }

    boolean annual() {
        return dates().values().stream().allMatch(date -> date.getMonthValue() == 1);
    }

    NipaTable table(Consumer<String> notices) {
        String number = preamble.lines()
                .map(TITLE::matcher)
                .filter(Matcher::matches)
                .map(title -> NipaTable.number(title.group(1)))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "The table's title, such as \"Table 3.1. Government Current Receipts and Expenditures\", is not above its heading."));
        NavigableMap<Integer, LocalDate> dates = dates();
        int first = dates.firstKey();
        List<Line> rows = lines.subList(heading + 1, lines.size()).stream()
                .filter(line -> line.text(numbers).matches("\\d{1,4}(\\.0+)?"))
                .toList();
        Figures figures = new Figures(grid, rows, column -> column >= first, DecimalMark.UNCLEAR);
        List<Series> series =
                rows.stream().map(row -> series(row, dates, figures)).toList();
        // Billions are printed with a decimal, and millions without.
        boolean millions = says("illions of")
                ? says("millions of")
                : series.stream()
                        .flatMap(any -> any.observations().values().stream())
                        .noneMatch(value -> Math.abs(value % 1) > 0);
        if (!says("illions of")) {
            notices.accept("Table " + number + " does not state its unit; by its decimals it is in "
                    + (millions ? "millions" : "billions") + " of dollars.");
        }
        List<NipaTable.Entry> entries = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            NavigableMap<Integer, Double> values = series.get(i).annualMeans();
            values.replaceAll((year, amount) -> millions ? amount / 1000 : amount);
            entries.add(new NipaTable.Entry(
                    (int) Double.parseDouble(row.text(numbers)),
                    first > numbers + 2 ? NipaTable.code(row.text(numbers + 2)) : "",
                    row.text(numbers + 1),
                    values));
        }
        return new NipaTable(number, entries);
    }

    private Series series(Line row, NavigableMap<Integer, LocalDate> dates, Figures figures) {
        boolean cut = row.cells().size() > dates.firstKey()
                && row.cells().size() <= dates.lastKey()
                && row.equals(lines.get(lines.size() - 1));
        if (cut || row.cells().stream().skip(dates.lastKey() + 1L).anyMatch(cell -> !cell.isBlank())) {
            throw row.fault("does not have a cell for each date; download the table again.");
        }
        NavigableMap<LocalDate, Double> observations = new TreeMap<>();
        dates.forEach((column, date) -> observations.put(date, figures.at(row, column)));
        return new Series(row.text(numbers + 1), observations);
    }

    /** By column. A year may stand over its first quarter only, and the quarter or month in a second row. */
    private NavigableMap<Integer, LocalDate> dates() {
        Line years = lines.get(heading);
        Line next = heading + 1 < lines.size() ? lines.get(heading + 1) : years;
        Line parts = next.text(numbers).matches("(?i)|line") && !next.equals(years) ? next : new Line(0, List.of());
        NavigableMap<Integer, LocalDate> dates = new TreeMap<>();
        String year = "";
        for (int column = numbers + 2;
                column < Math.max(years.cells().size(), parts.cells().size());
                column++) {
            Matcher period = PERIOD.matcher(years.text(column));
            String part = period.matches() && period.group(2) != null ? period.group(2) : parts.text(column);
            if (period.matches() || (!dates.isEmpty() && !(years.text(column) + part).isEmpty())) {
                year = period.matches() ? period.group(1) : years.text(column).isEmpty() ? year : years.text(column);
                LocalDate date = Dates.of(List.of(new Line(years.number(), List.of(written(year, part)))), 0)
                        .get(0)
                        .start();
                if (dates.containsValue(date)) {
                    throw years.fault("has " + (year + " " + part).strip() + " twice.");
                }
                dates.put(column, date);
            }
        }
        if (dates.isEmpty()) {
            throw years.fault("has no years after the lines' descriptions.");
        }
        return dates;
    }

    /** Older tables number their quarters 1 to 4, or I to IV. */
    private String written(String year, String part) {
        int roman = List.of("I", "II", "III", "IV").indexOf(part);
        if (roman >= 0 || part.matches("\\d\\d?")) {
            return year + (says("monthly") ? "M" : "Q") + (roman >= 0 ? String.valueOf(roman + 1) : part);
        }
        return part.matches("[A-Za-z]{3,}") ? part + " " + year : year + part;
    }

    private boolean says(String words) {
        return Pattern.compile(words, Pattern.CASE_INSENSITIVE)
                .matcher(preamble)
                .find();
    }
}

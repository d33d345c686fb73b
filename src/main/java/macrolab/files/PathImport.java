package macrolab.files;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Shape;
import macrolab.files.cells.DecimalMark;
import macrolab.files.series.AnnualRates;
import macrolab.files.series.Choosing;
import macrolab.files.series.Dates;
import macrolab.files.series.Evidence;
import macrolab.files.series.Labelled;
import macrolab.files.series.Quantity;
import macrolab.files.series.Series;
import macrolab.files.series.SeriesReader;

/** Reads a path, one number a period, from a sheet with dates or without. */
final class PathImport {
    private static final Pattern YEAR = Pattern.compile("(?<![\\d.,])(19|20)\\d\\d(?!\\d)");

    private final Sheet sheet;
    private final Parameter parameter;
    private final Consumer<String> notices;

    private PathImport(Sheet sheet, Parameter parameter, Consumer<String> notices) {
        this.sheet = sheet;
        this.parameter = parameter;
        this.notices = notices;
    }

    static List<Double> read(Sheet sheet, Parameter parameter, Consumer<String> notices) {
        PathImport reader = new PathImport(sheet, parameter, notices);
        List<Labelled> dated = SeriesReader.in(sheet.grid(), DecimalMark.UNCLEAR);
        return dated.isEmpty() ? reader.undated(Block.of(sheet)) : reader.dated(dated);
    }

    private List<Double> dated(List<Labelled> all) {
        boolean prices = ofPrices();
        Labelled series = all.size() == 1 ? all.get(0) : chosen(all, prices);
        if (!(parameter.shape() instanceof Shape.Yearly)) {
            Series own = series.series();
            own.observations().forEach((date, value) -> requireFigure(Double.isFinite(value), date.toString()));
            if (own.ofChanges()) {
                throw new BadInputException("The dates are not evenly spaced, but " + parameter.key()
                        + " needs one number for each period.");
            }
            notices.accept("The rows were put in the order of their dates, and each is one period.");
            return List.copyOf(own.observations().values());
        }
        List<Quantity> possible = prices ? new Evidence(series).ofPrices() : new Evidence(series).ofInterest();
        // A path is in percent wherever it is typed, so small rates are taken at their word, and that is said.
        AnnualRates read = AnnualRates.asking(
                series,
                possible.stream().filter(kind -> kind != Quantity.FRACTION).toList(),
                "Say which by heading the column \"price index\", \"annual rate\" or \"monthly change\".");
        NavigableMap<Integer, Double> rates = read.rates();
        if (rates.isEmpty()) {
            throw new BadInputException(
                    "The table has no whole year, but " + parameter.key() + " is one number a year.");
        }
        NavigableMap<LocalDate, Double> observed = series.series().observations();
        boolean annualRates = read.quantity() == Quantity.ANNUAL_RATE
                && observed.size()
                        <= observed.lastKey().getYear() - observed.firstKey().getYear() + 1
                && !series.series().ofChanges();
        IntStream.rangeClosed(
                        annualRates ? observed.firstKey().getYear() : rates.firstKey(),
                        annualRates ? observed.lastKey().getYear() : rates.lastKey())
                .forEach(year -> requireFigure(rates.containsKey(year), String.valueOf(year)));
        notices.accept("The path has " + (rates.size() == 1 ? "the year " : "the years " + rates.firstKey() + " to ")
                + rates.lastKey() + ", from "
                + Format.brief(series.title()) + ": " + read.how() + "."
                + (possible.contains(Quantity.FRACTION) ? " If those are fractions, multiply them by 100." : ""));
        read.notices(rates.keySet()).forEach(notices);
        return List.copyOf(rates.values());
    }

    private Labelled chosen(List<Labelled> all, boolean prices) {
        List<Labelled> named = all.stream()
                .filter((prices ? Choosing.PRICES : Choosing.RATE)::names)
                .toList();
        if (named.size() != 1 || !(parameter.shape() instanceof Shape.Yearly)) {
            throw new BadInputException("The table has " + all.size() + " series ("
                    + Format.some(
                            all.stream()
                                    .map(series -> Format.brief(series.title()))
                                    .toList(),
                            4) + "), but " + parameter.key() + " is one. Keep that one, with its dates.");
        }
        return named.get(0);
    }

    private void requireFigure(boolean present, String when) {
        if (!present) {
            throw new BadInputException("There is no figure for " + when + ", but " + parameter.key()
                    + " needs one for every period. Fill it in, or cut the table there.");
        }
    }

    /** A row or a column, which may be numbered. */
    private List<Double> undated(Block block) {
        requireNoDates();
        List<Double> numbers = numbers(block);
        if (ofPrices() && sheet.lines().get(0).cells().stream().anyMatch(cell -> cell.matches("(?i).*\\bindex\\b.*"))) {
            throw new BadInputException("The heading says that this is an index, but " + parameter.key()
                    + " is in percent a year. Put its years beside it, and it is turned into inflation.");
        } else if (parameter.shape() instanceof Shape.Yearly
                && numbers.size() > 1
                && numbers.stream().allMatch(rate -> rate != 0 && Math.abs(rate) < 0.2)) {
            notices.accept("The path is in percent a year. If its numbers are fractions, multiply them by 100.");
        }
        return numbers;
    }

    private boolean ofPrices() {
        return parameter.shape() instanceof Shape.Yearly path
                && path.replaces().key().equals("inflation");
    }

    /** Labels that hold a month, or the same year twice, are dates in a form that was not read. Their rows are not years. */
    private void requireNoDates() {
        List<String> labels = sheet.lines().stream()
                .map(line -> String.join(
                        " ", line.cells().subList(0, Math.max(0, line.cells().size() - 1))))
                .toList();
        List<String> years = labels.stream()
                .flatMap(label -> YEAR.matcher(label).results().limit(1))
                .map(MatchResult::group)
                .toList();
        long months = labels.stream()
                .filter(label -> Stream.of(label.split("\\P{L}+", -1))
                        .anyMatch(word -> Dates.month(word).isPresent()))
                .count();
        if (parameter.shape() instanceof Shape.Yearly
                && (months > 2 || Set.copyOf(years).size() < years.size())) {
            throw new BadInputException(
                    "The rows seem to be months or quarters, but their dates cannot be read. Write them as in 1979-10, or give one number a year.");
        }
    }

    private List<Double> numbers(Block block) {
        if (sheet.splitAtCommas()
                && block.width() == 2
                && block.columnLabels().isEmpty()
                && block.rows().stream()
                        .allMatch(line -> String.join(",", line.cells()).matches("[+-]?\\d+,\\d+%?"))) {
            return withDecimalCommas(block);
        }
        List<List<Double>> rows = block.numbers(parameter.percent());
        List<List<Double>> columns = ValueImport.columns(rows);
        if (columns.size() == 1) {
            requireEveryYear(block);
        }
        if (rows.size() == 1 || columns.size() == 1) {
            return rows.size() == 1 ? rows.get(0) : columns.get(0);
        }
        return Stream.of(columns, rows)
                .filter(lines -> lines.size() == 2 && lines.stream().anyMatch(PathImport::consecutive))
                .map(lines -> lines.get(consecutive(lines.get(0)) ? 1 : 0))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "The table has " + block.shape() + ", but " + parameter.key()
                                        + " is one number a year: give one column, alone or beside a column of years that rise by one."));
    }

    /** "2,5" above "3,5" is two numbers, unless the first parts count the rows and no heading shows that there is one column. */
    private List<Double> withDecimalCommas(Block block) {
        boolean headed = !sheet.lines().get(0).equals(block.rows().get(0));
        if (!headed && (block.height() == 1 || block.numbersItsRows())) {
            String first = String.join(",", block.rows().get(0).cells());
            throw new BadInputException(
                    "\"" + first
                            + "\" could be one number with a decimal comma, or two numbers. Write decimal points, or put a heading above each column.");
        }
        requireEveryYear(block);
        notices.accept("The commas were read as decimal commas.");
        return block.rows().stream()
                .map(line -> TypedValue.number(String.join(",", line.cells()), parameter.percent())
                        .orElseThrow())
                .toList();
    }

    /** With no years to go by, a skipped row would move every later entry a year forward. */
    private void requireEveryYear(Block block) {
        for (int i = 1; i < block.height(); i++) {
            int missing = block.rows().get(i - 1).number() + 1;
            if (block.rows().get(i).number() != missing) {
                throw new BadInputException("Row " + missing + " has no number, but " + parameter.key()
                        + " needs one for every year. Fill it in, or remove the row.");
            }
        }
    }

    private static boolean consecutive(List<Double> years) {
        return years.get(0) % 1 == 0
                && IntStream.range(0, years.size()).allMatch(i -> years.get(i) == years.get(0) + i);
    }
}

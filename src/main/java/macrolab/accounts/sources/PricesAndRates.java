package macrolab.accounts.sources;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.files.DataFile;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.FileFault;
import macrolab.files.series.AnnualRates;
import macrolab.files.series.Choosing;
import macrolab.files.series.Evidence;
import macrolab.files.series.Labelled;
import macrolab.files.series.Quantity;
import org.apache.commons.lang3.StringUtils;

/**
 * Inflation and a short interest rate, in percent a year, for the years that have both.
 *
 * @param note says where they are from, and how they were read
 */
public record PricesAndRates(
        String note,
        NavigableMap<Integer, Double> inflation,
        NavigableMap<Integer, Double> billRate,
        List<AnnualRates> sources) {
    public static PricesAndRates read(DataFile prices, DataFile rate) {
        return read(prices, rate, Answers.NONE);
    }

    /**
     * Reads both files.
     *
     * @throws BadInputException that names the option, where a file can be read in several ways
     */
    public static PricesAndRates read(DataFile prices, DataFile rate, Answers answers) {
        requireMatches(List.of(prices, rate), answers);
        AnnualRates level = read(prices, Choosing.PRICES, answers);
        AnnualRates interest = read(rate, Choosing.RATE, answers);
        NavigableMap<Integer, Double> inflation = new TreeMap<>(level.rates());
        NavigableMap<Integer, Double> billRate = new TreeMap<>(interest.rates());
        if (Collections.disjoint(inflation.keySet(), billRate.keySet())) {
            throw new BadInputException("No whole year has both inflation and the rate: " + span(prices, inflation)
                    + ", and " + span(rate, billRate) + ".");
        }
        inflation.keySet().retainAll(billRate.keySet());
        billRate.keySet().retainAll(inflation.keySet());
        String note = prices.packed() && rate.packed()
                ? Download.of(prices).credit()
                : "Prices: " + origin(prices, level) + ". Rate: " + origin(rate, interest) + ".";
        return new PricesAndRates(note, inflation, billRate, List.of(level, interest));
    }

    /** One of the two. The built-in figures need no answers, and ignore them. */
    public static AnnualRates read(DataFile file, Choosing part, Answers given) {
        Answers answers = file.packed() ? Answers.NONE : given;
        List<Labelled> all = Download.of(file).series(answers.mark());
        return FileFault.naming(file.name(), () -> {
            Labelled series = part.among(all, answers.pairs());
            boolean prices = part == Choosing.PRICES;
            List<Quantity> possible = (prices ? answers.prices() : answers.rate())
                    .map(List::of)
                    .orElseGet(() -> prices ? new Evidence(series).ofPrices() : new Evidence(series).ofInterest());
            String option = "Say which with " + (prices ? "--prices-are " : "--rate-is ")
                    + Format.series(possible.stream().map(Quantity::word).toList(), "or") + ".";
            return AnnualRates.asking(series, possible, option);
        });
    }

    /** A selection that fits nothing is a slip, and passing over it would give another country's figures. */
    private static void requireMatches(List<DataFile> files, Answers answers) {
        List<Labelled> all = files.stream()
                .filter(file -> !file.packed())
                .flatMap(file -> Download.of(file).series(answers.mark()).stream())
                .toList();
        for (Map.Entry<String, String> selection : answers.pairs()) {
            boolean fits = all.stream()
                    .anyMatch(series -> Stream.of(Choosing.values())
                                    .anyMatch(part -> part.has(series, selection.getKey(), selection.getValue()))
                            || (series.labels().isEmpty()
                                    && List.of(series.description().split(" \\| ", -1))
                                            .contains(selection.getValue())));
            if (!fits) {
                List<String> columns = all.stream()
                        .flatMap(series -> series.labels().keySet().stream())
                        .distinct()
                        .toList();
                List<String> labels = all.stream()
                        .flatMap(series -> series.labels().values().stream())
                        .distinct()
                        .toList();
                throw new BadInputException("No series has " + Format.brief(selection.getKey()) + "="
                        + Format.brief(selection.getValue()) + ". "
                        + (columns.isEmpty()
                                ? "There is only one to choose from."
                                : "The columns are " + Lists.brief(columns) + ". "
                                        + (labels.contains(selection.getValue())
                                                ? ""
                                                : Spelling.unknown("label", selection.getValue(), labels))));
            }
        }
    }

    /** What was assumed to get some years' figures. */
    public List<String> notices(List<Integer> years) {
        return sources.stream()
                .flatMap(source -> source.notices(years).stream())
                .toList();
    }

    /** Whether a file of series can give the prices. */
    public static boolean hasPrices(DataFile file) {
        return Download.of(file).series(DecimalMark.UNCLEAR).stream()
                .anyMatch(series -> Choosing.PRICES.names(series)
                        || (!Choosing.RATE.names(series) && new Evidence(series).suggestsPrices()));
    }

    /** Whether a file of series can give the rate. */
    public static boolean hasRate(DataFile file) {
        return !hasPrices(file)
                || Download.of(file).series(DecimalMark.UNCLEAR).stream()
                        .anyMatch(series -> Choosing.RATE.names(series) && !Choosing.PRICES.names(series));
    }

    public List<Integer> years() {
        return List.copyOf(inflation.keySet());
    }

    private static String span(DataFile file, NavigableMap<Integer, Double> means) {
        return file.title() + " gives " + (means.isEmpty() ? "none" : Years.name(List.copyOf(means.keySet())));
    }

    private static String origin(DataFile file, AnnualRates read) {
        return file.packed()
                ? "the built-in U.S. " + read.source().name()
                : StringUtils.abbreviate(read.source().title(), "…", 90) + " in " + file.title() + "; " + read.how();
    }
}

package macrolab.accounts.sources;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.DataFile;

/**
 * Inflation and a short interest rate, in percent a year, for the years that have both. Each is an annual mean, and
 * inflation is the change in that of prices.
 */
public record PricesAndRates(
        String note,
        NavigableMap<Integer, Double> inflation,
        NavigableMap<Integer, Double> billRate,
        List<Series> sources) {
    private static final Pattern PRICES = Pattern.compile("(?i)cpi|^cp\\d|hicp|pcepi|pcec?tpi|def|price|inflation");
    private static final Pattern RATE =
            Pattern.compile("(?i)tb\\d|fedfunds|^d?gs\\d|^dff|^ir[s3l]|^int|bill|interest|yield|^rate");
    private static final Pattern INFLATION = Pattern.compile("(?i)inflation|_PC[1A]$|ZG[A-Z]{0,3}$");
    private static final Pattern CHANGE = Pattern.compile(".*_(CHG|CH1|PCH|CCH|CCA|LOG)");

    public static PricesAndRates read(DataFile prices, DataFile rate) {
        Series level = choose(prices, PRICES, RATE, "prices", "an interest rate");
        Series interest = choose(rate, RATE, PRICES, "an interest rate", "prices");
        NavigableMap<Integer, Double> inflation = inflation(level);
        NavigableMap<Integer, Double> billRate = interest.annualMeans();
        if (inflation.isEmpty() || billRate.isEmpty() || Collections.disjoint(inflation.keySet(), billRate.keySet())) {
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

    /** What was assumed to get some years' figures. */
    public List<String> notices(List<Integer> years) {
        List<String> notices = new ArrayList<>();
        Series prices = sources.get(0);
        if (!named(prices, INFLATION) && !isIndex(prices)) {
            notices.add(
                    prices.name() + " does not move as a price index does, so it is taken to be inflation in percent.");
        }
        for (Series series : sources) {
            List<Integer> shortYears =
                    series.yearsShortOfAMonth().stream().filter(years::contains).toList();
            if (!shortYears.isEmpty()) {
                notices.add(series.name() + " lacks a month of " + Lists.brief(shortYears)
                        + "; the mean is of the other eleven.");
            }
        }
        return notices;
    }

    /** Whether a file of series can give the prices. */
    public static boolean hasPrices(DataFile file) {
        return Download.of(file).series().stream()
                .anyMatch(series -> named(series, PRICES) || (!named(series, RATE) && isIndex(series)));
    }

    /** The same for the rate. */
    public static boolean hasRate(DataFile file) {
        return !hasPrices(file)
                || Download.of(file).series().stream()
                        .anyMatch(series -> named(series, RATE) && !named(series, PRICES));
    }

    public List<Integer> years() {
        return List.copyOf(inflation.keySet());
    }

    private static Series choose(DataFile file, Pattern wanted, Pattern other, String noun, String otherNoun) {
        List<Series> all = Download.of(file).series();
        List<Series> unclaimed =
                all.stream().filter(series -> !named(series, other)).toList();
        String fault = unclaimed.isEmpty()
                ? "This holds " + otherNoun + ", and what is needed here is " + noun + ". " + Kind.SERIES.where()
                : "It is not clear which of "
                        + Lists.brief(all.stream().map(Series::name).toList()) + " is " + noun
                        + "; head the columns \"prices\" and \"bill rate\".";
        Series chosen = Stream.concat(unclaimed.stream(), all.stream())
                .filter(series -> named(series, wanted))
                .findFirst()
                .or(() ->
                        unclaimed.stream().filter(any -> unclaimed.size() == 1).findFirst())
                .orElseThrow(() -> new BadInputException(fault).in(file.name()));
        if (CHANGE.matcher(chosen.name()).matches()) {
            throw new BadInputException(chosen.name() + " is a change in a series; download the series itself.")
                    .in(file.name());
        }
        return chosen;
    }

    private static NavigableMap<Integer, Double> inflation(Series prices) {
        NavigableMap<Integer, Double> means = prices.annualMeans();
        if (named(prices, INFLATION) || !isIndex(prices)) {
            return means;
        }
        NavigableMap<Integer, Double> inflation = new TreeMap<>();
        means.forEach((year, level) -> Optional.ofNullable(means.get(year - 1))
                .ifPresent(before -> inflation.put(year, 100 * (level / before - 1))));
        return inflation;
    }

    /** Prices are positive and hardly ever fall by a seventh in a year. Rates often do, and a few years of them stay low. */
    private static boolean isIndex(Series series) {
        double[] means =
                series.annualMeans().values().stream().mapToDouble(mean -> mean).toArray();
        long falls = IntStream.range(1, means.length)
                .filter(i -> means[i] < 0.86 * means[i - 1])
                .count();
        return DoubleStream.of(means).allMatch(mean -> mean > 0)
                && falls <= means.length / 40
                && (named(series, PRICES) || DoubleStream.of(means).anyMatch(mean -> mean > 20) || means.length > 30);
    }

    private static boolean named(Series series, Pattern names) {
        return names.matcher(series.name()).find();
    }

    private static String span(DataFile file, NavigableMap<Integer, Double> means) {
        return file.title() + " gives " + (means.isEmpty() ? "none" : Years.name(List.copyOf(means.keySet())));
    }

    private static String origin(DataFile file, Series series) {
        return file.packed()
                ? "the built-in U.S. " + series.name()
                : Format.brief(series.name()) + " in " + file.title();
    }
}

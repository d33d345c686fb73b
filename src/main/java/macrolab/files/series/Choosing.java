package macrolab.files.series;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;

/** Picks the series of prices, or of interest, among those of a file. */
public enum Choosing {
    PRICES("prices", "prices", "cpi|^cp\\d|h?icp|pcepi|ctpi|def|price|preis|prix|inflation|^headline"),
    RATE(
            "rate",
            "an interest rate",
            "tb\\d|fed_?funds|^d?gs\\d|^dff|^ir[s3l]|^int|bill|interest|zins|taux|^nominal$|yield|^rate|(bank|policy|short) rate");

    private static final Pattern HEADLINE = Pattern.compile("(?i)all[- ]items|total|overall index");
    private static final Pattern QUALIFIED = Pattern.compile("(?i)\\b(real|core|underlying|excluding)\\b");
    private static final Pattern NEITHER = Pattern.compile(".*_(CHG|CH1|CCH|CCA|LOG)");
    private static final int MOST_LISTED = 8;

    private final String word;
    private final String noun;
    private final Pattern names;

    Choosing(String word, String noun, String names) {
        this.word = word;
        this.noun = noun;
        this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }

    /** The column by which a selection names a series by its title, for this part alone. */
    public String word() {
        return word;
    }

    public boolean names(Labelled series) {
        return names.matcher(series.name()).find();
    }

    /**
     * The one series that is meant.
     *
     * @param selections pairs of a column and a label. One that a file does not have is passed over, since it may be the other file's.
     * @throws BadInputException that lists the choices, if there are several
     */
    public Labelled among(List<Labelled> all, List<Map.Entry<String, String>> selections) {
        Choosing other = this == PRICES ? RATE : PRICES;
        List<Labelled> left = selected(all, selections);
        List<Labelled> unclaimed = left.stream()
                .filter(series -> names(series) || !other.names(series))
                .toList();
        if (unclaimed.isEmpty()
                && left.size() == all.size()
                && selections.stream().noneMatch(selection -> selection.getKey().equalsIgnoreCase(word))) {
            throw new BadInputException("This holds " + other.noun + ", and what is needed here is " + noun + ".");
        }
        left = narrowed(left, unclaimed::contains);
        left = narrowed(left, series -> names(series) && !other.names(series));
        left = narrowed(left, this::names);
        left = narrowed(left, series -> !QUALIFIED.matcher(series.name()).find());
        Labelled chosen = left.size() == 1 ? left.get(0) : byDefault(left);
        if (NEITHER.matcher(chosen.name()).matches()
                || (this == RATE && chosen.name().matches(".*_PC[H1A]"))) {
            throw new BadInputException(chosen.name() + " is a change in a series; download the series itself.");
        }
        return chosen;
    }

    /** The first of several columns that are named for it, or the headline among a country's products. */
    private Labelled byDefault(List<Labelled> left) {
        List<Labelled> headline = left.stream()
                .filter(series -> series.labels().values().stream().anyMatch(HEADLINE.asMatchPredicate()))
                .toList();
        if (headline.size() == 1) {
            return headline.get(0);
        } else if (left.stream()
                .allMatch(series -> names(series)
                        && series.labels().keySet().equals(Set.of(Labelled.SERIES))
                        && series.title().equals(series.name()))) {
            return left.get(0).remarking("the first of " + left.size() + " such columns");
        }
        Function<String, List<String>> labels = column -> left.stream()
                .map(series -> series.labels().getOrDefault(column, ""))
                .distinct()
                .toList();
        String column = left.stream()
                .flatMap(series -> series.labels().keySet().stream())
                .filter(name -> labels.apply(name).size() > 1)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The file has " + left.size() + " series that nothing tells apart; keep one."));
        List<String> choices = labels.apply(column);
        throw BadInputException.asking(
                "It is not clear which of " + left.size() + " series is " + noun + ". "
                        + Format.brief(column) + " can be "
                        + Format.some(choices.stream().map(Format::brief).toList(), MOST_LISTED) + ".",
                "Choose with --select \"" + Format.brief(column) + "=" + Format.brief(choices.get(0)) + "\".");
    }

    private List<Labelled> selected(List<Labelled> all, List<Map.Entry<String, String>> selections) {
        List<Labelled> left = all;
        for (String column :
                selections.stream().map(Map.Entry::getKey).distinct().toList()) {
            List<String> wanted = selections.stream()
                    .filter(selection -> selection.getKey().equals(column))
                    .map(Map.Entry::getValue)
                    .toList();
            left = narrowed(left, series -> wanted.stream().anyMatch(label -> has(series, column, label)));
        }
        return left;
    }

    /** Whether a series fits a selection. Eurostat packs several labels into one cell, with commas. */
    public boolean has(Labelled series, String column, String label) {
        if (column.equalsIgnoreCase(word) || column.equalsIgnoreCase(Labelled.SERIES)) {
            return label.equalsIgnoreCase(series.title())
                    || label.equalsIgnoreCase(series.name())
                    || series.labels().values().stream().anyMatch(label::equalsIgnoreCase);
        }
        return series.labels().entrySet().stream()
                .anyMatch(own -> sameColumn(own.getKey(), column)
                        && (own.getValue().equalsIgnoreCase(label)
                                || (own.getKey().contains(",")
                                        && Stream.of(own.getValue().split(",", -1))
                                                .anyMatch(label::equalsIgnoreCase))));
    }

    private static boolean sameColumn(String own, String asked) {
        String plain = asked.toLowerCase(Locale.ROOT).replace(" (labels)", "");
        return own.toLowerCase(Locale.ROOT).contains(plain)
                || plain.startsWith(own.toLowerCase(Locale.ROOT))
                || (plain.equals("country") && own.matches("(?i).*(geo|area|location).*"));
    }

    private static List<Labelled> narrowed(List<Labelled> series, Predicate<Labelled> kept) {
        List<Labelled> fewer = series.stream().filter(kept).toList();
        return fewer.isEmpty() ? series : fewer;
    }
}

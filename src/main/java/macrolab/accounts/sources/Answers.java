package macrolab.accounts.sources;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.files.cells.DecimalMark;
import macrolab.files.series.Quantity;
import org.apache.commons.lang3.StringUtils;

/**
 * What the user has said about files of series that can be read in several ways.
 *
 * @param selections each COLUMN=VALUE
 */
public record Answers(List<String> selections, Optional<Quantity> prices, Optional<Quantity> rate, DecimalMark mark) {
    public static final Answers NONE = new Answers(List.of(), Optional.empty(), Optional.empty(), DecimalMark.UNCLEAR);

    /** From the words of the command line, of which any may be empty. */
    public static Answers of(List<String> selections, String prices, String rate, String mark) {
        BiFunction<String, List<Quantity>, Optional<Quantity>> quantity = (word, all) -> Optional.of(word)
                .filter(any -> !word.isEmpty())
                .map(any -> Spelling.find("kind of series", word, all, Quantity::word));
        DecimalMark told = mark.isEmpty()
                ? DecimalMark.UNCLEAR
                : Spelling.find("decimal mark", mark, List.of(DecimalMark.POINT, DecimalMark.COMMA), Answers::word);
        return new Answers(
                selections, quantity.apply(prices, Quantity.OF_PRICES), quantity.apply(rate, Quantity.OF_RATES), told);
    }

    private static String word(DecimalMark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }

    List<Map.Entry<String, String>> pairs() {
        return selections.stream()
                .map(selection -> {
                    if (selection.indexOf('=') < 1) {
                        throw new BadInputException("--select is \"" + Format.brief(selection)
                                + "\"; it must have the form COLUMN=VALUE, as in Country=Poland.");
                    }
                    return Map.entry(
                            StringUtils.substringBefore(selection, "=").strip(),
                            StringUtils.substringAfter(selection, "=").strip());
                })
                .toList();
    }

    /** The command-line words that say the same. */
    public Stream<String> words() {
        return Stream.of(
                        selections.stream().map(selection -> "--select=" + selection),
                        prices.stream().map(kind -> "--prices-are=" + kind.word()),
                        rate.stream().map(kind -> "--rate-is=" + kind.word()),
                        Stream.of(mark)
                                .filter(told -> told != DecimalMark.UNCLEAR)
                                .map(told -> "--decimal-mark=" + word(told)))
                .flatMap(words -> words);
    }
}

package macrolab.experiment;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggestions for misspelt names. */
public final class Spelling {
    private Spelling() {}

    /** The item of a name; a wrong name is bad input, and gets the nearest as a suggestion. */
    public static <T> T find(String kind, String name, List<T> items, Function<T, String> nameOf) {
        return items.stream()
                .filter(item -> nameOf.apply(item).equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        unknown(kind, name, items.stream().map(nameOf).toList())));
    }

    /** Such as: Unknown parameter "inflaton". Did you mean "inflation"? */
    public static String unknown(String kind, String name, Collection<String> known) {
        String shown = Format.brief(name);
        String typed = shown.toLowerCase(Locale.ROOT);
        String suggestion = known.stream()
                .min(Comparator.comparingDouble(candidate -> distance(typed, candidate.toLowerCase(Locale.ROOT))))
                .map(nearest -> " Did you mean \"" + nearest + "\"?")
                .orElse("");
        return "Unknown " + kind + " \"" + shown + "\"." + suggestion;
    }

    private static double distance(String typed, String candidate) {
        double edits = LevenshteinDistance.getDefaultInstance().apply(typed, candidate);
        // A name cut short, or with a word added, is nearer than its many edits suggest.
        boolean overlaps = typed.length() > 2 && (candidate.contains(typed) || typed.contains(candidate));
        double nearest = typed.length() > 3 && candidate.startsWith(typed) ? 0.5 : 1.5;
        return overlaps ? Math.min(edits, nearest + edits / 100) : edits;
    }
}

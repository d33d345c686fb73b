package macrolab.accounts.sources;

import java.util.Collection;
import java.util.List;
import macrolab.experiment.Format;

/** Lists in messages. */
public final class Lists {
    private static final int LONGEST = 12;

    private Lists() {}

    public static String brief(Collection<?> things) {
        List<String> items = things.stream().map(String::valueOf).toList();
        return items.size() <= LONGEST
                ? Format.series(items, "and")
                : String.join(", ", items.subList(0, LONGEST)) + " and " + (items.size() - LONGEST) + " more";
    }
}

package macrolab.models.lifecycle.economy;

import java.util.List;
import java.util.stream.IntStream;

/** The ages from one through another. */
public record Ages(int first, int last) {
    /** The bands of every series by age. */
    public static final List<Ages> BANDS = startingAt(Lifespan.FIRST_AGE, 35, 45, 55, 65, 75);

    /** Those of the Federal Reserve's Distributional Financial Accounts. */
    public static final List<Ages> PUBLISHED = startingAt(Lifespan.FIRST_AGE, 40, 55, 70);

    private static List<Ages> startingAt(int... firsts) {
        return IntStream.range(0, firsts.length)
                .mapToObj(k -> new Ages(firsts[k], k + 1 < firsts.length ? firsts[k + 1] - 1 : Lifespan.LAST_AGE))
                .toList();
    }

    public String label() {
        return first + (last == Lifespan.LAST_AGE ? " on" : "–" + last);
    }
}

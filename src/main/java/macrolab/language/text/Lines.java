package macrolab.language.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.Format;

/** Turns offsets into line numbers. Included text stands between two comments, and keeps its own file's numbers. */
public final class Lines {
    private static final String OPENING = "// Included from ";
    private static final String CLOSING = "// End of the included ";

    /** @param file empty for the model's own file */
    private record Origin(String file, int number) {}

    private final int[] starts;
    private final List<Origin> origins = new ArrayList<>();

    public Lines(String text) {
        starts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
        Deque<Origin> including = new ArrayDeque<>();
        Origin last = new Origin("", 0);
        for (int start : starts) {
            boolean closes = text.startsWith(CLOSING, start) && !including.isEmpty();
            last = closes ? including.pop() : new Origin(last.file(), last.number() + 1);
            origins.add(last);
            if (text.startsWith(OPENING, start)) {
                including.push(last);
                last = new Origin(Format.brief(text.substring(start + OPENING.length(), endOfLine(text, start))), 0);
            }
        }
    }

    /** The text of a file, marked so that it can take the place of the one line that includes it. */
    public static String included(String name, String text) {
        return OPENING + name + "\n" + text + (text.endsWith("\n") ? "" : "\n") + CLOSING + name;
    }

    /** The offset of the line break at or after an offset, or else the end of the text. */
    public static int endOfLine(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** The number, in its own file, of a line of the whole text, counted from 0. */
    public int numberOfLine(int index) {
        return origins.get(Math.min(index, origins.size() - 1)).number();
    }

    /** Such as "12", or "3 of common.inc". */
    public String label(int offset) {
        Origin origin = origins.get(index(offset));
        return origin.number() + (origin.file().isEmpty() ? "" : " of " + origin.file());
    }

    /** Such as "line 12". */
    public String describe(int offset) {
        return "line " + label(offset);
    }

    int column(int offset) {
        return offset - starts[index(offset)] + 1;
    }

    private int index(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }
}

package macrolab.language.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import macrolab.experiment.Format;
import macrolab.language.text.Lines;
import macrolab.language.text.Span;
import macrolab.language.text.Token;

/** What a reader must be told about a file. Skipped lines are gathered into one sentence, since most files have some. */
final class Notices {
    private static final int MOST_LINES_NAMED = 6;
    private static final int MOST_NOTICES = 12;

    private final Lines lines;
    private final Set<String> sentences = new LinkedHashSet<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private String rest = "";

    Notices(Lines lines) {
        this.lines = lines;
    }

    /** Such as "line 12". */
    String line(Span span) {
        return lines.describe(span.start());
    }

    /** @param sentence starts in lower case, since the line comes before it */
    void add(Span where, String sentence) {
        sentences.add(Format.capitalised(line(where)) + ": " + sentence);
    }

    void skip(Span where) {
        skipped.add(lines.label(where.start()));
    }

    void skipAllAfter(Token command) {
        rest = "everything after " + command.keyword() + " on " + line(command.span());
    }

    List<String> all() {
        List<String> parts = new ArrayList<>();
        if (!skipped.isEmpty()) {
            parts.add((skipped.size() == 1 ? "line " : "lines ") + Format.some(List.copyOf(skipped), MOST_LINES_NAMED)
                    + ", which cannot change these results");
        }
        if (!rest.isEmpty()) {
            parts.add(rest);
        }
        List<String> all =
                new ArrayList<>(sentences.stream().limit(MOST_NOTICES).toList());
        if (sentences.size() > MOST_NOTICES) {
            all.add("The file draws " + Format.plural(sentences.size() - MOST_NOTICES, "more notice") + ".");
        }
        if (!parts.isEmpty()) {
            all.add("Skipped: " + String.join(", and ", parts) + ".");
        }
        return all;
    }
}

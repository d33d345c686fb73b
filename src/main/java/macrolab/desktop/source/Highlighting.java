package macrolab.desktop.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.language.expressions.Operator;
import macrolab.language.syntax.Commands;
import macrolab.language.text.Span;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Colours a model file by what each piece looks like, which works even while the text cannot be read. */
final class Highlighting {
    private static final Pattern PIECE = Pattern.compile("(?<setting>//![^\\n]*+)"
            + "|(?<comment>(?://|%)[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z))"
            + "|(?<macro>@#[ \\t]*+\\w*+|@\\{[^}\\n]{0,200}+})"
            + "|(?<text>'[^'\\n]{0,300}+'|\"[^\"\\n]{0,300}+\"|\\$[^$\\n]{0,300}+\\$)"
            + "|(?<number>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?)"
            + "|(?<name>[a-zA-Z_]\\w*+)");

    private static final List<String> STYLED = List.of("setting", "comment", "macro", "text", "number");

    private Highlighting() {}

    /** @param fault is underlined as well */
    static StyleSpans<Collection<String>> of(String text, Optional<Span> fault) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        Matcher piece = PIECE.matcher(text);
        int done = 0;
        while (piece.find()) {
            spans.add(List.of(), piece.start() - done);
            spans.add(style(piece, text), piece.end() - piece.start());
            done = piece.end();
        }
        StyleSpans<Collection<String>> coloured =
                spans.add(List.of(), text.length() - done).create();
        return fault.map(span -> coloured.overlay(
                        underline(span, text.length()),
                        (own, mark) ->
                                Stream.concat(own.stream(), mark.stream()).toList()))
                .orElse(coloured);
    }

    private static List<String> style(Matcher piece, String text) {
        if (piece.group("name") == null) {
            return STYLED.stream()
                    .filter(group -> piece.group(group) != null)
                    .map(group -> "code-" + group)
                    .toList();
        }
        String word = piece.group().toLowerCase(Locale.ROOT);
        boolean called = text.startsWith("(", piece.end())
                && (word.equals("steady_state") || Operator.spelt(word).isPresent());
        return Commands.isKeyword(word) ? List.of("code-keyword") : called ? List.of("code-function") : List.of();
    }

    private static StyleSpans<Collection<String>> underline(Span span, int length) {
        int start = Math.min(span.start(), length);
        int end = Math.min(Math.max(span.end(), start + 1), length);
        return new StyleSpansBuilder<Collection<String>>()
                .add(List.of(), start)
                .add(List.of("code-fault"), end - start)
                .add(List.of(), length - end)
                .create();
    }
}

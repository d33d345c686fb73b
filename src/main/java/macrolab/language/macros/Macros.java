package macrolab.language.macros;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import macrolab.experiment.Format;
import macrolab.language.macros.MacroScope.Formula;
import macrolab.language.text.Lines;
import macrolab.language.text.SourceException;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;
import macrolab.language.text.Tokens;
import org.jspecify.annotations.Nullable;

/** Runs the macro directives of a text. It reads no file: see {@link Includes}. */
public final class Macros {
    private static final Pattern DIRECTIVE = Pattern.compile("[ \\t\\uFEFF]*+@#[ \\t]*+([a-zA-Z]*+)");
    private static final Pattern CONTINUED = Pattern.compile("\\\\\\\\(?=[ \\t\\r]*+(//[^\\n]*+)?\\n)");

    /**
     * An @#include that was reached.
     *
     * @param line the whole directive
     * @param formula the text that gave the name
     * @param folders where @#includepath says to look
     */
    record Wanted(String name, Span line, String formula, List<String> folders) {}

    /** @param word empty for a line that is no directive */
    private record Line(String word, Span span, int argument) {}

    private final String text;
    private final Tokens all;
    private final Deque<Line> lines = new ArrayDeque<>();
    private final MacroScope scope = new MacroScope();
    private final Expansion expansion = new Expansion();
    private final List<String> folders = new ArrayList<>();
    private @Nullable Wanted wanted;

    private Macros(String text) {
        SourceLimit.CHARACTERS.check(text.length(), Span.START);
        this.text = text;
        // Two spaces for the two backslashes that continue a directive keep every offset as it is.
        String joined = CONTINUED.matcher(text).replaceAll("  ");
        all = new Tokens(joined, 0, text.length(), offset -> offset);
        Matcher directive = DIRECTIVE.matcher(text);
        for (int start = 0; start < text.length(); ) {
            int end = Lines.endOfLine(text, start);
            boolean isDirective = directive.region(start, end).lookingAt();
            for (int from = start; isDirective && !text.regionMatches(from, joined, from, end - from); ) {
                from = end + 1;
                end = Lines.endOfLine(text, from);
            }
            String word = isDirective ? "@#" + directive.group(1).toLowerCase(Locale.ROOT) : "";
            lines.add(new Line(word, new Span(start, end), isDirective ? directive.end() : start));
            start = end + 1;
        }
    }

    /**
     * Runs the directives, as far as they go without a fault.
     *
     * @throws SourceException if the directives do not nest
     */
    public static Expansion expand(String text) {
        return new Macros(text).run().expansion;
    }

    /** The first file that the text asks for. */
    static Optional<Wanted> firstWanted(String text) {
        return Optional.ofNullable(new Macros(text).run().wanted);
    }

    private Macros run() {
        Runnable whole = block(0);
        if (!lines.isEmpty()) {
            throw new SourceException(lines.getFirst().span(), lines.getFirst().word() + " closes nothing.");
        }
        try {
            whole.run();
        } catch (SourceException e) {
            expansion.stopAt(e);
        }
        return this;
    }

    /** The lines up to the next directive that closes something. */
    private Runnable block(int depth) {
        List<Runnable> steps = new ArrayList<>();
        while (!lines.isEmpty() && !lines.getFirst().word().matches("@#(else|elseif|endif|endfor)")) {
            Line line = lines.removeFirst();
            SourceLimit.NESTING.check(depth, line.span());
            steps.add(
                    switch (line.word()) {
                        case "" -> () -> copy(line.span());
                        case "@#if", "@#ifdef", "@#ifndef" -> conditional(line, depth);
                        case "@#for" -> loop(line, depth);
                        default -> () -> obey(line);
                    });
        }
        return () -> steps.forEach(Runnable::run);
    }

    private Runnable conditional(Line opening, int depth) {
        Map<Line, Runnable> branches = new LinkedHashMap<>();
        branches.put(opening, block(depth + 1));
        while (!lines.isEmpty() && lines.getFirst().word().startsWith("@#else")) {
            branches.put(lines.removeFirst(), block(depth + 1));
        }
        close(opening, "@#endif");
        return () -> branches.entrySet().stream()
                .filter(branch -> holds(branch.getKey()))
                .findFirst()
                .ifPresent(branch -> branch.getValue().run());
    }

    private boolean holds(Line line) {
        MacroParser parser = new MacroParser(arguments(line));
        return switch (line.word()) {
            case "@#else" -> true;
            case "@#ifdef" -> scope.has(parser.name());
            case "@#ifndef" -> !scope.has(parser.name());
            default -> parser.whole().in(scope).holds(line.span());
        };
    }

    private Runnable loop(Line opening, int depth) {
        Runnable body = block(depth + 1);
        close(opening, "@#endfor");
        return () -> {
            MacroParser parser = new MacroParser(arguments(opening));
            MacroParser.Loop loop = parser.loop();
            parser.finish();
            loop.run(scope, item -> body.run());
        };
    }

    private void close(Line opening, String closing) {
        if (lines.isEmpty() || !lines.removeFirst().word().equals(closing)) {
            throw new SourceException(opening.span(), "This " + opening.word() + " has no " + closing + ".");
        }
    }

    /** Reading a directive is charged by its length, since a loop reads it again at each turn. */
    private Tokens arguments(Line line) {
        scope.spend(1 + (line.span().end() - line.argument()) / 8, line.span());
        return all.part(line.argument(), line.span().end());
    }

    private void obey(Line line) {
        Tokens tokens = arguments(line);
        MacroParser parser = new MacroParser(tokens);
        switch (line.word()) {
            case "@#define" -> define(tokens, parser);
            case "@#includepath" -> folders.add(parser.whole().in(scope).written());
            case "@#include" -> {
                int start = tokens.peek().span().start();
                String name = parser.whole().in(scope).written();
                wanted = new Wanted(
                        name, line.span(), text.substring(start, tokens.last().end()), List.copyOf(folders));
                throw new SourceException(
                        line.span(),
                        "“" + Format.brief(name) + "” is not part of this text. "
                                + "Files are included only when a .mod file is opened; paste its text in place of this line.");
            }
            case "@#error" ->
                throw new SourceException(
                        line.span(),
                        "The file stops itself here: "
                                + Format.brief(parser.whole().in(scope).written()));
            case "@#echo", "@#echomacrovars", "@#line" -> {}
            default ->
                throw new SourceException(line.span(), "There is no directive " + Format.brief(line.word()) + ".");
        }
    }

    private void define(Tokens tokens, MacroParser parser) {
        String name = parser.name();
        if (tokens.accept("(")) {
            List<String> arguments = parser.names();
            tokens.expect("=");
            scope.define(name, new MacroScope.Definition(arguments, parser.whole()));
        } else if (tokens.atEnd()) {
            scope.define(name, new MacroValue.Real(1));
        } else {
            tokens.expect("=");
            scope.define(name, parser.whole().in(scope));
        }
    }

    /** Copies a line, with the value of each @{…} in its place. */
    private void copy(Span span) {
        scope.spend(1, span);
        String line = text.substring(span.start(), span.end()) + "\n";
        int copied = 0;
        for (int open = line.indexOf("@{"); open >= 0; open = line.indexOf("@{", copied)) {
            int close = line.indexOf('}', open);
            Span place = new Span(span.start() + open, close < 0 ? span.end() : span.start() + close + 1);
            if (line.stripLeading().startsWith("//") || line.stripLeading().startsWith("%")) {
                break;
            } else if (close < 0) {
                throw new SourceException(place, "This @{ is not closed on its line.");
            }
            expansion.append(line.substring(copied, open), new Span(span.start() + copied, place.start()));
            Formula formula = new MacroParser(
                            arguments(new Line("", new Span(place.start(), place.end() - 1), place.start() + 2)))
                    .whole();
            expansion.append(formula.in(scope).written(), place);
            copied = close + 1;
        }
        expansion.append(line.substring(copied), new Span(span.start() + copied, span.end() + 1));
    }
}

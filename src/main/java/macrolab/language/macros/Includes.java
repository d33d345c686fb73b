package macrolab.language.macros;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.language.text.Lines;
import macrolab.language.text.SourceException;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;

/** Puts the text of included files in place of the lines that ask for them, so that one text holds the whole model. */
public final class Includes {
    private static final Pattern BY_NAME = Pattern.compile(
            "^[ \\t]*+@#[ \\t]*+include[ \\t]*+\"([^\"\\n]++)\"[ \\t;]*+(//.*+|%.*+)?$", Pattern.MULTILINE);

    /** Where included files come from. */
    public interface Folder {
        /** The text of a file, if there is one of that name. */
        Optional<String> read(String name);
    }

    /**
     * The text with its includes in place.
     *
     * @param fault why the text still lacks a file that it needs
     */
    public record Whole(String text, Optional<SourceException> fault) {}

    private final Folder folder;
    private String text;
    private int included;

    private Includes(String text, Folder folder) {
        this.text = text;
        this.folder = folder;
    }

    public static Whole resolve(String text, Folder folder) {
        Includes includes = new Includes(text, folder);
        try {
            includes.includeThoseReached();
            includes.includeTheRest();
            return new Whole(includes.text, Optional.empty());
        } catch (SourceException e) {
            return new Whole(includes.text, Optional.of(e));
        }
    }

    private void includeThoseReached() {
        for (var next = Macros.firstWanted(text); next.isPresent(); next = Macros.firstWanted(text)) {
            Macros.Wanted wanted = next.get();
            Span line = wanted.line();
            String contents = Stream.concat(
                            Stream.of(""), wanted.folders().stream().map(path -> path + "/"))
                    .flatMap(path -> folder.read(path + wanted.name()).stream())
                    .findFirst()
                    .orElseThrow(
                            () -> new SourceException(
                                    line,
                                    "The included file “" + Format.brief(wanted.name())
                                            + "” was not found. Only .mod, .inc and .dyn files are read, and text files beside the model."));
            String directive = text.substring(line.start(), line.end());
            String marked = Lines.included(wanted.name(), contents);
            if (!BY_NAME.matcher(directive).matches()) {
                // A computed name may be another at the next turn of a loop, so the directive stays for that case.
                String test = "@#if (" + wanted.formula() + ") == \"" + wanted.name() + "\"";
                marked = Lines.included(wanted.name(), String.join("\n", test, marked, "@#else", directive, "@#endif"));
            }
            replace(line, marked);
        }
    }

    /** Files in branches that are not taken, so that a switch can still be changed in the editor. One level of them. */
    private void includeTheRest() {
        List<MatchResult> directives =
                new ArrayList<>(BY_NAME.matcher(text).results().toList());
        Collections.reverse(directives);
        for (MatchResult directive : directives) {
            String name = directive.group(1);
            folder.read(name)
                    .ifPresent(contents ->
                            replace(new Span(directive.start(), directive.end()), Lines.included(name, contents)));
        }
    }

    private void replace(Span line, String replacement) {
        SourceLimit.INCLUDES.check(++included, line);
        SourceLimit.CHARACTERS.check((double) text.length() + replacement.length(), line);
        text = text.substring(0, line.start()) + replacement + text.substring(line.end());
    }
}

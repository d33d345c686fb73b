package macrolab.language.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.language.contents.Annotations;
import macrolab.language.expressions.Input;
import macrolab.language.text.Span;
import org.apache.commons.lang3.StringUtils;

/** Reads the "//!" comments. A faulty one draws a notice and no error, since it is only a comment to Dynare. */
final class AnnotationReader {
    private static final Pattern LINE = Pattern.compile(
            "^[ \\t]*+//![ \\t]*+(title|source|period|slider|policy|chart|phase|expect)\\b(.*)", Pattern.MULTILINE);

    private static final String NUMBER = "-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?";

    private final Names names;
    private final Map<String, Annotations.Ends> sliders = new HashMap<>();
    private final Map<String, Annotations.Unit> charts = new LinkedHashMap<>();
    private final List<String> policy = new ArrayList<>();
    private final List<Annotations.Expectation> expectations = new ArrayList<>();
    private List<String> phase = List.of();
    private Annotations.Period period = Annotations.Period.PERIOD;
    private String title = "";
    private String source = "";

    private AnnotationReader(Names names) {
        this.names = names;
    }

    static Annotations read(String text, Names names, Notices notices) {
        AnnotationReader reader = new AnnotationReader(names);
        LINE.matcher(text).results().forEach(line -> {
            try {
                reader.read(line.group(1), Format.printable(line.group(2)).strip());
            } catch (IllegalArgumentException e) {
                notices.add(new Span(line.start(), line.end()), "this //! comment is ignored. " + e.getMessage());
            }
        });
        return new Annotations(
                reader.title,
                reader.source,
                reader.period,
                reader.sliders,
                reader.policy,
                reader.charts,
                reader.phase,
                reader.expectations);
    }

    private void read(String keyword, String rest) {
        List<String> words = List.of(rest.split("[\\s,]+"));
        switch (keyword) {
            case "title" -> title = StringUtils.abbreviate(rest, "…", 200);
            case "source" -> source = StringUtils.abbreviate(rest, "…", 400);
            case "period" -> period = oneOf(rest, Annotations.Period.values(), Annotations.Period::word);
            case "policy" -> policy.addAll(words);
            case "slider" -> {
                for (int first = 0; first < words.size(); first += 3) {
                    slider(words.subList(first, Math.min(first + 3, words.size())));
                }
            }
            case "expect" -> {
                require(
                        words.size() == 3
                                && words.get(1).matches("[<>]")
                                && words.get(2).matches(NUMBER),
                        "It should read like “i > 0”.");
                expectations.add(new Annotations.Expectation(
                        variable(words.get(0)), words.get(1).equals(">"), Double.parseDouble(words.get(2))));
            }
            case "chart" -> {
                require(words.size() >= 2, "It should name one or more variables, and a unit.");
                Annotations.Unit unit =
                        oneOf(words.get(words.size() - 1), Annotations.Unit.values(), Annotations.Unit::word);
                words.subList(0, words.size() - 1).stream()
                        .map(this::variable)
                        .toList()
                        .forEach(name -> charts.put(name, unit));
            }
            default -> {
                require(words.size() == 2, "It should name two variables.");
                phase = words.stream().map(this::variable).toList();
            }
        }
    }

    private void slider(List<String> words) {
        boolean numbers = words.size() == 3 && words.stream().skip(1).allMatch(word -> word.matches(NUMBER));
        require(numbers, "It should name a parameter and two numbers.");
        Annotations.Ends ends =
                new Annotations.Ends(Double.parseDouble(words.get(1)), Double.parseDouble(words.get(2)));
        require(ends.usable(), "The lower end should come first.");
        sliders.put(words.get(0), ends);
    }

    private String variable(String name) {
        require(
                names.is(name, Input.Kind.VARIABLE),
                Spelling.unknown("variable", name, names.namesOf(Input.Kind.VARIABLE)));
        return name;
    }

    private static <T> T oneOf(String word, T[] choices, Function<T, String> spelling) {
        List<String> words = Arrays.stream(choices).map(spelling).toList();
        require(words.contains(word), "It should end in " + Format.series(words, "or") + ".");
        return choices[words.indexOf(word)];
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

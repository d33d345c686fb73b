package macrolab.experiment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts into words how a reform differs from its baseline. */
final class Changes {
    private static final int MOST_SPELT_OUT = 2;

    /** A name that starts like this can be the subject of a sentence as it is. */
    private static final Pattern SUBJECT = Pattern.compile("(The|An?|Reform|\\p{Lu}\\w+ing|\\w+'s) ");

    private final Settings baseline;
    private final Settings reform;
    private final List<Parameter> changed;
    private final List<Parameter> events;

    Changes(List<Parameter> parameters, Settings baseline, Settings reform) {
        this.baseline = baseline;
        this.reform = reform;
        events = parameters.stream()
                .filter(parameter -> parameter.event(reform).isPresent())
                // A baseline lives through its own drawn path, so that is no part of a reform.
                .filter(parameter -> !(parameter.shape() instanceof Shape.ByPeriod
                        && baseline.get(parameter).equals(reform.get(parameter))))
                .toList();
        changed = parameters.stream()
                .filter(parameter -> !baseline.get(parameter).equals(reform.get(parameter)))
                .toList();
    }

    /** Such as "Inflation 4%". */
    String name(String fallback) {
        return told(
                        parameter -> parameter.barePhrase()
                                + (reform.get(parameter).depth() == 0 ? " " + spoken(parameter) : ""),
                        parameter -> parameter.barePhrase() + " " + spoken(parameter))
                .map(parts -> capitalised(String.join(", ", parts)))
                .orElse(changed.isEmpty() ? "No change" : fallback);
    }

    /** A name from a model file keeps its case, since Y and y may be two things. */
    private String capitalised(String name) {
        boolean startsWithKey = changed.stream()
                .anyMatch(parameter -> parameter.keyIsItsName() && name.startsWith(parameter.key() + " "));
        return startsWithKey ? name : Format.capitalised(name);
    }

    /** What tells it from another reform of the same name, such as ", phase-in 5 years"; may be empty. */
    String manner() {
        return changed.stream()
                .filter(parameter -> parameter.manner() && !events.contains(parameter))
                .map(this::aside)
                .collect(joining());
    }

    private String aside(Parameter parameter) {
        Value value = reform.get(parameter);
        if (value instanceof Value.Scalar) {
            return ", " + parameter.barePhrase() + " " + parameter.spoken(value.number(), reform);
        }
        return value instanceof Value.Word word ? ", " + word.text() : "";
    }

    /**
     * Such as "Cutting inflation from 6% to 4%".
     *
     * @param named whether the name is the user's, which then stands for a story of several events
     */
    String action(String name, boolean named) {
        return told(parameter -> parameter.event(reform).orElseThrow(), this::movement)
                .filter(parts -> !named || events.size() < 2)
                .map(parts -> Stream.of(
                                String.join(" with ", parts.subList(0, events.size())),
                                String.join(" and ", parts.subList(events.size(), parts.size())))
                        .filter(part -> !part.isEmpty())
                        .collect(joining(" on top of ")))
                .map(Format::capitalised)
                .orElse(
                        changed.isEmpty()
                                ? "Changing nothing"
                                : SUBJECT.matcher(name).lookingAt() ? name : "“" + name + "”");
    }

    /** The events and then the changed numbers, if those are few and tell the story. */
    private Optional<List<String>> told(Function<Parameter, String> event, Function<Parameter, String> number) {
        List<Parameter> numbers =
                changed.stream().filter(parameter -> !parameter.manner()).toList();
        if (numbers.isEmpty() && events.isEmpty()) {
            numbers = changed.stream().filter(Parameter::continuous).toList();
        }
        if (numbers.size() > MOST_SPELT_OUT || !numbers.stream().allMatch(this::simple)) {
            return Optional.empty();
        }
        List<String> parts = Stream.concat(
                        events.stream().map(event), numbers.stream().map(number))
                .toList();
        return parts.isEmpty() ? Optional.empty() : Optional.of(parts);
    }

    private boolean simple(Parameter parameter) {
        return parameter.shape() instanceof Shape.Choice
                || (reform.get(parameter) instanceof Value.Scalar
                        && (baseline.get(parameter) instanceof Value.Scalar || startsFromNothing(parameter)));
    }

    private String spoken(Parameter parameter) {
        return parameter.shape() instanceof Shape.Choice
                ? reform.word(parameter)
                : parameter.spoken(reform.number(parameter));
    }

    private String movement(Parameter parameter) {
        if (parameter.shape() instanceof Shape.Choice) {
            return parameter.choosing(reform.word(parameter));
        } else if (startsFromNothing(parameter)) {
            return "setting " + parameter.phrase() + " to " + spoken(parameter);
        }
        double from = baseline.number(parameter);
        double to = reform.number(parameter);
        return (to < from ? "cutting " : "raising ") + parameter.phrase() + " from " + parameter.spoken(from) + " to "
                + parameter.spoken(to);
    }

    /** A value that the baseline does not use, or leaves to the program, is not where the reform starts from. */
    private boolean startsFromNothing(Parameter parameter) {
        return parameter.idleBecause(baseline).isPresent()
                || baseline.get(parameter).equals(Value.automatic());
    }
}

package macrolab.experiment;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Puts into words how a reform differs from its baseline. */
final class Changes {
    private static final int MOST_SPELT_OUT = 2;

    private final Settings baseline;
    private final Settings reform;
    private final List<Parameter> changed;

    Changes(List<Parameter> parameters, Settings baseline, Settings reform) {
        this.baseline = baseline;
        this.reform = reform;
        changed = parameters.stream()
                .filter(parameter -> !baseline.get(parameter).equals(reform.get(parameter)))
                .toList();
    }

    /** Such as "Inflation 4%". */
    String name(String fallback) {
        List<Parameter> numbers = numbers();
        if (numbers.isEmpty()) {
            return changed.isEmpty() ? "No change" : fallback;
        }
        return Format.capitalised(numbers.stream()
                .map(parameter -> parameter.phrase().replaceFirst("^the ", "") + " " + spoken(parameter))
                .collect(joining(", ")));
    }

    /** Such as "Cutting inflation from 6% to 4%". */
    String action(String name) {
        List<Parameter> numbers = numbers();
        if (numbers.isEmpty()) {
            return changed.isEmpty() ? "Changing nothing" : "The reform “" + name + "”";
        }
        return Format.capitalised(numbers.stream().map(this::movement).collect(joining(" and ")));
    }

    /** The changed numbers, if they are few and tell the story. */
    private List<Parameter> numbers() {
        List<Parameter> numbers =
                changed.stream().filter(parameter -> !parameter.manner()).toList();
        boolean simple = numbers.size() <= MOST_SPELT_OUT
                && numbers.stream()
                        .allMatch(parameter -> parameter.shape() instanceof Shape.Choice
                                || (reform.get(parameter) instanceof Value.Scalar
                                        && (baseline.get(parameter) instanceof Value.Scalar
                                                || startsFromNothing(parameter))));
        return simple ? numbers : List.of();
    }

    private String spoken(Parameter parameter) {
        return parameter.shape() instanceof Shape.Choice
                ? reform.word(parameter)
                : parameter.spoken(reform.number(parameter));
    }

    private String movement(Parameter parameter) {
        if (parameter.shape() instanceof Shape.Choice || startsFromNothing(parameter)) {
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

package macrolab.experiment;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds everything wrong with settings or a scenario, before anything is solved or allocated. */
public final class Validation {
    private Validation() {}

    /** Unknown keys, and values of the wrong form or out of range. */
    public static List<Problem> ofValues(List<Parameter> parameters, Settings settings) {
        Set<String> keys = parameters.stream().map(Parameter::key).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Problem> problems = new ArrayList<>();
        for (String key : settings.values().keySet()) {
            if (!keys.contains(key)) {
                problems.add(new Problem(0, key, List.of(), Spelling.unknown("parameter", key, keys)));
            }
        }
        parameters.forEach(parameter -> problems.addAll(ValueCheck.of(parameter, settings.get(parameter))));
        return problems;
    }

    /** Each value alone, then their lengths, then the model's own rules: each stage relies on the one before. */
    public static List<Problem> of(Model model, Settings settings) {
        List<Problem> problems = ofValues(model.parameters(), settings);
        if (problems.isEmpty()) {
            model.parameters().forEach(parameter -> problems.addAll(ValueCheck.lengths(parameter, settings)));
        }
        return problems.isEmpty() ? model.check(settings) : problems;
    }

    /** A reform alone, and then against a valid baseline. */
    public static List<Problem> ofReform(Model model, Settings baseline, Settings reform) {
        List<Problem> problems = of(model, reform);
        return problems.isEmpty() ? model.checkReform(baseline, reform) : problems;
    }

    /** A fault that a reform merely inherits is reported once, in the baseline. */
    public static List<Problem> of(Model model, Scenario scenario) {
        if (model.textFault().isPresent()) {
            return List.of(model.textFault().get());
        }
        Settings baseline = scenario.settings(model.parameters(), 0);
        List<Problem> inBaseline = of(model, baseline);
        List<Problem> problems = new ArrayList<>(inBaseline);
        for (int column = 1; column <= scenario.reforms().size(); column++) {
            Set<String> changed = scenario.reforms().get(column - 1).changes().keySet();
            Settings reform = scenario.settings(model.parameters(), column);
            for (Problem problem : inBaseline.isEmpty() ? ofReform(model, baseline, reform) : of(model, reform)) {
                if (inBaseline.isEmpty() || changed.contains(problem.key())) {
                    problems.add(problem.inColumn(column));
                }
            }
        }
        return problems;
    }

    /** Throws a {@link BadInputException} that lists the problems, if there are any. */
    public static void require(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new BadInputException(
                    problems.stream()
                            .limit(20)
                            .map(problem -> (problem.column() == 0 ? "" : "Reform " + problem.column() + ": ")
                                    + problem.message())
                            .collect(joining("\n")),
                    problems);
        }
    }
}

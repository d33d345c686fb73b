package macrolab.models.equations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import macrolab.language.contents.Equation;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Step;
import macrolab.language.contents.Symbol;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;

/** What part each name of a calibration plays: free, derived from others, set by steady_state_model, or unused. */
final class Roles {
    private static final Pattern INTEREST = Pattern.compile("(?i)(r|i|rn|r_?nom|interest|ffr)(_?hat)?");
    private static final Pattern INFLATION = Pattern.compile("(?i)(p?pi[ec]?|pinf|infl?|inflation)(_?hat)?");

    private final ModelFile file;
    private final Map<String, List<Step.Assign>> assignments = new LinkedHashMap<>();
    private final Set<String> byFormulas;
    private final Map<String, List<Input>> definitions = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    Roles(ModelFile file) {
        this.file = file;
        byFormulas = file.steadyFormulas().stream().map(Step.Assign::name).collect(Collectors.toSet());
        for (Equation equation : file.equations()) {
            if (equation.left() instanceof Expression.Name left) {
                definitions.putIfAbsent(left.name(), equation.residual().inputs());
            }
        }
        file.tapes()
                .flatMap(tape -> tape.inputs().stream())
                .filter(input -> input.kind() == Input.Kind.PARAMETER)
                .forEach(input -> used.add(file.parameters().get(input.index()).name()));
        file.steadyFormulas().forEach(formula -> used.addAll(formula.reads()));
        List<Step> steps = file.calibration();
        for (int k = steps.size() - 1; k >= 0; k--) {
            if (!(steps.get(k) instanceof Step.Assign assign) || used.contains(assign.name())) {
                used.addAll(steps.get(k).reads());
            }
        }
        for (Step step : steps) {
            if (step instanceof Step.Assign assign) {
                assignments
                        .computeIfAbsent(assign.name(), any -> new ArrayList<>())
                        .add(assign);
            }
        }
    }

    boolean used(String name) {
        return used.contains(name);
    }

    boolean setByFormulas(String name) {
        return byFormulas.contains(name);
    }

    boolean targeted(String name) {
        return file.targets().stream().anyMatch(target -> target.parameter().equals(name));
    }

    /** Whether its value depends on no other name. */
    boolean free(String name) {
        List<Step.Assign> own = assignments.getOrDefault(name, List.of());
        for (int k = own.size() - 1; k >= 0 && !setByFormulas(name) && !targeted(name); k--) {
            if (!own.get(k).reads().stream().allMatch(name::equals)) {
                return false;
            } else if (own.get(k).reads().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Numbers that are set once and not declared, and from which the calibration computes something. */
    List<Symbol> helpers() {
        Set<String> declared = file.symbols().map(Symbol::name).collect(Collectors.toSet());
        return assignments.values().stream()
                .filter(own -> own.size() == 1)
                .map(own -> own.get(0))
                .filter(only -> !declared.contains(only.name()) && used(only.name()) && free(only.name()))
                .map(only -> new Symbol(only.name(), Input.Kind.PARAMETER, "", "", only.span()))
                .toList();
    }

    /** The parameters of the equation that seems to set the interest rate, which are the first that people look for. */
    List<String> ofInterestRule() {
        return file.equations().stream()
                .filter(equation -> INTEREST.matcher(leftSide(equation.left())).matches())
                .filter(equation -> equation.residual().inputs().stream()
                        .filter(Input::datedVariable)
                        .allMatch(input -> input.lead() <= 0))
                .filter(equation -> equation.residual().inputs().stream()
                        .filter(Input::datedVariable)
                        .anyMatch(input -> INFLATION
                                .matcher(file.variables().get(input.index()).name())
                                .matches()))
                .limit(1)
                .flatMap(equation -> equation.residual().inputs().stream())
                .filter(input -> input.kind() == Input.Kind.PARAMETER)
                .map(input -> file.parameters().get(input.index()).name())
                .toList();
    }

    /** The name that a left side starts with, as in R/Rbar or log(R). */
    private static String leftSide(Expression left) {
        Expression first = left;
        while (first instanceof Expression.Call call) {
            first = call.first();
        }
        return first instanceof Expression.Name name ? name.name() : "";
    }

    /** Whether the file computes a shock's size from other names. */
    boolean sizeDerived(Symbol shock) {
        return file.calibration().stream()
                .anyMatch(step -> step instanceof Step.Moment moment
                        && moment.shock().equals(shock.name())
                        && moment.other().equals(shock.name())
                        && !moment.reads().isEmpty());
    }

    /**
     * The shock that most directly moves a variable, by way of the equations that have each variable alone on their
     * left. A variable that only feeds back, as inflation does into a policy rule, comes after one with no such loop.
     */
    int nearestShock(int variable) {
        List<Integer> reached = new ArrayList<>(List.of(variable));
        for (int k = 0; k < reached.size(); k++) {
            List<Input> inputs = definition(reached.get(k));
            Optional<Input> shock = inputs.stream()
                    .filter(input ->
                            input.datedShock() && input.index() < file.shocks().size())
                    .findFirst();
            if (shock.isPresent()) {
                return shock.get().index();
            }
            inputs.stream()
                    .filter(Input::datedVariable)
                    .map(Input::index)
                    .distinct()
                    .filter(other -> !reached.contains(other))
                    .sorted(Comparator.comparing(this::dependsOnOthers))
                    .toList()
                    .forEach(reached::add);
        }
        return 0;
    }

    private boolean dependsOnOthers(int variable) {
        return definition(variable).stream().anyMatch(input -> input.datedVariable() && input.index() != variable);
    }

    private List<Input> definition(int variable) {
        return definitions.getOrDefault(file.variables().get(variable).name(), List.of());
    }
}

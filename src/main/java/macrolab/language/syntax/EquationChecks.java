package macrolab.language.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.language.contents.Equation;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.Symbol;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Operator;
import macrolab.language.expressions.Tape;
import macrolab.language.text.SourceException;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;
import macrolab.numerics.perturbation.Matching;

/** Turns the written equations into tapes, and checks that they can determine the variables. */
final class EquationChecks {
    private static final int MOST_NAMED = 5;
    private static final Pattern BOUND =
            Pattern.compile("\\s*(\\w+)\\s*([<>])\\s*([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)\\s*");

    private final Names names;
    private final Notices notices;
    private final Span block;

    /** Whether mcp tags count, which Dynare lets them do only in a path that is solved with lmmcp. */
    private final boolean complementarity;

    private final Map<String, Input> undated = new HashMap<>();
    private final Map<String, Span> firstUse = new HashMap<>();
    private long operations;
    private boolean hasHouseholds;

    EquationChecks(Names names, Notices notices, Span block, boolean complementarity) {
        this.complementarity = complementarity;
        this.names = names;
        this.notices = notices;
        this.block = block;
    }

    /** A variable that no equation has is dropped, if that makes the counts agree. */
    List<Equation> equations(List<ModelBlock.Written> written, Optional<HouseholdsBlock> households) {
        hasHouseholds = households.isPresent();
        List<Equation> equations = compile(written);
        households.ifPresent(block -> block.compiled(this::tape));
        List<Symbol> absent = names.of(Input.Kind.VARIABLE).stream()
                .filter(variable -> !firstUse.containsKey(variable.name()))
                .toList();
        int variables = names.of(Input.Kind.VARIABLE).size();
        if (equations.isEmpty() || variables - absent.size() != equations.size()) {
            throw miscount(equations, absent);
        } else if (!absent.isEmpty()) {
            notices.add(
                    absent.get(0).span(),
                    "no equation has " + some(absent.stream().map(Symbol::name).toList())
                            + ", so the model is solved without.");
            absent.forEach(names::remove);
            equations = compile(written);
        }
        checkSize(equations);
        return equations;
    }

    /** Where the equations first use a name. */
    Span firstUse(String name) {
        return firstUse.getOrDefault(name, block);
    }

    private List<Equation> compile(List<ModelBlock.Written> written) {
        undated.clear();
        for (Input.Kind kind : Input.Kind.values()) {
            List<String> ofKind = names.namesOf(kind);
            IntStream.range(0, ofKind.size()).forEach(k -> undated.put(ofKind.get(k), new Input(kind, k, 0, false)));
        }
        int shocks = names.of(Input.Kind.SHOCK).size();
        for (int k = 0; hasHouseholds && k < HouseholdEntries.AFTER_SHOCKS.size(); k++) {
            undated.putIfAbsent(
                    HouseholdEntries.AFTER_SHOCKS.get(k), new Input(Input.Kind.SHOCK, shocks + k, 0, false));
        }
        Deque<ModelBlock.Written> steadyOnly = new ArrayDeque<>(written.stream()
                .filter(equation -> equation.tags().containsKey("static"))
                .toList());
        List<Equation> equations = new ArrayList<>();
        operations = 0;
        for (ModelBlock.Written equation : written) {
            if (equation.tags().containsKey("static")) {
                continue;
            } else if (equation.tags().containsKey("dynamic") && steadyOnly.isEmpty()) {
                throw new SourceException(
                        equation.span(), "This [dynamic] equation has no [static] one to go with it.");
            }
            Tape plain = tape(equation.residual(), equation.span());
            Tape residual = complementarity && equation.tags().containsKey("mcp")
                    ? tape(bounded(equation), equation.span())
                    : plain;
            Tape steady = equation.tags().containsKey("dynamic")
                    ? tape(steadyOnly.removeFirst().residual(), equation.span())
                    : plain;
            String name = equation.tags().getOrDefault("name", "");
            equations.add(new Equation(
                    equations.size() + 1, name, equation.left(), equation.right(), equation.span(), residual, steady));
        }
        if (!steadyOnly.isEmpty()) {
            throw new SourceException(
                    steadyOnly.getFirst().span(), "This [static] equation has no [dynamic] one to go with it.");
        }
        return equations;
    }

    /** With [mcp = 'x > b'], either the equation holds, or x is at b and the residual is positive. */
    private Expression bounded(ModelBlock.Written equation) {
        Matcher bound = BOUND.matcher(equation.tags().getOrDefault("mcp", ""));
        if (!bound.matches() || !names.is(bound.group(1), Input.Kind.VARIABLE)) {
            throw new SourceException(
                    equation.span(), "An mcp tag compares a variable with a number, as in [mcp = 'i > 0'].");
        }
        Expression slack = Expression.call(
                Operator.MINUS,
                new Expression.Name(bound.group(1), 0, equation.span()),
                new Expression.Constant(Double.parseDouble(bound.group(3))));
        return Expression.call(bound.group(2).equals(">") ? Operator.MIN : Operator.MAX, slack, equation.residual());
    }

    Tape tape(Expression residual, Span span) {
        Tape tape = Tape.of(residual, this::resolve);
        operations += tape.cells();
        SourceLimit.OPERATIONS.check((double) operations, span);
        return tape;
    }

    /** A predetermined variable is written at the start of its period, and solved for at the end. */
    private Input resolve(Expression.Name name) {
        firstUse.putIfAbsent(name.name(), name.span());
        SourceLimit.LEAD.check(Math.abs(name.lead()), name.span());
        Input input = undated.get(name.name());
        if (input == null) {
            throw new SourceException(
                    name.span(),
                    name.name().startsWith("SUM(")
                            ? name.name() + " needs a households block."
                            : "No equation has " + name.name() + ".");
        }
        int lead = name.lead() - (names.predetermined(name.name()) ? 1 : 0);
        return input.kind() == Input.Kind.PARAMETER ? input : new Input(input.kind(), input.index(), lead, false);
    }

    private void checkSize(List<Equation> equations) {
        Map<Input, Integer> furthest = new HashMap<>();
        equations.stream()
                .flatMap(equation -> equation.residual().inputs().stream())
                .filter(input -> input.lead() != 0)
                .forEach(input -> furthest.merge(
                        new Input(input.kind(), input.index(), Integer.signum(input.lead()), false),
                        Math.abs(input.lead()) - 1,
                        Math::max));
        int extra = furthest.values().stream().mapToInt(Integer::intValue).sum();
        SourceLimit.VARIABLES.check((double) equations.size() + extra, block);
        SourceLimit.SHOCKS.check(names.of(Input.Kind.SHOCK).size(), block);
        SourceLimit.PARAMETERS.check(names.of(Input.Kind.PARAMETER).size(), block);
    }

    private SourceException miscount(List<Equation> equations, List<Symbol> absent) {
        List<Symbol> variables = names.of(Input.Kind.VARIABLE);
        String counts = "The model has " + Format.plural(equations.size(), "equation") + " for "
                + Format.plural(variables.size(), "variable") + ". ";
        if (!absent.isEmpty()) {
            return new SourceException(
                    absent.get(0).span(),
                    counts + "No equation has "
                            + some(absent.stream().map(Symbol::name).toList()) + ".");
        } else if (equations.isEmpty()) {
            return new SourceException(block, counts + "Declare variables with var, and write an equation for each.");
        }
        SourceLimit.VARIABLES.check(Math.max(equations.size(), variables.size()), block);
        Matching matching = Matching.of(
                equations.stream().map(EquationChecks::variablesIn).toArray(int[][]::new), variables.size());
        if (equations.size() < variables.size()) {
            // A variable that stands alone on no left side is the likeliest to lack its equation.
            Set<String> defined = equations.stream()
                    .flatMap(equation ->
                            equation.left() instanceof Expression.Name name ? Stream.of(name.name()) : Stream.empty())
                    .collect(Collectors.toSet());
            List<String> loose = matching.underdeterminedUnknowns().stream()
                    .map(k -> variables.get(k).name())
                    .sorted(Comparator.comparing(defined::contains))
                    .toList();
            return new SourceException(
                    block, counts + "Add an equation for one of " + some(loose) + ", or declare that one in varexo.");
        }
        List<Equation> surplus =
                matching.overdeterminingEquations().stream().map(equations::get).toList();
        List<String> numbers = surplus.stream()
                .map(equation -> Integer.toString(equation.number()))
                .toList();
        return new SourceException(
                surplus.get(surplus.size() - 1).span(),
                counts + "Among equations " + some(numbers)
                        + " there is one too many. Delete one that the others imply, as by Walras's law, or declare another variable.");
    }

    private static int[] variablesIn(Equation equation) {
        return equation.residual().inputs().stream()
                .filter(Input::datedVariable)
                .mapToInt(Input::index)
                .distinct()
                .toArray();
    }

    private static String some(List<String> items) {
        return Format.some(items, MOST_NAMED);
    }
}

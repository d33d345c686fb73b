package macrolab.language.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import macrolab.experiment.Spelling;
import macrolab.language.contents.Step;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;
import macrolab.language.text.SourceException;
import macrolab.language.text.Span;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * The statements of the calibration as they are read, and which names have a value at each point. A value that only
 * MATLAB could give is remembered as a fault, to be raised if the model turns out to need it.
 */
final class Calibration implements FormulaParser.Context {
    private static final Map<String, Double> CONSTANTS = Map.of(
            "pi",
            Math.PI,
            "inf",
            Double.POSITIVE_INFINITY,
            "Inf",
            Double.POSITIVE_INFINITY,
            "nan",
            Double.NaN,
            "NaN",
            Double.NaN,
            "eps",
            Math.ulp(1.0),
            "true",
            1.0,
            "false",
            0.0);

    private final Names names;
    private final Notices notices;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Span> valued = new LinkedHashMap<>();
    private final Map<String, SourceException> unknowable = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private @Nullable SourceException loaded;

    Calibration(Names names, Notices notices) {
        this.names = names;
        this.notices = notices;
    }

    @Override
    public Optional<Expression> named(Token name, FormulaParser parser) {
        String text = name.text();
        if (parser.tokens().at(".")) {
            throw new BeyondArithmetic(name.span(), "a field of " + text);
        } else if (parser.tokens().at("(") && !names.has(text)) {
            return Optional.empty();
        }
        boolean constant = CONSTANTS.containsKey(text) && !names.has(text) && !knows(text);
        return Optional.of(
                constant
                        ? new Expression.Constant(requireNonNull(CONSTANTS.get(text)))
                        : new Expression.Name(text, 0, name.span()));
    }

    List<Step> steps() {
        return steps;
    }

    /** Whether something has been assigned to it, by arithmetic or by MATLAB. */
    boolean knows(String name) {
        return valued.containsKey(name) || unknowable.containsKey(name);
    }

    void add(Step step) {
        steps.add(step);
    }

    /** Reads a formula whose value the model needs now. */
    Expression needed(Tokens tokens) {
        return needed(new FormulaParser(tokens, this).formula());
    }

    Expression needed(Expression formula) {
        firstFault(formula).ifPresent(fault -> {
            throw fault;
        });
        return formula;
    }

    void assign(Token target, Expression value) {
        Optional<SourceException> fault = firstFault(value);
        if (fault.isPresent()) {
            lose(target.text(), fault.get());
            notices.skip(target.span());
        } else {
            unknowable.remove(target.text());
            valued.put(target.text(), target.span());
            steps.add(new Step.Assign(target.text(), value, target.span()));
        }
    }

    /** Marks a name as having a value that cannot be known. */
    void lose(String name, SourceException why) {
        valued.remove(name);
        unknowable.put(name, why);
    }

    /** A data file may set any helper, though no parameter. */
    void loseHelpers(SourceException why) {
        List.copyOf(valued.keySet()).stream().filter(name -> !names.has(name)).forEach(name -> lose(name, why));
        loaded = why;
    }

    private Optional<SourceException> firstFault(Expression formula) {
        return formula.names().stream()
                .flatMap(name -> faultOf(name.name(), name.span()).stream())
                .findFirst();
    }

    /** Why a name has no value here, if it has none. Variables and shocks start at zero. */
    Optional<SourceException> faultOf(String name, Span use) {
        used.add(name);
        if (valued.containsKey(name) || (names.has(name) && !names.is(name, Input.Kind.PARAMETER))) {
            return Optional.empty();
        } else if (unknowable.containsKey(name)) {
            return Optional.of(unknowable.get(name));
        } else if (!names.has(name)) {
            List<String> known = Stream.concat(names.all().stream(), valued.keySet().stream())
                    .toList();
            return Optional.of(
                    loaded != null ? loaded : new SourceException(use, Spelling.unknown("name", name, known)));
        }
        return Optional.of(idleHelpers()
                .filter(helper -> alike(helper, name))
                .findFirst()
                .map(helper -> new SourceException(
                        requireNonNull(valued.get(helper)),
                        "The parameter " + name + " has no value, and " + helper + " is not declared. Did you mean "
                                + name + "?"))
                .orElseGet(() -> new SourceException(
                        use,
                        "The parameter " + name + " has no value here. Give it one first, with “" + name + " = …;”.")));
    }

    /** Dynare takes a misspelt parameter for a MATLAB variable, and says nothing. */
    void noticeMisspellings() {
        List<String> parameters = names.namesOf(Input.Kind.PARAMETER);
        idleHelpers()
                .limit(100)
                .forEach(helper -> parameters.stream()
                        .filter(parameter -> slipFor(helper, parameter))
                        .findFirst()
                        .ifPresent(parameter -> notices.add(
                                requireNonNull(valued.get(helper)),
                                helper + " is set, but is neither declared nor used. Did you mean " + parameter
                                        + "?")));
    }

    private Stream<String> idleHelpers() {
        return valued.keySet().stream().filter(name -> !names.has(name) && !used.contains(name));
    }

    /** Stricter than {@link #alike}, since files are full of unused names such as rho_g beside rho_a. */
    private static boolean slipFor(String typed, String declared) {
        UnaryOperator<String> letters = name -> name.toLowerCase(Locale.ROOT)
                .chars()
                .filter(letter -> letter != '_')
                .distinct()
                .sorted()
                .mapToObj(Character::toString)
                .collect(joining());
        return alike(typed, declared) && letters.apply(typed).equals(letters.apply(declared));
    }

    private static boolean alike(String typed, String declared) {
        int allowed = declared.length() < 3 ? 0 : declared.length() < 5 ? 1 : 2;
        return new LevenshteinDistance(allowed).apply(typed.toLowerCase(Locale.ROOT), declared.toLowerCase(Locale.ROOT))
                >= 0;
    }
}

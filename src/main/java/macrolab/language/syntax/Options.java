package macrolab.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import macrolab.language.contents.Simulation;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;

/** The options of the commands, of which few bear on a first-order solution or a perfect-foresight path. */
final class Options {
    private static final Set<String> HEEDED = Set.of(
            "order",
            "irf",
            "periods",
            "loglinear",
            "hp_filter",
            "one_sided_hp_filter",
            "bandpass_filter",
            "qz_criterium",
            "nocheck");

    /** These change the answer in ways that are not supported. */
    private static final Set<String> REFUSED = Set.of(
            "partial_information",
            "logged_steady_state",
            "ramsey_policy",
            "discretionary_policy",
            "linear_approximation",
            "bandpass",
            "surprise",
            "learnt_in",
            "endogenous_terminal_period");

    private static final List<Double> BUSINESS_CYCLES = List.of(6.0, 32.0);

    /** @param numbers empty for a flag */
    private record Option(Token name, List<Double> numbers) {}

    private final Map<String, Option> given = new HashMap<>();

    /** Reads a command's brackets, if it has any, and returns the names in them. */
    Set<String> read(Tokens tokens) {
        Set<String> names = new HashSet<>();
        if (!tokens.accept("(")) {
            return names;
        }
        while (!tokens.accept(")")) {
            Token name = tokens.take();
            if (name.kind() == Token.Kind.END || name.is(";")) {
                throw name.fault("“)” is missing before this.");
            }
            set(name, numbersOfValue(tokens));
            names.add(name.keyword());
            tokens.accept(",");
        }
        return names;
    }

    /** Reads what follows "options_.". */
    void readField(Tokens tokens, boolean inBranch) {
        Token name = tokens.take();
        if (name.is("steadystate") && tokens.accept(".")) {
            name = tokens.take();
        }
        boolean plain = tokens.accept("=") && !inBranch;
        Token value = tokens.take();
        boolean number = value.kind() == Token.Kind.NUMBER;
        if (!HEEDED.contains(name.keyword()) && !REFUSED.contains(name.keyword())) {
            return;
        } else if (name.is("qz_criterium")
                && plain
                && number
                && tokens.at("+")
                && tokens.peekSecond().kind() == Token.Kind.NUMBER) {
            set(name, List.of(value.number() + tokens.peekSecond().number()));
        } else if (name.is("qz_criterium")
                && plain
                && number
                && tokens.at("-")
                && tokens.peekSecond().kind() == Token.Kind.NUMBER) {
            set(name, List.of(value.number() - tokens.peekSecond().number()));
        } else if (plain && tokens.atEnd() && (number || value.is("true") || value.is("false"))) {
            set(name, List.of(number ? value.number() : value.is("true") ? 1 : 0));
        } else {
            throw name.fault(
                    "This option could change the results, and is read only as a plain number. Give it to the command instead.");
        }
    }

    void set(Token name, List<Double> numbers) {
        if (REFUSED.contains(name.keyword()) && !numbers.equals(List.of(0.0))) {
            throw name.fault("The option " + name.keyword() + " is not supported.");
        }
        given.put(name.keyword(), new Option(name, numbers));
    }

    private static List<Double> numbersOfValue(Tokens tokens) {
        List<Double> numbers = new ArrayList<>();
        int depth = 0;
        while (!tokens.atEnd() && !tokens.at(";") && (depth > 0 || !(tokens.at(",") || tokens.at(")")))) {
            Token token = tokens.take();
            depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
            if (token.kind() == Token.Kind.NUMBER) {
                numbers.add(token.number());
            }
        }
        return numbers;
    }

    boolean has(String name) {
        return number(name, 0) != 0;
    }

    private double number(String name, double usual) {
        Option option = given.get(name);
        return option == null
                ? usual
                : option.numbers().isEmpty() ? 1 : option.numbers().get(0);
    }

    /** Says where the results are not those that Dynare's stoch_simul would give. */
    void noticeDifferences(Token command, boolean linear, Notices notices) {
        int order = (int) number("order", 2);
        if (order > 1 && !linear) {
            notices.add(
                    command.span(),
                    (given.containsKey("order") ? "the file asks for order " + order : "Dynare would use order 2 here")
                            + "; these results are of first order, in which risk moves no mean.");
        }
        if (has("one_sided_hp_filter")) {
            notices.add(command.span(), "the one-sided filter is not applied, so the moments are unfiltered.");
        }
    }

    Simulation simulation(Optional<Token> foresight, List<String> variables) {
        double periods = foresight.isPresent() ? number("periods", 0) : 0;
        foresight.ifPresent(command -> {
            SourceLimit.PERIODS.check(periods, command.span());
            if (periods < 1) {
                throw command.fault("The path needs a length, as in perfect_foresight_setup(periods=100).");
            }
        });
        Option band = given.get("bandpass_filter");
        return new Simulation(
                (int) periods,
                (int) Math.min(number("irf", 40), SourceLimit.PERIODS.most()),
                has("loglinear"),
                number("hp_filter", 0),
                band == null ? List.of() : band.numbers().size() == 2 ? band.numbers() : BUSINESS_CYCLES,
                number("qz_criterium", 1 + 1e-6),
                has("nocheck"),
                variables);
    }
}

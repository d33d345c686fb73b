package macrolab.experiment.pages;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;

/** Messages name parameters by their keys, which files and the command line need. People at a screen see labels. */
public final class Labels {
    private static final Pattern ASIDE = Pattern.compile(" \\((\\w+)\\)");

    /** A key with a capital inside it cannot be taken for a word. One like "wages" can, and is replaced only where a problem names it. */
    private static final Pattern KEY = Pattern.compile("(?<![\\w\"“=./-])[a-z]+[A-Z]\\w*");

    private Labels() {}

    /** A problem's message, which starts with the key that it is about. */
    public static String of(Problem problem, Model model) {
        String message = problem.message();
        return forKeys(
                model.parameters().stream()
                        .filter(parameter -> model.text().isEmpty()
                                && parameter.key().equals(problem.key())
                                && message.startsWith(problem.key() + " "))
                        .findFirst()
                        .map(parameter -> "“" + parameter.label() + "”"
                                + message.substring(problem.key().length()))
                        .orElse(message),
                model);
    }

    public static String of(BadInputException fault, Model model) {
        String message = fault.getMessage();
        for (Problem problem : fault.problems()) {
            message = message.replace(problem.message(), of(problem, model));
        }
        return forKeys(message, model);
    }

    public static String forKeys(String message, Model model) {
        if (!model.text().isEmpty()) {
            // The keys of a model file are the user's own names.
            return message;
        }
        Map<String, Parameter> byKey =
                model.parameters().stream().collect(Collectors.toMap(Parameter::key, parameter -> parameter));
        String plain = ASIDE.matcher(message).replaceAll(aside -> byKey.containsKey(aside.group(1)) ? "" : "$0");
        return KEY.matcher(plain)
                .replaceAll(key -> Optional.ofNullable(byKey.get(key.group()))
                        .map(parameter -> Matcher.quoteReplacement("“" + parameter.label() + "”"))
                        .orElse("$0"));
    }
}

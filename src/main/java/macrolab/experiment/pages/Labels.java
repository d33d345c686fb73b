package macrolab.experiment.pages;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;

/** Messages name parameters by their keys, which files and the command line need. People at a screen see labels. */
public final class Labels {
    private static final Pattern ASIDE = Pattern.compile(" \\((\\w+)\\)");

    /** A key that is an ordinary word is known for one only by what follows it at the start of a sentence. */
    private static final Pattern KEY = Pattern.compile(
            "(?<![\\w\"“=./-])([a-z]+[A-Z]\\w*)|(?:^|(?<=\\n))([a-z]{2,})(?= (is|entry|row|matrix|has|must|cannot)\\b)");

    private Labels() {}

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

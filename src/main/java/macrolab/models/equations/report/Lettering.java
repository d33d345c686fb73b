package macrolab.models.equations.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.language.contents.Symbol;
import org.apache.commons.lang3.StringUtils;

/** How a name is drawn: in LaTeX for the equations, and in plain letters for a slider. */
public final class Lettering {
    private static final Map<String, String> GREEK = greek();
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+)");

    /** A TeX name may use these and the Greek letters. Others could define macros, or load pictures. */
    private static final Set<String> DECORATIONS =
            Set.of(("hat widehat bar overline underline tilde widetilde check dot ddot "
                            + "breve vec mathbb mathcal mathrm mathbf mathit text textrm textit frac left right ast star prime "
                            + "ell log ln exp times cdot partial infty")
                    .split(" "));

    private static final Pattern ACCENTED = Pattern.compile("([a-zA-Z]{1,7}?)_?(bar|hat|tilde|star)");
    private static final int LONGEST = 80;

    private Lettering() {}

    private static Map<String, String> greek() {
        String[] names =
                ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
                                + "phi chi psi omega varepsilon vartheta varpi varrho varsigma varphi varkappa "
                                + "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                        .split(" ", -1);
        String letters = "αβγδεζηθικλμνξπρστυφχψωεϑϖρςφκΓΔΘΛΞΠΣΥΦΨΩ";
        return IntStream.range(0, names.length)
                .boxed()
                .collect(Collectors.toMap(k -> names[k], k -> letters.substring(k, k + 1)));
    }

    /** The file's TeX name if it is a harmless one, and otherwise one made from the name. */
    static String latex(Symbol symbol) {
        return usable(symbol.tex()) ? symbol.tex() : latex(symbol.name());
    }

    /** "phi_pi" becomes φ with π below it, and "pibar" π with a bar. */
    static String latex(String name) {
        Matcher accented = ACCENTED.matcher(name);
        if (accented.matches()) {
            String plain = latex(accented.group(1));
            return accented.group(2).equals("star")
                    ? "{" + plain + "}^*"
                    : "\\" + accented.group(2) + "{" + plain + "}";
        }
        List<String> parts =
                Arrays.stream(StringUtils.split(name, '_')).map(Lettering::word).toList();
        if (parts.isEmpty()) {
            return "\\_";
        }
        return parts.get(0) + (parts.size() == 1 ? "" : "_{" + String.join(",", parts.subList(1, parts.size())) + "}");
    }

    /** Such as "φ_π"; the name itself if there is no TeX name or plain letters cannot show it. */
    public static String plain(Symbol symbol) {
        String lettered = COMMAND.matcher(symbol.tex())
                .replaceAll(command ->
                        GREEK.getOrDefault(command.group(1), command.group(1).matches("math..|text.*") ? "" : "?"))
                .replaceAll("[{}\\s]", "")
                .replace("^*", "*");
        return lettered.matches("[\\p{L}\\d*]+(_[\\p{L}\\d,*]+)?") ? lettered : symbol.name();
    }

    private static String word(String word) {
        return GREEK.containsKey(word) ? "\\" + word : word.length() == 1 ? word : "\\mathit{" + word + "}";
    }

    private static boolean usable(String tex) {
        int depth = 0;
        for (int k = 0; k < tex.length() && depth >= 0; k++) {
            depth += tex.charAt(k) == '{' ? 1 : tex.charAt(k) == '}' ? -1 : 0;
        }
        return depth == 0
                && tex.length() <= LONGEST
                && COMMAND.matcher(tex)
                        .replaceAll("x")
                        .replace("\\_", "x")
                        .matches("[\\w{}^*,.()+\\-/'| ]*[\\w}*)'|](?<!_)")
                && COMMAND.matcher(tex)
                        .results()
                        .allMatch(command ->
                                GREEK.containsKey(command.group(1)) || DECORATIONS.contains(command.group(1)));
    }
}

package macrolab.experiment.labels;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The Greek letters that TeX has commands for. */
public final class GreekLetters {
    static final String LETTERS = "αβγδεζηθϑικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    static final String NAMES = "alpha beta gamma delta varepsilon zeta eta theta vartheta iota kappa lambda mu nu"
            + " xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";
    private static final List<String> COMMANDS =
            Stream.of(NAMES.split(" ")).map(name -> "\\" + name).toList();

    private GreekLetters() {}

    /** Such as {@code \beta}; empty for any other character. */
    public static Optional<String> command(int codePoint) {
        int place = LETTERS.indexOf(codePoint);
        return place < 0 ? Optional.empty() : Optional.of(COMMANDS.get(place));
    }

    static boolean isCommand(String token) {
        return COMMANDS.contains(token) || token.equals("\\epsilon");
    }
}

package macrolab.experiment.labels;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The TeX that a label may hold: what both our typesetter and LaTeX set with no package. A label goes into the user's
 * paper, so it must neither run a command nor stop the compiler.
 */
final class PlainTex {
    private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|\\\\.|\\S");
    private static final Pattern CHARACTER = Pattern.compile("[A-Za-z0-9+\\-=<>()\\[\\],.;:!?/|*'~]|\\\\[,;! %{}|_$]");
    private static final Set<String> SYMBOLS = commands(
            GreekLetters.NAMES
                    + " epsilon varphi varrho varsigma Upsilon ell infty partial nabla prime cdot cdots ldots dots times pm mp"
                    + " ast star circ le leq ge geq ne neq approx sim simeq equiv propto in to rightarrow leftarrow uparrow"
                    + " downarrow mid sum prod int log ln exp max min lim quad langle rangle dagger Pr sup inf arg det sin cos cap cup forall perp");
    private static final Set<String> OF_ONE_ARGUMENT =
            commands("bar hat tilde dot overline underline widehat widetilde sqrt mathrm mathbf mathit mathcal mathbb");
    private static final Set<String> DELIMITERS = Set.of("(", ")", "[", "]", "|", ".", "\\{", "\\}");
    private static final int DEEPEST = 12;

    private final Deque<String> tokens;

    private PlainTex(String tex) {
        tokens = TOKEN.matcher(tex).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
    }

    static boolean accepts(String tex) {
        PlainTex reader = new PlainTex(tex);
        return reader.sequence(0) && reader.tokens.isEmpty();
    }

    private static Set<String> commands(String names) {
        return Stream.of(names.split(" ")).map(name -> "\\" + name).collect(Collectors.toUnmodifiableSet());
    }

    /** Reads up to the end of a group. A symbol has at most one superscript and one subscript. */
    private boolean sequence(int depth) {
        Set<String> scripts = new HashSet<>();
        while (!tokens.isEmpty() && !tokens.peek().equals("}") && !tokens.peek().equals("\\right")) {
            String next = tokens.peek();
            if (next.equals("^") || next.equals("_")) {
                if (!scripts.add(tokens.pop()) || !argument(depth)) {
                    return false;
                }
            } else if (next.equals("'")) {
                // TeX takes a run of primes as one superscript, with any that follows it.
                while (take("'")) {
                    scripts.add("'");
                }
                if (!scripts.add("^") || (take("^") && !argument(depth))) {
                    return false;
                }
            } else if (item(depth)) {
                scripts.clear();
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean item(int depth) {
        if (take("\\frac")) {
            boolean numerator = argument(depth);
            return numerator && argument(depth);
        } else if (take("\\left")) {
            return depth < DEEPEST && delimiter() && sequence(depth + 1) && take("\\right") && delimiter();
        } else if (take("\\text")) {
            return take("{") && words();
        } else if (OF_ONE_ARGUMENT.contains(tokens.element())) {
            tokens.pop();
            return !"[".equals(tokens.peek()) && argument(depth);
        }
        return "{".equals(tokens.peek()) ? argument(depth) : symbol(tokens.pop());
    }

    /** A group, or one letter or digit. */
    private boolean argument(int depth) {
        if (take("{")) {
            return depth < DEEPEST && sequence(depth + 1) && take("}");
        }
        String token = Objects.requireNonNullElse(tokens.poll(), "");
        return token.matches("[A-Za-z0-9*+-]|\\\\(infty|prime|ast|star)") || GreekLetters.isCommand(token);
    }

    private boolean words() {
        while (!tokens.isEmpty() && tokens.peek().matches("[A-Za-z0-9,.()-]")) {
            tokens.pop();
        }
        return take("}");
    }

    private static boolean symbol(String token) {
        return SYMBOLS.contains(token) || CHARACTER.matcher(token).matches();
    }

    private boolean delimiter() {
        return DELIMITERS.contains(Objects.requireNonNullElse(tokens.poll(), ""));
    }

    private boolean take(String token) {
        boolean found = token.equals(tokens.peek());
        if (found) {
            tokens.pop();
        }
        return found;
    }
}

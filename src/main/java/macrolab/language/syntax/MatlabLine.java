package macrolab.language.syntax;

import java.util.ArrayList;
import java.util.List;
import macrolab.language.text.Lines;

/**
 * The statements on one line of MATLAB, as offsets in the expanded text.
 *
 * @param end where reading goes on
 */
record MatlabLine(List<Statement> statements, int end) {
    /** @param equals the offset of the sign that assigns; −1 if there is none */
    record Statement(int start, int equals, int end) {}

    /** A line goes on after "…", and while a matrix is open. */
    static MatlabLine at(String text, int from) {
        List<Statement> statements = new ArrayList<>();
        int start = from;
        int equals = -1;
        int depth = 0;
        int matrices = 0;
        int at = from;
        for (; at < text.length() && (text.charAt(at) != '\n' || matrices > 0); at++) {
            char letter = text.charAt(at);
            if (text.startsWith("...", at)) {
                at = Lines.endOfLine(text, at);
            } else if (letter == '%' || text.startsWith("//", at)) {
                at = Lines.endOfLine(text, at) - 1;
            } else if (text.startsWith("/*", at)) {
                break;
            } else if (letter == '"' || (letter == '\'' && !transposes(text, at))) {
                int close = text.indexOf(letter, at + 1);
                at = close < 0 || close > Lines.endOfLine(text, at) ? at : close;
            } else if ("([{".indexOf(letter) >= 0) {
                depth++;
                matrices += letter == '(' ? 0 : 1;
            } else if (")]}".indexOf(letter) >= 0) {
                depth--;
                matrices -= letter == ')' ? 0 : 1;
            } else if (depth <= 0 && (letter == ';' || letter == ',')) {
                statements.add(new Statement(start, equals, at));
                start = at + 1;
                equals = -1;
            } else if (depth <= 0 && equals < 0 && assigns(text, at)) {
                equals = at;
            }
        }
        int end = Math.min(at, text.length());
        statements.add(new Statement(start, equals, end));
        return new MatlabLine(statements, end);
    }

    private static boolean transposes(String text, int at) {
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        return Character.isLetterOrDigit(before) || "_)]}.".indexOf(before) >= 0;
    }

    private static boolean assigns(String text, int at) {
        return text.charAt(at) == '='
                && !text.startsWith("==", at)
                && at > 0
                && "=<>~!".indexOf(text.charAt(at - 1)) < 0;
    }
}

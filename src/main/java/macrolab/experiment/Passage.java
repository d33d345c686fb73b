package macrolab.experiment;

import java.util.List;

/** A part of a model's explanation: a heading, a paragraph, and the equations that it introduces. */
public record Passage(String heading, String text, List<Equation> equations) {
    /**
     * One displayed equation.
     *
     * @param number as in the model's source; may be empty
     * @param spoken what it says, for a screen reader
     */
    public record Equation(String latex, String number, String spoken) {}

    public static Passage of(String heading, String text, Equation... equations) {
        return new Passage(heading, text, List.of(equations));
    }
}

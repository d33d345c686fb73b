package macrolab.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import macrolab.language.contents.Equation;
import macrolab.language.contents.Step;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Operator;
import macrolab.language.expressions.Tape;
import macrolab.language.expressions.Typeset;
import macrolab.language.syntax.ModelFileParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormulasTest {
    private static Equation equation(String text) {
        return ModelFileParser.parse("var x y; parameters a; a = 1; model; " + text + "; x + y; end;")
                .equations()
                .get(0);
    }

    private static double[] cells(Tape tape, double x, double y) {
        double[] cells = new double[tape.cells()];
        for (int k = 0; k < tape.inputs().size(); k++) {
            Input input = tape.inputs().get(k);
            cells[k] = input.kind() == Input.Kind.PARAMETER ? 0.7 : input.index() == 0 ? x : y;
        }
        return cells;
    }

    private static double slopeInX(Tape tape, double x, double y) {
        double[] cells = cells(tape, x, y);
        double[] slopes = new double[tape.cells()];
        tape.value(cells);
        tape.differentiate(cells, slopes);
        return slopes[tape.inputs().indexOf(new Input(Input.Kind.VARIABLE, 0, 0, false))];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2 | -4
            2^-1*4 | 2
            2^-3^2 | 0.001953125
            1d-2 + .5 + 5. | 5.51
            3--1 | 4
            8/4/2 | 1
            1 + 2 < 4 | 1
            LN(Exp(2)) | 2
            cos(pi) | -1
            normcdf(3, 1, 2) | 0.8413447460685429
            normpdf(1, 1, 2) | 0.19947114020071635
            norminv(0.975) | 1.959963984540054
            logncdf(1, 0, 3) | 0.5
            """)
    void arithmeticIsDynares(String formula, double value) {
        Step assignment = ModelFileParser.parse("var y; parameters a; a = " + formula + "; model; y = a; end;")
                .calibration()
                .get(0);
        assertThat(assignment.value().value(name -> Double.NaN)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @EnumSource(Operator.class)
    void everyDerivativeAgreesWithADifference(Operator operator) {
        boolean function = Character.isLetter(operator.spelling().charAt(0));
        String first = "(a*x + y/9)";
        String second = "(x*y + 0.2)";
        String formula = function
                ? operator.spelling() + "(" + first + (operator.arguments() == 2 ? "," + second : "") + ")"
                : (operator.arguments() == 2 ? second : "") + operator.spelling() + first;
        Tape tape = equation("x*(" + formula + ")").residual();
        double step = 1e-6;
        double difference =
                (tape.value(cells(tape, 0.4 + step, 0.9)) - tape.value(cells(tape, 0.4 - step, 0.9))) / (2 * step);
        assertThat(slopeInX(tape, 0.4, 0.9)).isCloseTo(difference, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"max(0, x)|1", "max(x, 0)|0", "min(0, x)|1", "abs(x)|0", "x^2|0", "max(1, sqrt(x))|0"})
    void atAKinkTheSlopeIsDynares(String formula, double slope) {
        assertThat(slopeInX(equation(formula).residual(), 0, 1)).isEqualTo(slope);
    }

    @Test
    void aTermTimesZeroAndALeadOnAParameterAreNoLeads() {
        assertThat(equation("x = 0*y(+1) + a(+1)").residual().inputs()).allMatch(input -> input.lead() == 0);
        assertThat(equation("x = y(1)").residual().inputs()).anyMatch(input -> input.lead() == 1);
    }

    @Test
    void definitionsThatUseOneAnotherTwiceStaySmall() {
        String chain = IntStream.range(1, 200)
                .mapToObj(k -> "# d" + k + " = (d" + (k - 1) + " + d" + (k - 1) + ")/2;")
                .collect(joining());
        Tape tape = equation("# d0 = x;" + chain + "d199").residual();
        assertThat(tape.cells()).isLessThan(1000);
        assertThat(slopeInX(tape, 3, 0)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a*(x(-1) - y)        | a \\,\\left(x_{t-1} - y_{t}\\right)
            x - (y + 1)          | x_{t} - \\left(y_{t} + 1\\right)
            (x/y)^-a             | \\left(\\frac{x_{t}}{y_{t}}\\right)^{-a }
            STEADY_STATE(x)*-y   | \\overline{x}\\,\\left(-y_{t}\\right)
            diff(x)              | \\Delta x_{t}
            """)
    void latexHasTheBracketsThatItNeeds(String formula, String latex) {
        assertThat(new Typeset(name -> name, name -> !name.equals("a"))
                        .latex(equation(formula).left()))
                .isEqualTo(latex);
    }
}

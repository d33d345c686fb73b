package macrolab.experiment.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import macrolab.experiment.Prose;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.files.Latex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "V(a,k)",
                "\\pi_s(s' \\mid s)",
                "\\frac{c^{1-\\sigma}}{1-\\sigma}",
                "\\left(\\bar k\\right)^*",
                "r_{\\text{real}}"
            })
    void plainMathematicsIsTypeset(String tex) {
        assertThat(LabelText.pieces("Value $" + tex + "$"))
                .extracting(Prose.Piece::tex)
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\input{notes}",
                "x^^5c",
                "a^b^c",
                "a^b'",
                "{x",
                "x}",
                "\\frac{1}",
                "\\left(x",
                "5%",
                "a&b",
                "x_",
                "\\def\\a{b}"
            })
    void whatLatexWouldRunOrRefuseStaysText(String tex) {
        assertThat(LabelText.pieces("$" + tex + "$")).containsExactly(new Prose.Piece("$" + tex + "$", false));
        assertThat(Latex.label("$" + tex + "$")).isEqualTo(Latex.escape("$" + tex + "$"));
    }

    @Test
    void amountsOfMoneyAndGreekWordsAreWords() {
        assertThat(LabelText.pieces("From $5 to $6 in Ελλάδα")).noneMatch(Prose.Piece::tex);
    }

    @Test
    void aLoneGreekLetterIsMathematicsWithItsSubscript() {
        assertThat(Latex.label("Cost η_D")).isEqualTo("Cost $\\eta_{D}$");
    }

    @Test
    void ourSymbolsAreMarkedAndAUsersPlanIsNot() {
        Figure figure = LineFigure.of(
                "k",
                "Capital K in the U.S.",
                "A T-bill, e.g. at z = 1.",
                Axis.of("Next k′", "goods a head"),
                Axis.of("", ""),
                List.of(LineFigure.Line.of("Plan B", Ink.of(1), Numbers.of(0), Numbers.of(0))));
        LineFigure marked = (LineFigure) OwnSymbols.marked(figure);
        assertThat(List.of(
                        marked.title(),
                        marked.note(),
                        marked.x().title(),
                        marked.lines().get(0).name()))
                .containsExactly(
                        "Capital $K$ in the U.S.", "A T-bill, e.g. at $z$ = 1.", "Next $k′$, goods a head", "Plan B");
    }
}

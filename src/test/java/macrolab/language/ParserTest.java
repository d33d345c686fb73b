package macrolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import macrolab.language.contents.Annotations;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.language.syntax.ModelFileParser;
import macrolab.language.text.SourceException;
import org.apache.commons.lang3.Strings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static final String SOUND = """
            var y c;
            varexo e;
            parameters alpha beta;
            alpha = 0.3;
            beta = 0.9;
            model;
              y = alpha*y(-1) + e;
              c = beta*c(+1) + y;
            end;
            shocks; var e; stderr 0.01; end;
            stoch_simul(order=1);
            """;

    private static String changed(String old, String replacement) {
        assertThat(SOUND).contains(old);
        return Strings.CS.replaceOnce(SOUND, old, replacement.replace(" ~ ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            alpha = 0.3; => alpha = 0.3 => Line 4, column 9: A semicolon is missing
            var y c; => var y c => Line 1, column 7: A semicolon is missing
            + e; => + e => Line 7, column 21: A semicolon is missing
            alpha*y(-1) => alpha y(-1) => Line 7, column 13: An operator such as * is missing
            alpha*y(-1) => alpha(1 - y(-1)) => Line 7, column 7: Brackets after alpha hold a lead
            alpha*y(-1) => alhpa*y(-1) => Line 7, column 7: Unknown name "alhpa". Did you mean "alpha"?
            alpha*y(-1) => alpha^2^y(-1) => Line 7, column 14: a^b^c can be read in two ways
            alpha*y(-1) => (alpha*y(-1) => Line 7, column 23: “)” should stand before
            alpha*y(-1) => alpha*y[-1] => take round brackets
            alpha*y(-1) => alpha*y(t-1) => Dates have no t
            alpha*y(-1) => (1 − alpha)*y(-1) => “−” is not in the language
            alpha = 0.3; => alpha = 0,3; => Decimals take a point
            alpha*y(-1) => mine(y) => There is no function “mine”
            alpha*y(-1) => EXPECTATION(-1)(y) => EXPECTATION is not supported
            beta = 0.9; => betta = 0.9; => Line 5, column 1: The parameter beta has no value, and betta is not declared
            beta = 0.9; => // none => Line 8, column 7: The parameter beta has no value
            beta = 0.9; => y = 0.9; => “y” is not a parameter
            end; => // none => Line 6, column 1: This model block has no “end;”
            model; => var k z; ~ model; y = 1; => No equation has k and z
            c = beta*c(+1) + y; => c = y; ~ c = 2*y; => Among equations 1, 2 and 3 there is one too many
            y = alpha*y(-1) + e; => // none => Add an equation for one of y and c
            stoch_simul => stoch_simull => Did you mean stoch_simul?
            stoch_simul(order=1) => ramsey_policy => Macrolab does not have ramsey_policy
            stoch_simul(order=1) => simul => The path needs a length
            beta = 0.9; => r = roots([1 2]); ~ beta = r; => Line 5, column 5: The model needs this value, but roots(…) is MATLAB
            beta = 0.9; => b = 0.9; load values; ~ beta = b; => Line 5, column 10: The model needs values that this line may load
            beta = 0.9; => if rand > 0.5 ~ beta = 0.9; ~ end => Line 5, column 1: The model depends on this MATLAB “if”
            beta = 0.9; => beta = 0.9; ~ M_.params(2) = 0.5; => Line 6, column 1: This is MATLAB that could change the results
            beta = 0.9; => beta = 0.9; ~ x = eval('1'); => Line 6, column 1: This is MATLAB that could change the results
            beta = 0.9; => beta = 0.9; ~ system('true'); => Line 6, column 1: This is MATLAB that could change the results
            beta = 0.9; => @#define b = "0.9 +" ~ beta = @{b}; => Line 6, column 12: A number, a name
            """)
    void aFaultIsNamedAtItsPlace(String old, String replacement, String message) {
        String text = changed(old, replacement);
        assertThat(catchThrowableOfType(SourceException.class, () -> ModelFileParser.parse(text))
                        .located(text))
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            var y c; => close all; clc ~ var y c; => Skipped: line 1, which cannot change
            beta = 0.9; => beta = 0.9; ~ M = [1 2; ~ 3 4]'; fprintf('%d;', M) ~ options_.nograph = 1; => Skipped: lines 6, 7 and 8
            beta = 0.9; => beta = 0.9; ~ if beta > 1, error('impatient'), end => Skipped: line 6
            beta = 0.9; => beta = 0.9; ~ betta = 0.5; => Line 6: betta is set, but is neither declared nor used. Did you mean beta?
            beta = 0.9; => beta = 0.9; ~ x = 1; beta = 0.5; => Line 6: Dynare takes this whole line as MATLAB
            beta = 0.9; => estimated_params; beta, 0.9, 0, 1; end; => no other value than the start of an estimation
            order=1); => order=1); ~ anything @{at} all ' /* => everything after stoch_simul on line 11
            order=1 => order=2 => Line 11: the file asks for order 2
            var y c; => var y c k; => no equation has k
            var e; => var ee; => Unknown shock "ee". Did you mean "e"?
            var y c; => //! chart yy percent ~ var y c; => Line 1: this //! comment is ignored. Unknown variable "yy"
            """)
    void whatIsSkippedIsSaid(String old, String replacement, String notice) {
        assertThat(ModelFileParser.parse(changed(old, replacement)).notices())
                .singleElement()
                .asString()
                .contains(notice);
    }

    @Test
    void keywordsIgnoreCaseAndNamesDoNot() {
        ModelFile file =
                ModelFileParser.parse("VAR y $\\hat y$ (long_name='Output; real'), Y; Model; y = 1; Y = EXP(y); END;");
        assertThat(file.variables()).extracting(Symbol::label).containsExactly("Output; real", "Y");
        assertThat(file.notices()).isEmpty();
    }

    @Test
    void sizesPastTheLimitsAreRefused() {
        Map<String, String> messages = Map.of(
                changed("+ e", "+ " + "(".repeat(5000) + "e" + ")".repeat(5000)),
                "100 levels",
                changed("+ e", "- ".repeat(5000) + "e"),
                "100 levels",
                changed("+ e", "+ e".repeat(5000)),
                "2,000 operations in one chain",
                changed("y(-1)", "y(-999999999999)"),
                "200 periods in a lead",
                SOUND + " ".repeat(2_000_000),
                "2,000,000 characters");
        messages.forEach((text, message) ->
                assertThatThrownBy(() -> ModelFileParser.parse(text)).hasMessageContaining(message));
    }

    @Test
    void displaySettingsAreRewrittenWhereTheyStand() {
        String once = Annotations.withSlider(SOUND, "alpha", new Annotations.Ends(0, 1));
        String twice =
                Annotations.withSlider("// first\n" + once + "// last\n", "alpha", new Annotations.Ends(-1, 2.5));
        assertThat(twice).endsWith("//! slider alpha -1 2.5\n// last\n").containsOnlyOnce("//!");
        Annotations read = ModelFileParser.parse(Annotations.withCharts(
                        twice, Annotations.Period.YEAR, Map.of("c", Annotations.Unit.POINTS), List.of("c", "y")))
                .annotations();
        assertThat(read.sliders()).containsEntry("alpha", new Annotations.Ends(-1, 2.5));
        assertThat(read.charts()).containsExactly(Map.entry("c", Annotations.Unit.POINTS));
        assertThat(read.phase()).containsExactly("c", "y");
    }
}

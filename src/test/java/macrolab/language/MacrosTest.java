package macrolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import macrolab.language.macros.Expansion;
import macrolab.language.macros.Includes;
import macrolab.language.macros.Macros;
import macrolab.language.text.Lines;
import macrolab.language.text.SourceException;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacrosTest {
    private static String expanded(String lines) {
        Expansion expansion = Macros.expand(lines.replace(" ~ ", "\n"));
        expansion.fault().ifPresent(fault -> {
            throw fault;
        });
        return StringUtils.normalizeSpace(expansion.tokens().text());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            @#define n = 2 ~ @#for i in -1:n ~ x@{i} ~ @#endfor => x-1 x0 x1 x2
            @#for c in ["H", "F"] when c != "F" ~ y_@{c} ~ @#endfor => y_H
            @#for (a, b) in [1, 2]*["x"] ~ @{b}@{a} ~ @#endfor => x1 x2
            @#define on ~ @# if on && !false ~ yes ~ @#else ~ no ~ @#endif => yes
            @#if 1 > 2 ~ a ~ @#elseif "b" in ["b"] ~ b ~ @#else ~ c ~ @#endif => b
            @#ifndef n ~ @#define n = 0.5 // half ~ @#endif ~ @#ifdef n ~ @{2*n + 2^3} ~ @#endif => 9
            @#define f(x) = x*x ~ @{[f(i) for i in 1:2:5]} @{[i in 1:4 when mod(i, 2) == 0]} => [1, 9, 25] [2, 4]
            @#define v = [3, 4, 5] - [4] ~ @{v[2]} @{length(v)} @{"ab"[1] + (string) 7} => 5 2 a7
            // @{undefined} stays in a comment => // @{undefined} stays in a comment
            """)
    void directivesExpand(String lines, String text) {
        assertThat(expanded(lines)).isEqualTo(text);
    }

    @Test
    void twoBackslashesContinueADirective() {
        assertThat(expanded("@#define v = [1, \\\\ ~ 2] ~ @{v}")).isEqualTo("[1, 2]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            @#if 1 ~ x => has no @#endif
            @#endfor => closes nothing
            @#define count = 1 ~ @{cuont} => Did you mean "count"?
            @#error "no such case" => no such case
            @#include "other.mod" => only when a .mod file is opened
            @#for i in 1:1e9 ~ @#endfor => at most 100,000 items
            @#for i in 1:9999 ~ @#for j in 1:9999 ~ @#endfor ~ @#endfor => steps of macro expansion
            @#define s = "ab" ~ @#for i in 1:99 ~ @#define s = s + s ~ @#endfor => at most 100,000 items
            @#define f(x) = f(x) ~ @{f(1)} => levels of brackets
            """)
    void faultsAndRunawaysAreRefused(String lines, String message) {
        assertThatThrownBy(() -> expanded(lines))
                .isInstanceOf(SourceException.class)
                .hasMessageContaining(message);
    }

    @Test
    void includesAreResolvedIntoOneTextThatKeepsItsLineNumbers() {
        Map<String, String> folder = Map.of(
                "a.inc", "A\n@#include \"b.inc\"\n", "b.inc", "B", "c1.inc", "C1", "c2.inc", "C2", "off.inc", "OFF");
        String text =
                "@#include \"a.inc\"\n@#for i in 1:2\n@#include \"c\" + (string) i + \".inc\"\n@#endfor\n@#if 0\n@#include \"off.inc\"\n@#endif\nEND";
        Includes.Whole whole = Includes.resolve(text, name -> Optional.ofNullable(folder.get(name)));
        assertThat(whole.fault()).isEmpty();
        assertThat(expanded(whole.text().replaceAll("//.*", ""))).isEqualTo("A B C1 C2 END");
        assertThat(expanded(whole.text().replaceAll("//.*", "").replace("@#if 0", "@#if 1")))
                .endsWith("OFF END");
        Lines lines = new Lines(whole.text());
        assertThat(lines.describe(whole.text().indexOf("B\n"))).isEqualTo("line 1 of b.inc");
        assertThat(lines.describe(whole.text().indexOf("END"))).isEqualTo("line 8");
    }

    @Test
    void aFileThatIncludesItselfIsRefused() {
        String text = "@#include \"self.mod\"";
        assertThat(Includes.resolve(text, name -> Optional.of(text)).fault().orElseThrow())
                .hasMessageContaining("200 included files");
    }
}

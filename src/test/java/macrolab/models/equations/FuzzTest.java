package macrolab.models.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Report;
import macrolab.files.Presets;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Damaged model files must get a fault at a place in their text, or a report. */
class FuzzTest {
    private static final Pattern PIECE = Pattern.compile("\\w+|\\s+|.");

    private static final String CROWDED = """
            @#define regions = ["a", "b"]
            @#define f(x) = 2*x
            close all; scale = [1 2]'; size = 0.1; % housekeeping
            @#for r in regions when length(r) > 0
            var y_@{r} $y$ (long_name='Output');
            @#endfor
            var k; varexo e u; parameters rho; predetermined_variables k;
            rho = @{f(0.2)};
            model;
            # mean = (y_a + y_b)/2;
            [name='One'] y_a = rho*y_a(-2) + e(-1);
            @#if regions[2] == "b"
            y_b = max(-1, rho*y_b(+1) + diff(y_a)) + u;
            @#endif
            k(+1) = rho*k + mean - STEADY_STATE(y_a);
            end;
            histval; k(0) = 1; end; steady; endval; u = size; end; steady;
            shocks; var e; periods 1:2 4; values (size) -1; corr e, u = 0.5; var u = 1; end;
            perfect_foresight_setup(periods=30); perfect_foresight_solver;
            """;

    private static final List<String> STRAYS = List.of(
            ";",
            "(",
            ")",
            "[",
            "]",
            "'",
            "\"",
            "$",
            "/*",
            "\n",
            "\n@#",
            "@{",
            "}",
            "#",
            "=",
            "^",
            ",",
            ":",
            "...",
            "end",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "Inf",
            "NaN",
            "(+1)",
            "(-1)",
            "*0",
            "/0",
            "if ",
            "steady;",
            "é",
            "\uD83D\uDE00",
            "\\",
            "_",
            ".");

    private static void fuzz(long seed, int trials, boolean withHouseholds) {
        List<String> sound = new ArrayList<>(
                List.of(CROWDED, CROWDED, CROWDED, EquationsModel.template().text()));
        Presets.all().stream()
                .map(preset -> preset.scenario().source())
                .filter(text -> !text.isEmpty() && (withHouseholds || !text.contains("households")))
                .forEach(sound::add);
        Random random = new Random(seed);
        int solved = 0;
        for (int trial = 0; trial < trials; trial++) {
            String text = damaged(sound.get(random.nextInt(sound.size())), random);
            try {
                solved += solves(text) ? 1 : 0;
            } catch (RuntimeException | StackOverflowError | AssertionError e) {
                throw new AssertionError("Trial " + trial + " of seed " + seed + ":\n" + text, e);
            }
        }
        assertThat(solved).isBetween(trials / 20, trials - trials / 20);
    }

    private static boolean solves(String text) {
        Model model = EquationsModel.of(text);
        model.textFault()
                .ifPresent(fault -> assertThat(fault.path())
                        .isSorted()
                        .allMatch(offset -> offset >= 0 && offset <= text.length() + 1));
        if (model.textFault().isPresent()) {
            return false;
        }
        assertThat(model.explanation()).isNotEmpty();
        Bench bench = new Bench(model);
        model.implied(bench.settings(""));
        String reform = model.parameters().stream()
                .filter(parameter -> parameter.slider().isPresent())
                .findFirst()
                .map(parameter -> parameter.key() + "="
                        + Format.exact(parameter.slider().orElseThrow().high()))
                .orElse("");
        Report report = bench.report("", reform);
        assertThat(report.baseline().values().values()).allMatch(Double::isFinite);
        return report.baseline().solved();
    }

    private static String damaged(String text, Random random) {
        List<String> pieces = new ArrayList<>(PIECE.matcher(text.replaceAll("(?m)^ *// .*", ""))
                .results()
                .map(MatchResult::group)
                .toList());
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int place = random.nextInt(pieces.size());
            String other = pieces.get(random.nextInt(pieces.size()));
            String stray = STRAYS.get(random.nextInt(STRAYS.size()));
            pieces.set(
                    place, List.of("", other, stray, pieces.get(place) + stray).get(random.nextInt(4)));
        }
        return String.join("", pieces);
    }

    @Test
    void aFewHundred() {
        fuzz(1, 400, false);
    }

    @Test
    @Tag("slow")
    void aFewHundredWithHouseholds() {
        fuzz(1, 600, true);
    }

    @Test
    @Tag("full-size")
    void manyThousands() {
        fuzz(2, 100_000, false);
    }
}

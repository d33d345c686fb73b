package macrolab.exports.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Lesson;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.sweeps.Variation;
import macrolab.exports.FileFormat;
import macrolab.files.LessonFile;
import macrolab.files.Presets;
import macrolab.models.Bench;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedPageTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)> {{data}} $1";

    @TempDir
    Path folder;

    /** Without a fund, 8% has no equilibrium. */
    private static SharedPage page() {
        Scenario scenario = new Scenario(
                "banking",
                HOSTILE,
                "",
                HOSTILE,
                Map.of(),
                List.of(new Scenario.Reform(HOSTILE.replaceAll("\\d", ""), Map.of("inflation", Value.of(3)))));
        Experiment experiment = Bench.CATALOGUE.experiment(scenario);
        return SharedPage.of(
                experiment,
                List.of(new Variation(experiment.model().parameter("inflation"), 3, 8, 2)),
                List.of("welfare", "value-s1-k1"));
    }

    @Test
    void itsNumbersAreTheSolversAndUsersTextStaysText() throws IOException {
        String html = page().html(Progress.NONE);
        assertThat(html)
                .doesNotContain("<img")
                .doesNotContainPattern("(src|href)=\"http")
                .contains("&lt;/script&gt;");
        JsonNode data = new ObjectMapper().readTree(StringUtils.substringBetween(html, "id=\"data\">", "</script>"));
        JsonNode points = data.at("/scenes/0/points");
        double welfare = page().scenes()
                .get(0)
                .experiment()
                .solve(Progress.NONE)
                .reforms()
                .get(0)
                .value("welfare");
        assertThat(data.at("/series/" + points.at("/0/charts/0/bars/0/y") + "/2")
                        .asDouble())
                .isCloseTo(welfare, withinPercentage(0.01));
        assertThat(points.at("/1/sentence").asText()).contains("has no equilibrium");
    }

    @Test
    void aCancelWritesNothing() {
        Path file = folder.resolve("page.html");
        assertThatThrownBy(() -> page().write(file, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).doesNotExist();
    }

    @Test
    @Tag("browser")
    void onAPhoneItAnswersTheSliderTheKeysAndThePointer() throws Exception {
        String seen = inChromium(page(), """
document.body.style.width = "360px";
cards.forEach(card => card.chart.resize());
const welfare = cards[0], slider = document.querySelector("#sliders input");
say($("sentence").textContent.includes("is worth"), slider.getAttribute("aria-valuetext"), document.body.scrollWidth);
welfare.canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
say($("reading").textContent.includes("Private"), document.images.length);
const box = cards[1].canvas.getBoundingClientRect();
cards[1].canvas.dispatchEvent(new MouseEvent("mousemove", { clientX: box.x + 200, clientY: box.y + 80 }));
await new Promise(done => setTimeout(done, 500));
say(cards[1].chart.tooltip.body[0].lines[0].startsWith("Baseline: −3"));
slider.stepUp();
slider.dispatchEvent(new Event("input"));
say($("sentence").textContent.includes("no equilibrium"), $("sentence").className);
""");
        assertThat(seen).isEqualTo("true,3% a year,360;true,0;true;true,unsolved;");
    }

    @Test
    @Tag("browser")
    void aLessonHidesEachAnswerUntilItIsAskedFor() throws Exception {
        Lesson whole = LessonFile.builtIn().get("9-us-history");
        String seen = inChromium(SharedPage.of(new Lesson("", "", whole.steps().subList(0, 2)), Bench.CATALOGUE), """
$("next").click();
say($("place").textContent, $("result").hidden, $("answer").textContent);
$("choices").firstChild.click();
cards[0].chart.resize();
say($("result").hidden, $("answer").textContent.slice(0, 29), cards[0].chart.height > 200);
""");
        assertThat(seen).isEqualTo("Step 2 of 2,true,;false,Right: BorrowersBorrowers, by,true;");
    }

    /** Runs a script in the page, and returns what it says. A headless browser draws no frames, so timers stand in for them. */
    private String inChromium(SharedPage page, String script) throws Exception {
        return inChromium(page.html(Progress.NONE), "", script);
    }

    private String inChromium(String html, String address, String script) throws Exception {
        String driver = "<script>let said = ''; const say = (...seen) => said += seen + ';'; (async () => {" + script
                + "})().catch(say).then(() => document.title = '[[' + said + ']]');</script></body>";
        String frames = "<head><script>requestAnimationFrame = draw => setTimeout(draw, 10);</script>";
        Path file = Files.writeString(
                folder.resolve("page.html"), html.replace("</body>", driver).replace("<head>", frames));
        Path dump = folder.resolve("dump.html");
        Process browser = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--virtual-time-budget=5000",
                        "--dump-dom",
                        file.toUri() + address)
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        return StringUtils.substringBetween(Files.readString(dump), "<title>[[", "]]</title>");
    }

    private static JsonNode data(SharedPage page) throws IOException {
        return new ObjectMapper()
                .readTree(StringUtils.substringBetween(page.html(Progress.NONE), "id=\"data\">", "</script>"));
    }

    /** Between them they have lines, steps, histograms, dots, marks, bands, bars and tables. */
    @ParameterizedTest
    @ValueSource(strings = {"inflation-6-to-4", "tax-growth", "credit-crunch"})
    @Tag("slow")
    void everyChartHasAllOfItsNumbers(String preset) throws IOException {
        Experiment experiment = Bench.CATALOGUE.experiment(Presets.named(preset).orElseThrow());
        List<Exhibit> exhibits = experiment.solve(Progress.NONE).exhibits().stream()
                .filter(exhibit -> !(exhibit instanceof Notice))
                .toList();

        JsonNode data = data(SharedPage.of(
                experiment, List.of(), exhibits.stream().map(Exhibit::id).toList()));

        for (int k = 0; k < exhibits.size(); k++) {
            JsonNode chart = data.at("/scenes/0/points/0/charts/" + k);
            if (exhibits.get(k) instanceof LineFigure figure) {
                List<JsonNode> curves = new ArrayList<>();
                chart.get("lines").forEach(curves::add);
                chart.get("edges").forEach(curves::add);
                assertThat(curves).hasSameSizeAs(figure.curves());
                for (int i = 0; i < curves.size(); i++) {
                    assertSame(
                            data, curves.get(i).get("x"), figure.curves().get(i).x());
                    assertSame(
                            data, curves.get(i).get("y"), figure.curves().get(i).y());
                }
            } else if (exhibits.get(k) instanceof BarFigure figure) {
                for (int i = 0; i < figure.series().size(); i++) {
                    assertSame(
                            data,
                            chart.at("/bars/" + i + "/y"),
                            figure.series().get(i).values());
                }
            } else {
                assertThat(chart.get("rows"))
                        .hasSize(1 + FileFormat.data(exhibits.get(k)).rows().size());
            }
        }
    }

    private static void assertSame(JsonNode data, JsonNode place, Numbers expected) {
        JsonNode series = data.get("series").get(place.asInt());
        assertThat(series.size()).isEqualTo(expected.size());
        assertThat(IntStream.range(0, expected.size()))
                .allMatch(i -> Double.isFinite(expected.get(i))
                        ? Math.abs(series.get(i).asDouble() - expected.get(i)) <= 1e-4 * Math.abs(expected.get(i))
                        : series.get(i).isNull());
    }

    @Test
    void anotherReformsFailureDoesNotHideTheSlidersResult() throws IOException {
        Bench banking = new Bench(Bench.CATALOGUE.model("banking"));
        Variation inflation = new Variation(banking.model().parameter("inflation"), 4, 5, 2);

        JsonNode scene = data(SharedPage.of(
                        banking.experiment("inflation=6", "inflation=9", "inflation=4"),
                        List.of(inflation),
                        List.of("welfare")))
                .at("/scenes/0");

        assertThat(scene.get("moves").asText()).contains("Inflation 4%");
        assertThat(scene.at("/points/1/sentence").asText()).contains("to 5% is worth");
        assertThat(scene.at("/points/1/warnings/0").asText()).contains("to 9% has no equilibrium");
    }

    @Test
    @Tag("browser")
    void aStudentDoesTheHomeworkAndItSurvivesAReload() throws Exception {
        Function<Copy, String> page = SharedPage.of(LessonFile.builtIn().get("10-homework-inflation"), Bench.CATALOGUE)
                .solve(Progress.NONE);

        String first = inChromium(page.apply(Copy.STUDENT), "#step=3&set.inflation=6", """
        say($("sliders").querySelector("strong").textContent, $("sentence").hidden, $("result").hidden);
        const field = $("choices").firstChild;
        field.value = "<b>1,1</b>";
        field.dispatchEvent(new Event("input"));
        say(forSpreadsheets(cards[0].exhibit, ",").match(/% of wealth|Total,-\\d/g).length);
        $("next").click();
        $("choices").lastChild.click();
        $("next").click();
        cards[0].canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
        say($("reading").textContent.includes("years 0."));
        const sheet = new DOMParser().parseFromString(sheetToHandIn(), "text/html");
        say(sheet.querySelectorAll("section").length, sheet.querySelectorAll("b").length, sheet.querySelectorAll("section > img").length);
        history.replaceState(null, "", "#");
        Object.assign(work, { step: 0, answers: {} });
        start();
        say($("place").textContent, work.answers[2].length, work.answers[3]);
        """);
        String marked = inChromium(page.apply(Copy.PRACTICE), "#step=1", """
        for (const typed of ["0,04", "−0.06"]) {
          $("choices").firstChild.value = typed;
          $("choices").lastChild.click();
          say($("answer").className);
        }
        """);

        assertThat(first).isEqualTo("6% a year,true,false;2;true;4,0,3;Step 5 of 5,10,1;");
        assertThat(marked).isEqualTo("right;wrong;");
    }
}

package macrolab.exports.share;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Model;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Version;
import macrolab.experiment.sweeps.Variation;
import macrolab.files.ResultJson;
import macrolab.files.SafeFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.text.StringEscapeUtils;

/** A web page that needs no network: its charts, its script and every solved point are in the one file. */
public record SharedPage(String title, String description, List<Scene> scenes) {
    private static final String LIBRARY = "META-INF/resources/webjars/chart.js/4.4.9/dist/chart.umd.js";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    public static SharedPage of(Lesson lesson, Catalogue catalogue) {
        lesson.check(catalogue);
        return new SharedPage(
                lesson.title(),
                lesson.description(),
                lesson.steps().stream().map(step -> Scene.of(step, catalogue)).toList());
    }

    /** With no charts named, it has those of the first page. Every point is checked before any is solved. */
    public static SharedPage of(Experiment experiment, List<Variation> variations, List<String> charts) {
        Scene scene =
                new Scene(experiment, variations.stream().map(Scene.Slider::of).toList(), charts, Optional.empty());
        scene.points().forEach(scene::at);
        Scenario scenario = experiment.scenario();
        return new SharedPage(
                scenario.title().isEmpty() ? experiment.model().title() : scenario.title(),
                scenario.description(),
                List.of(scene));
    }

    /** Solves and writes it, and says what was written. */
    public String write(Path file, Progress progress) {
        byte[] page = html(progress).getBytes(StandardCharsets.UTF_8);
        SafeFile.write(file, page);
        return "Wrote " + file + ": " + Format.plural(points(), "point") + ", " + Format.fixed(page.length / 1e6, 1)
                + " MB.";
    }

    String html(Progress progress) {
        ChartData charts = new ChartData();
        AtomicInteger done = new AtomicInteger();
        List<Map<String, Object>> solved = scenes.stream()
                .map(scene -> new SolvedScene(scene, charts, progress.silent())
                        .json(() -> progress.stage("Solving the page", (double) done.getAndIncrement() / points())))
                .toList();
        Model model = scenes.get(0).experiment().model();
        String credit = (model.caveat() + " Model: " + model.source()).strip() + " Solved by Macrolab "
                + Version.current() + ".";
        Map<String, String> slots = Map.of(
                "title",
                StringEscapeUtils.escapeHtml4(title),
                "description",
                StringEscapeUtils.escapeHtml4(description),
                "credit",
                StringEscapeUtils.escapeHtml4(credit),
                "style",
                packed("assets/share/page.css"),
                "library",
                packed(LIBRARY).replaceAll("//# sourceMappingURL=.*", ""),
                "script",
                packed("assets/share/page.js"),
                "data",
                ResultJson.forScript(new TreeMap<>(Map.of("scenes", solved, "series", charts.series()))));
        return SLOT.matcher(packed("assets/share/page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
    }

    private int points() {
        return scenes.stream().mapToInt(scene -> scene.points().size()).sum();
    }

    private static String packed(String path) {
        return Uncheck.get(() -> IOUtils.resourceToString("/" + path, StandardCharsets.UTF_8));
    }
}

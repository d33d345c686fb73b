package macrolab.exports.share;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Model;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Version;
import macrolab.experiment.pages.Glossary;
import macrolab.experiment.sweeps.Variation;
import macrolab.files.ResultJson;
import macrolab.files.SafeFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.text.StringEscapeUtils;

/** A web page that needs no network: its charts, its script and every solved point are in the one file. */
public record SharedPage(String title, String description, List<Scene> scenes) {
    private static final String LIBRARY = "META-INF/resources/webjars/chart.js/4.4.9/dist/chart.umd.js";
    private static final List<String> SCRIPTS = List.of("words", "charts", "numbers", "work", "page");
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
        return write(file, Copy.PRACTICE, progress);
    }

    public String write(Path file, Copy copy, Progress progress) {
        byte[] page = solve(progress).apply(copy).getBytes(StandardCharsets.UTF_8);
        SafeFile.write(file, page);
        return "Wrote " + file + ": " + Format.plural(points(), "point") + ", " + Format.fixed(page.length / 1e6, 1)
                + " MB.";
    }

    String html(Progress progress) {
        return solve(progress).apply(Copy.PRACTICE);
    }

    /** Solves every point once, for any copy. */
    Function<Copy, String> solve(Progress progress) {
        ChartData charts = new ChartData();
        AtomicInteger done = new AtomicInteger();
        Runnable next = () -> progress.stage("Solving the page", (double) done.getAndIncrement() / points());
        List<SolvedScene> solved = scenes.stream()
                .map(scene -> new SolvedScene(scene, charts, progress.silent(), next))
                .toList();
        return copy -> html(ResultJson.forScript(new TreeMap<>(Map.of(
                "copy", copy.word(),
                "scenes", solved.stream().map(scene -> scene.json(copy)).toList(),
                "series", charts.series(),
                "glossary", Glossary.all()))));
    }

    static String credit(Stream<Model> models) {
        return models.map(model -> (model.caveat() + " Model: " + model.source()).strip())
                .distinct()
                .collect(Collectors.joining(" ", "", " Solved by Macrolab " + Version.current() + "."));
    }

    private String html(String data) {
        String credit = credit(scenes.stream().map(scene -> scene.experiment().model()));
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
                SCRIPTS.stream()
                        .map(name -> packed("assets/share/" + name + ".js"))
                        .collect(Collectors.joining("\n")),
                "data",
                data);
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

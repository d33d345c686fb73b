package macrolab.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Lesson;
import macrolab.experiment.Model;
import macrolab.experiment.Scenario;
import macrolab.experiment.Spelling;
import macrolab.files.cells.TextFile;

/** The lesson file format, and the lessons in {@code presets/lessons/}. */
public final class LessonFile {
    private static final int FORMAT = 1;
    private static final String FOLDER = "presets/lessons";

    private LessonFile() {}

    /** The built-in lessons, by name. */
    public static Map<String, Lesson> builtIn() {
        Map<String, Lesson> lessons = new TreeMap<>();
        Packed.jsonFiles(FOLDER).forEach((name, text) -> lessons.put(name, parse(text)));
        return lessons;
    }

    /** The lesson that a name or a path stands for; empty if it stands for anything else. */
    public static Optional<Lesson> fileOrBuiltIn(String source) {
        Path path = Presets.path(source);
        if (!Files.isRegularFile(path)) {
            return Packed.jsonFile(FOLDER, source).map(LessonFile::parse);
        }
        if (ModFile.is(path)) {
            return Optional.empty();
        }
        return TextFile.parse(
                path, text -> Json.parse(text).has("steps") ? Optional.of(parse(text)) : Optional.<Lesson>empty());
    }

    /** Each step's scenario is written out in full, unless it is the one before. */
    public static void write(Path file, Lesson lesson, Catalogue catalogue) {
        ObjectNode root = Json.object().put("format", FORMAT).put("title", lesson.title());
        Json.putText(root, "description", lesson.description());
        ArrayNode steps = root.putArray("steps");
        Scenario previous = null;
        for (Lesson.Step step : lesson.steps()) {
            ObjectNode node = steps.addObject().put("text", step.text()).put("chart", step.chart());
            step.sliders().forEach(node.putArray("sliders")::add);
            step.prediction().ifPresent(prediction -> {
                ObjectNode asked = node.putObject("predict").put("question", prediction.question());
                prediction.choices().forEach(asked.putArray("choices")::add);
                asked.put("answer", prediction.answer());
            });
            if (!step.scenario().equals(previous)) {
                Model model = catalogue.modelOf(step.scenario());
                node.set("scenario", ScenarioFile.node(step.scenario(), model));
            }
            previous = step.scenario();
        }
        SafeFile.write(file, Json.bytes(root));
    }

    static Lesson parse(String text) {
        Fields file = Fields.parse(text).format(FORMAT).only("format", "title", "description", "steps");
        List<Lesson.Step> steps = new ArrayList<>();
        for (Fields step : file.objects("steps")) {
            step.only("text", "scenario", "baseline", "reforms", "chart", "sliders", "predict");
            steps.add(new Lesson.Step(
                    step.text("text"),
                    varied(
                            step.has("scenario") || steps.isEmpty()
                                    ? scenario(step)
                                    : steps.get(steps.size() - 1).scenario(),
                            step),
                    step.requiredText("chart", "welfare"),
                    step.texts("sliders"),
                    step.optionalObject("predict").map(LessonFile::prediction)));
        }
        return new Lesson(file.requiredText("title", "My lesson"), file.text("description"), steps);
    }

    private static Lesson.Prediction prediction(Fields asked) {
        asked.only("question", "choices", "answer");
        return new Lesson.Prediction(
                asked.requiredText("question", "Who gains?"), asked.texts("choices"), asked.text("answer"));
    }

    /** A step may replace its scenario's baseline values or its reforms, which spares it a copy of a model file. */
    private static Scenario varied(Scenario scenario, Fields step) {
        Scenario based = step.has("baseline") ? scenario.withBaseline(step.values("baseline")) : scenario;
        return step.has("reforms") ? based.withReforms(ScenarioFile.reforms(step)) : based;
    }

    /** A preset's name, or a scenario written out. */
    private static Scenario scenario(Fields step) {
        if (step.isObject("scenario")) {
            return ScenarioFile.document(step.object("scenario")).scenario();
        }
        String name = step.requiredText("scenario", "calibrated");
        return Presets.named(name)
                .orElseThrow(() -> new BadInputException(Spelling.unknown("preset", name, Presets.names())));
    }
}

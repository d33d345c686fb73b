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
import macrolab.experiment.LessonData;
import macrolab.experiment.Marking;
import macrolab.experiment.Model;
import macrolab.experiment.Scenario;
import macrolab.experiment.Spelling;
import macrolab.experiment.exhibits.Table;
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
            ObjectNode node = steps.addObject().put("text", step.text());
            Json.putText(node, "chart", step.chart());
            if (!step.equations().isEmpty()) {
                step.equations().forEach(node.putArray("equations")::add);
            }
            step.data().ifPresent(data -> put(node.putObject("data"), data));
            step.sliders().forEach(node.putArray("sliders")::add);
            step.prediction().ifPresent(prediction -> {
                ObjectNode asked = node.putObject("predict").put("question", prediction.question());
                prediction.choices().forEach(asked.putArray("choices")::add);
                asked.put("answer", prediction.answer());
                if (prediction.marking() instanceof Marking.Choice choice) {
                    asked.put("right", prediction.choices().get(choice.right()));
                } else if (prediction.marking() instanceof Marking.Amount amount) {
                    asked.put("number", amount.value())
                            .put("tolerance", amount.tolerance())
                            .put("unit", amount.unit());
                }
            });
            if (!step.scenario().equals(previous)) {
                Model model = catalogue.modelOf(step.scenario());
                node.set("scenario", ScenarioFile.node(step.scenario(), model));
            }
            previous = step.scenario();
        }
        SafeFile.write(file, Json.bytes(root));
    }

    private static void put(ObjectNode node, LessonData data) {
        node.put("title", data.title())
                .put("note", data.note())
                .put("draw", data.form().word())
                .put("unit", data.unit());
        data.columns().forEach(node.putArray("columns")::add);
        ArrayNode rows = node.putArray("rows");
        for (List<Table.Cell> cells : data.rows()) {
            ArrayNode row = rows.addArray();
            cells.forEach(cell -> row.add(
                    cell instanceof Table.Amount amount ? Json.number(amount.value()) : row.textNode(cell.shown())));
        }
    }

    private static LessonData data(Fields data) {
        data.only("title", "note", "draw", "unit", "columns", "rows");
        LessonData.Form form = data.has("draw")
                ? Spelling.find(
                        "way to draw", data.text("draw"), List.of(LessonData.Form.values()), LessonData.Form::word)
                : LessonData.Form.TABLE;
        return new LessonData(
                data.text("title"),
                data.text("note"),
                form,
                data.text("unit"),
                data.texts("columns"),
                data.cells("rows"));
    }

    static Lesson parse(String text) {
        Fields file = Fields.parse(text).format(FORMAT).only("format", "title", "description", "steps");
        List<Lesson.Step> steps = new ArrayList<>();
        for (Fields step : file.objects("steps")) {
            step.only("text", "scenario", "baseline", "reforms", "chart", "sliders", "predict", "equations", "data");
            steps.add(new Lesson.Step(
                    step.text("text"),
                    varied(
                            step.has("scenario") || (steps.isEmpty() && step.has("chart"))
                                    ? scenario(step)
                                    : steps.isEmpty()
                                            ? firstScenario(file)
                                            : steps.get(steps.size() - 1).scenario(),
                            step),
                    step.text("chart"),
                    step.texts("sliders"),
                    step.optionalObject("predict").map(LessonFile::prediction),
                    step.texts("equations"),
                    step.optionalObject("data").map(LessonFile::data)));
        }
        return new Lesson(file.requiredText("title", "My lesson"), file.text("description"), steps);
    }

    private static Lesson.Prediction prediction(Fields asked) {
        asked.only("question", "choices", "answer", "right", "number", "tolerance", "unit");
        return new Lesson.Prediction(
                asked.requiredText("question", "Who gains?"),
                asked.texts("choices"),
                asked.text("answer"),
                marking(asked));
    }

    private static Marking marking(Fields asked) {
        if (asked.has("right")) {
            int right = asked.texts("choices").indexOf(asked.text("right"));
            if (right < 0 || asked.has("number")) {
                throw asked.wrong("right", "one of the choices, word for word, in a question with no number");
            }
            return new Marking.Choice(right);
        } else if (asked.has("number")) {
            double tolerance = asked.number("tolerance")
                    .orElseThrow(() -> new BadInputException(
                            "A question with a number needs a tolerance: how far off an answer may be."));
            return new Marking.Amount(asked.textOrNumber("number"), tolerance, asked.text("unit"));
        }
        return new Marking.Free();
    }

    /** For opening steps that show no chart. */
    private static Scenario firstScenario(Fields file) {
        return file.objects("steps").stream()
                .filter(step -> step.has("scenario"))
                .findFirst()
                .map(LessonFile::scenario)
                .orElseGet(() -> Presets.named("calibrated").orElseThrow());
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

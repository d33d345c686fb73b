package macrolab.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;

/** The scenario file format. */
public final class ScenarioFile {
    public static final int FORMAT = 1;

    private ScenarioFile() {}

    /**
     * Reads a scenario without checking its values.
     *
     * @throws BadInputException naming the file and what is wrong with its form
     */
    public static Scenario read(Path file) {
        try {
            return parse(TextFile.decode(TextFile.bytes(file)));
        } catch (BadInputException e) {
            throw e.in(file.toString());
        }
    }

    public static Scenario parse(String text) {
        return scenario(new Fields(Json.parse(text), ""));
    }

    static Scenario scenario(Fields file) {
        file.format(FORMAT).only("format", "model", "title", "question", "description", "baseline", "reforms");
        return new Scenario(
                file.requiredText("model", "banking"),
                file.text("title"),
                file.text("question"),
                file.text("description"),
                file.values("baseline"),
                file.objects("reforms").stream()
                        .map(reform -> reform.only("name", "changes"))
                        .map(reform -> new Scenario.Reform(reform.text("name"), reform.values("changes")))
                        .toList());
    }

    /** The baseline is written out in full, so that the file keeps its meaning if a default changes. */
    public static String text(Scenario scenario, List<Parameter> parameters) {
        return Json.write(node(scenario, parameters));
    }

    static ObjectNode node(Scenario scenario, List<Parameter> parameters) {
        ObjectNode root = Json.object().put("format", FORMAT).put("model", scenario.model());
        putText(root, "title", scenario.title());
        putText(root, "question", scenario.question());
        putText(root, "description", scenario.description());
        putValues(root.putObject("baseline"), scenario.settings(parameters, 0).values());
        ArrayNode reforms = root.putArray("reforms");
        for (Scenario.Reform reform : scenario.reforms()) {
            ObjectNode node = reforms.addObject();
            putText(node, "name", reform.name());
            putValues(node.putObject("changes"), reform.changes());
        }
        return root;
    }

    private static void putText(ObjectNode node, String key, String text) {
        if (!text.isEmpty()) {
            node.put(key, text);
        }
    }

    static void putValues(ObjectNode node, Map<String, Value> values) {
        values.forEach((key, value) -> node.set(key, Json.node(value)));
    }
}

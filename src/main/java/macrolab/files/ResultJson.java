package macrolab.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.Status;

/** Results as the JSON that scripts read. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private ResultJson() {}

    public static String of(Experiment experiment, Report report) {
        ObjectNode root = head(experiment.model().id(), report.status());
        report.firstFailure().ifPresent(failure -> root.put("message", failure.summary()));
        report.warnings().forEach(root.putArray("warnings")::add);
        root.put("title", experiment.scenario().title());
        put(root.putObject("baseline"), report.baseline());
        ArrayNode reforms = root.putArray("reforms");
        report.reforms().forEach(reform -> put(reforms.addObject(), reform));
        return Json.write(root);
    }

    private static ObjectNode head(String model, Status status) {
        return Json.object().put("format", FORMAT).put("model", model).put("status", status.key());
    }

    private static void put(ObjectNode node, Outcome outcome) {
        node.put("name", outcome.name()).put("status", outcome.status().key());
        node.put(outcome.solved() ? "summary" : "message", outcome.summary());
        outcome.warnings().forEach(node.putArray("warnings")::add);
        putNumbers(node.putObject("values"), outcome.values());
        ObjectNode series = node.putObject("series");
        outcome.series().forEach((key, numbers) -> {
            ArrayNode array = series.putArray(key);
            numbers.stream().forEach(number -> array.add(Json.number(number)));
        });
    }

    private static void putNumbers(ObjectNode node, Map<String, Double> numbers) {
        numbers.forEach((key, number) -> node.set(key, Json.number(number)));
    }
}

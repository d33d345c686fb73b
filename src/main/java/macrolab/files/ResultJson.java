package macrolab.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Remedy;
import macrolab.experiment.Replication;
import macrolab.experiment.Report;
import macrolab.experiment.Status;
import macrolab.experiment.sweeps.Fit;
import macrolab.experiment.sweeps.Robustness;
import macrolab.experiment.sweeps.SweepResult;

/** Results as the JSON that scripts read. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private ResultJson() {}

    /** Notices about how the input was read are listed with the warnings. */
    public static String of(Experiment experiment, Report report, List<String> notices) {
        return of(experiment, report, notices, Map.of());
    }

    /** With the remedies of the cases that are not solved, by column. */
    public static String of(
            Experiment experiment, Report report, List<String> notices, Map<Integer, List<Remedy>> remedies) {
        ObjectNode root = node(experiment, report);
        remedies.forEach((column, found) -> {
            JsonNode subject =
                    column == 0 ? root.path("baseline") : root.path("reforms").path(column - 1);
            ArrayNode list = ((ObjectNode) subject).putArray("remedies");
            for (Remedy remedy : found) {
                Json.putValues(list.addObject().put("label", remedy.label()).putObject("changes"), remedy.changes());
            }
        });
        notices.forEach(root.withArrayProperty("warnings")::add);
        return Json.write(root);
    }

    /** As for a run, with a reform for each point and its {@code changes}. */
    public static String of(SweepResult result) {
        ObjectNode root = node(result.sweep().experiment(), result.report(), point -> "");
        for (int point = 0; point < result.points().size(); point++) {
            ObjectNode reform = (ObjectNode) root.path("reforms").path(point);
            Json.putValues(reform.putObject("changes"), result.sweep().changes(point));
        }
        result.highest(result.sweep().measure()).ifPresent(point -> root.put("highest", point));
        return Json.write(root);
    }

    /** Findings, and under {@code runs} the document of each baseline with its {@code changes}. */
    public static String ofRuns(Model model, Findings findings, List<Robustness.Run> runs) {
        ObjectNode root = node(model, findings);
        ArrayNode list = root.putArray("runs");
        for (Robustness.Run run : runs) {
            ObjectNode document = node(run.experiment(), run.report());
            Json.putValues(document.putObject("changes"), run.changes());
            run.warningsOfTheFit().forEach(document.withArrayProperty("warnings")::add);
            list.add(document);
        }
        return Json.write(root);
    }

    /** Maps, lists and plain values on one line, which no text in them can end a script element from. */
    public static String forScript(Object data) {
        return Json.tree(data).toString().replace("<", "\\u003c");
    }

    public static String of(Model model, Findings findings) {
        return Json.write(node(model, findings));
    }

    /** With further keys, whose values are text, numbers, or lists and maps of those. */
    public static String of(Model model, Findings findings, Map<String, ?> more) {
        ObjectNode root = node(model, findings);
        more.forEach((key, value) -> root.set(key, Json.tree(value)));
        return Json.write(root);
    }

    public static String of(Model model, Fit.Result result) {
        ObjectNode root = node(model, result.findings());
        Json.putValues(root.putObject("fitted"), result.fitted());
        return Json.write(root);
    }

    /** One list of rows for all the models, which are given by id. */
    public static String ofReplications(Map<String, Replication> byModel) {
        ObjectNode root = Json.object().put("format", FORMAT).put("status", Status.SOLVED.key());
        ArrayNode rows = root.putArray("rows");
        byModel.forEach((model, replication) -> replication
                .comparisons()
                .forEach(row -> rows.addObject()
                        .put("model", model)
                        .put("source", row.source())
                        .put("label", row.label())
                        .put("paper", row.published())
                        .<ObjectNode>set("here", Json.number(row.computed()))
                        .<ObjectNode>set("difference", Json.number(row.difference()))
                        .put("agrees", row.agrees())
                        .put("reason", row.reason())));
        return Json.write(root);
    }

    private static ObjectNode node(Model model, Findings findings) {
        ObjectNode root = head(model, findings.status());
        root.put(findings.status() == Status.SOLVED ? "summary" : "message", findings.summary());
        findings.warnings().forEach(root.putArray("warnings")::add);
        putNumbers(root.putObject("values"), findings.values());
        return root;
    }

    private static ObjectNode node(Experiment experiment, Report report) {
        return node(experiment, report, column -> experiment.reason(report, column));
    }

    private static ObjectNode node(Experiment experiment, Report report, IntFunction<String> reason) {
        ObjectNode root = head(experiment.model(), report.status());
        report.firstFailure().ifPresent(failure -> root.put("message", failure.summary()));
        report.warnings().forEach(root.putArray("warnings")::add);
        root.put("title", experiment.scenario().title());
        put(root.putObject("baseline"), report.baseline());
        ArrayNode reforms = root.putArray("reforms");
        for (int column = 1; column < report.outcomes().size(); column++) {
            ObjectNode reform = reforms.addObject();
            put(reform, report.outcomes().get(column));
            Json.putText(reform, "reason", reason.apply(column));
        }
        return root;
    }

    private static ObjectNode head(Model model, Status status) {
        ObjectNode root =
                Json.object().put("format", FORMAT).put("model", model.id()).put("status", status.key());
        Json.putText(root, "caveat", model.caveat());
        return root;
    }

    private static void put(ObjectNode node, Outcome outcome) {
        node.put("name", outcome.name()).put("status", outcome.status().key());
        node.put(outcome.solved() ? "summary" : "message", outcome.summary());
        if (!outcome.solved()) {
            node.put("longRunHolds", outcome.longRunHolds());
        }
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

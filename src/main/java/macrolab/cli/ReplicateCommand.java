package macrolab.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Model;
import macrolab.experiment.Replication;
import macrolab.experiment.Scenario;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Page;
import macrolab.files.ResultJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "replicate", description = "Prints published figures beside freshly computed ones.")
final class ReplicateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "MODEL", description = "One model; the default is all.")
    @Nullable
    String id;

    @Mixin
    OutputOptions output = new OutputOptions();

    ReplicateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalogue catalogue = terminal.catalogue();
        List<Model> models = id == null ? catalogue.models() : List.of(catalogue.model(id));
        output.prepare(ExportStyle.DEFAULT);
        Map<String, Replication> byModel = new LinkedHashMap<>();
        List<Findings> each = new ArrayList<>();
        for (Model model : models) {
            Replication replication = model.replicate(new TerminalProgress(terminal));
            byModel.put(model.id(), replication);
            each.add(replication.findings(model));
        }
        String summary = each.stream().map(Findings::summary).collect(joining(" "));
        List<Page> pages =
                each.stream().flatMap(findings -> findings.pages().stream()).toList();
        Findings all = new Findings(Status.SOLVED, summary, List.of(), Map.of(), pages);
        Experiment defaults = catalogue.experiment(Scenario.of(models.get(0).id(), Map.of(), List.of()));
        List<String> command = id == null ? List.of("replicate") : List.of("replicate", id);
        output.present(defaults, command, all, () -> ResultJson.ofReplications(byModel), terminal);
        return Terminal.SOLVED;
    }
}

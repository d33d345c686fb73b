package macrolab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Spelling;
import macrolab.experiment.Study;
import macrolab.experiment.Validation;
import macrolab.files.Assignments;
import macrolab.files.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "study", description = "Runs one of a model's studies on a scenario; \"describe\" lists them.")
final class StudyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Parameters(index = "1", paramLabel = "STUDY", description = "Such as accuracy.")
    String id = "";

    @Option(names = "--option", paramLabel = "KEY=VALUE", description = "A setting of the study itself.")
    List<String> options = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    StudyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ScenarioOptions.Loaded loaded = scenario.load(terminal);
        Experiment experiment = loaded.experiment();
        Study study = Spelling.find("study", id, experiment.model().studies(), Study::id);
        Settings settings = Settings.defaults(study.options())
                .with(Assignments.parse(options, key -> Spelling.find("option", key, study.options(), Parameter::key)));
        Validation.require(Validation.ofValues(study.options(), settings));
        output.prepare(loaded.document().style());
        Findings findings = study.run(experiment, settings, new TerminalProgress(terminal), partial -> {});
        Supplier<String> json = () -> ResultJson.of(experiment.model(), findings);
        output.present(experiment, study.command(settings), findings, json, terminal);
        return Terminal.exitStatus(findings.status());
    }
}

package macrolab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import macrolab.experiment.Findings;
import macrolab.experiment.Model;
import macrolab.experiment.sweeps.Robustness;
import macrolab.files.ResultJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "robustness",
        description = "Solves the scenario's reforms under several baselines, each fitted again if there are targets.")
final class RobustnessCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=FROM:TO:COUNT",
            description = "The parameter of the baseline to vary.")
    String variation = "";

    @Option(names = "--measure", paramLabel = "KEY", description = "The value to compare; the default is welfare.")
    @Nullable
    String measure;

    @Mixin
    FitOptions fit = new FitOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    RobustnessCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ScenarioOptions.Loaded loaded = scenario.load(terminal);
        Model model = loaded.experiment().model();
        Robustness robustness = new Robustness(
                loaded.experiment(),
                SweepCommand.variation(variation, model),
                fit.free(model),
                fit.targets(model),
                measure == null ? model.measures().get(0) : model.measure(measure));
        output.prepare(loaded.document().style());
        List<Robustness.Run> runs = robustness.run(new TerminalProgress(terminal));
        Findings findings = robustness.findings(runs);
        output.present(
                loaded.experiment(),
                robustness.command(),
                findings,
                () -> ResultJson.ofRuns(model, findings, runs),
                terminal);
        return Terminal.exitStatus(findings.status());
    }
}

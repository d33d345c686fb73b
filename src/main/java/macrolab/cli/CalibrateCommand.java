package macrolab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.sweeps.Fit;
import macrolab.experiment.sweeps.Target;
import macrolab.files.Document;
import macrolab.files.ResultJson;
import macrolab.files.ScenarioFile;
import macrolab.files.TypedValue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "calibrate", description = "Fits some of the baseline's parameters to targets, and reports the miss.")
final class CalibrateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Option(names = "--free", required = true, split = ",", paramLabel = "KEY", description = "A parameter to fit.")
    List<String> free = new ArrayList<>();

    @Option(
            names = "--target",
            required = true,
            paramLabel = "KEY=VALUE",
            description = "A result value, and what it should be.")
    List<String> targets = new ArrayList<>();

    @Option(
            names = "--pull",
            paramLabel = "WEIGHT",
            description =
                    "Holds the parameters near their starting values: a move by a parameter's own size counts as this relative miss.")
    double pull;

    @Option(names = "--save", paramLabel = "FILE", description = "Writes the scenario with the fitted values.")
    @Nullable
    Path file;

    @Mixin
    OutputOptions output = new OutputOptions();

    CalibrateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ScenarioOptions.Loaded loaded = scenario.load(terminal);
        Experiment experiment = loaded.experiment();
        Model model = experiment.model();
        List<Parameter> moved =
                free.stream().map(key -> model.parameter(key.strip())).toList();
        List<Target> aims = targets.stream().map(text -> target(text, model)).toList();
        Fit fit = new Fit(experiment, moved, aims, pull);
        output.prepare(loaded.document().style());
        Fit.Result result = fit.run(new TerminalProgress(terminal));
        output.present(experiment, fit.command(), result.findings(), () -> ResultJson.of(model, result), terminal);
        if (file != null && !result.fitted().isEmpty()) {
            Scenario fitted = experiment.scenario().overriding(result.fitted());
            ScenarioFile.write(file, new Document(fitted, loaded.document().style(), Optional.empty()), model);
        }
        return Terminal.exitStatus(result.findings().status());
    }

    private static Target target(String text, Model model) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw new BadInputException("--target is \"" + Format.brief(text)
                    + "\"; it must have the form KEY=VALUE, as in depositsToGnp=1.2.");
        }
        Measure measure = model.measure(parts[0].strip());
        return new Target(measure, TypedValue.number(parts[1], "The target for " + measure.key(), measure.unit()));
    }
}

package macrolab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.sweeps.Fit;
import macrolab.experiment.sweeps.Target;
import macrolab.files.Document;
import macrolab.files.ResultJson;
import macrolab.files.SafeFile;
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
        Optional<Path> saved = Optional.ofNullable(file);
        saved.ifPresent(path -> SafeFile.requireApart(path, scenario.sources()));
        Consumer<Fit.Result> save = found -> saved.filter(any -> !found.fitted().isEmpty())
                .ifPresent(path -> ScenarioFile.write(
                        path,
                        new Document(
                                experiment.scenario().overriding(found.fitted()),
                                loaded.document().style(),
                                Optional.empty()),
                        model));
        Fit.Result result = keepingTheBest(fit, save);
        save.accept(result);
        output.present(experiment, fit.command(), result.findings(), () -> ResultJson.of(model, result), terminal);

        return Terminal.exitStatus(result.findings().status());
    }

    /** Each better point is saved at once and told now and then, and the best is told if the program is stopped. */
    private Fit.Result keepingTheBest(Fit fit, Consumer<Fit.Result> save) {
        AtomicReference<String> best = new AtomicReference<>("It had found no better point yet.");
        AtomicLong toldAt = new AtomicLong(System.nanoTime());
        Thread onStop = new Thread(() -> terminal.tell("The fit was interrupted. " + best.get()));
        Runtime.getRuntime().addShutdownHook(onStop);
        try {
            return fit.run(new TerminalProgress(terminal), better -> {
                save.accept(better);
                best.set(better.findings().summary());
                if (System.nanoTime() - toldAt.get() > TimeUnit.SECONDS.toNanos(2)) {
                    toldAt.set(System.nanoTime());
                    terminal.tell(better.findings().summary());
                }
            });
        } finally {
            Runtime.getRuntime().removeShutdownHook(onStop);
        }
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

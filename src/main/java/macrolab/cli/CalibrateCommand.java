package macrolab.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.sweeps.Fit;
import macrolab.files.Document;
import macrolab.files.ResultJson;
import macrolab.files.SafeFile;
import macrolab.files.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "calibrate", description = "Fits some of the baseline's parameters to targets, and reports the miss.")
final class CalibrateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    FitOptions aims = new FitOptions();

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
        Fit fit = Fit.of(experiment, aims.free(model), aims.targets(model), pull);
        ExportStyle style = loaded.document().style();
        output.prepare(style);
        Optional<Path> saved = Optional.ofNullable(file);
        saved.ifPresent(path -> SafeFile.requireApart(path, scenario.sources()));
        Consumer<Fit.Result> save = found -> saved.filter(any -> !found.fitted().isEmpty())
                .ifPresent(path -> ScenarioFile.write(
                        path,
                        new Document(
                                experiment.scenario().overriding(found.fitted()),
                                style.with(style.paper().withSources(fit.sources(found))),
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
}

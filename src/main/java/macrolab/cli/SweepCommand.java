package macrolab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.sweeps.Sweep;
import macrolab.experiment.sweeps.SweepResult;
import macrolab.experiment.sweeps.Variation;
import macrolab.files.ResultJson;
import macrolab.files.TypedValue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Solves one reform of the baseline for each point of a grid.")
final class SweepCommand implements Callable<Integer> {
    private static final Pattern VARIATION = Pattern.compile("([^=]+)=([^:]+):([^:]+):\\s*(-?\\d{1,9})\\s*");

    private final Terminal terminal;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=FROM:TO:COUNT",
            description = "A parameter to vary; give one or two.")
    List<String> variations = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "KEY",
            description = "The value to chart and to find the highest of; the default is welfare.")
    @Nullable
    String measure;

    @Mixin
    OutputOptions output = new OutputOptions();

    SweepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ScenarioOptions.Loaded loaded = scenario.load(terminal);
        Experiment experiment = loaded.experiment();
        Model model = experiment.model();
        Sweep sweep = new Sweep(
                experiment,
                variations.stream().map(text -> variation(text, model)).toList(),
                measure == null ? model.measures().get(0) : model.measure(measure));
        output.prepare(loaded.document().style());
        SweepResult result = sweep.run(new TerminalProgress(terminal), partial -> {});
        output.present(sweep.experiment(), sweep.command(), result.findings(), () -> ResultJson.of(result), terminal);
        return Terminal.exitStatus(result.report().status());
    }

    static Variation variation(String text, Model model) {
        Matcher parts = VARIATION.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException("--vary is \"" + Format.brief(text)
                    + "\"; it must have the form KEY=FROM:TO:COUNT, as in inflation=2:10:17.");
        }
        Parameter parameter = model.parameter(parts.group(1).strip());
        return new Variation(
                parameter,
                TypedValue.number(parts.group(2), "The start of the sweep of " + parameter.key(), parameter.unit()),
                TypedValue.number(parts.group(3), "The end of the sweep of " + parameter.key(), parameter.unit()),
                Integer.parseInt(parts.group(4)));
    }
}

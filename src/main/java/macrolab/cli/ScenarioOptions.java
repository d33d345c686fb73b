package macrolab.cli;

import java.util.ArrayList;
import java.util.List;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Scenario;
import macrolab.files.Assignment;
import macrolab.files.Presets;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a scenario and change its baseline. */
final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "FILE-OR-PRESET", description = "A scenario file, or the name of a preset.")
    String source = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes the baseline. VALUE is a number, a word or a JSON array.")
    List<String> assignments = new ArrayList<>();

    Experiment experiment(Terminal terminal) {
        Scenario scenario = Presets.fileOrPreset(source);
        Model model = terminal.catalogue().model(scenario.model());
        return Experiment.of(model, scenario.overriding(Assignment.parseAll(assignments, model::parameter)));
    }
}

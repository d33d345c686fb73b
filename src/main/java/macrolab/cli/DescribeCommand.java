package macrolab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Study;
import macrolab.files.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Lists a model's parameters and result values.")
final class DescribeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "MODEL",
            description = "A model, such as banking, or a model file, a scenario or a preset that holds one.")
    String id = "";

    DescribeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Model model = model();
        TextPage page =
                new TextPage().heading(model.title()).paragraph(model.source()).paragraph(model.caveat());
        String section = "";
        for (Parameter parameter : model.parameters()) {
            if (!parameter.section().title().equals(section)) {
                section = parameter.section().title();
                page.heading(section);
            }
            String symbol = parameter.symbol().isEmpty() ? "" : " (" + parameter.symbol() + ")";
            page.entry(
                    parameter.key() + symbol,
                    List.of(
                            parameter.explained(),
                            "Unit: " + (parameter.unit().isEmpty() ? "none" : parameter.unit()),
                            "Default: " + parameter.defaultValue(),
                            "Range: " + parameter.allowed()));
        }
        if (!model.studies().isEmpty()) {
            page.heading("Studies");
        }
        for (Study study : model.studies()) {
            List<String> lines = new ArrayList<>(List.of(study.purpose()));
            for (Parameter option : study.options()) {
                lines.add("--option " + option.key() + "=" + option.defaultValue() + ": " + option.meaning());
            }
            page.entry(study.id(), lines);
        }
        List<List<String>> rows = model.measures().stream()
                .map(measure -> List.of(measure.key(), measure.labelWithUnit()))
                .toList();
        terminal.print(page.heading("Result values").columns(rows, column -> false));
        return Terminal.SOLVED;
    }

    private Model model() {
        Catalogue catalogue = terminal.catalogue();
        boolean listed =
                catalogue.models().stream().anyMatch(model -> model.id().equals(id));
        if (listed || !Presets.isFileOrPreset(id)) {
            return catalogue.model(id);
        }
        ScenarioOptions options = new ScenarioOptions();
        options.source = id;
        return options.load(terminal).experiment().model();
    }
}

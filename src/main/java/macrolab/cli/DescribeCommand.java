package macrolab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Lists a model's parameters and result values.")
final class DescribeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "MODEL", description = "A model, such as banking.")
    String id = "";

    DescribeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Model model = terminal.catalogue().model(id);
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
            page.entry(
                    study.id(),
                    Stream.concat(
                                    Stream.of(study.purpose()),
                                    study.options().stream()
                                            .map(option -> "--option " + option.key() + "=" + option.defaultValue()
                                                    + ": " + option.meaning()))
                            .toList());
        }
        page.heading("Result values")
                .columns(
                        model.measures().stream()
                                .map(measure -> List.of(measure.key(), measure.labelWithUnit()))
                                .toList(),
                        column -> false);
        terminal.out().print(page);
        return Terminal.SOLVED;
    }
}

package macrolab.cli;

import java.util.concurrent.Callable;
import macrolab.experiment.Experiment;
import macrolab.experiment.Report;
import macrolab.files.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Solves a scenario and prints its tables.")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Experiment experiment = scenario.experiment(terminal);
        output.check();
        Report report = experiment.solve(new TerminalProgress(terminal));
        terminal.out().print(output.json ? ResultJson.of(experiment, report) : text(experiment, report));
        terminal.out().flush();
        report.warnings().forEach(warning -> terminal.tell("Warning. " + warning));
        report.outcomes().stream()
                .filter(outcome -> !outcome.solved())
                .forEach(outcome -> terminal.tell(outcome.summary()));
        output.export(report.exhibits(), terminal);
        return Terminal.exitStatus(report.status());
    }

    private static String text(Experiment experiment, Report report) {
        String title = experiment.scenario().title();
        TextPage page =
                new TextPage().heading(title.isEmpty() ? experiment.model().title() : title);
        report.outcomes().forEach(outcome -> page.paragraph(outcome.summary()));
        return page.tables(report.exhibits()).toString();
    }
}

package macrolab.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Remedy;
import macrolab.experiment.Report;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.remedies.RemedySearch;
import macrolab.exports.ExportFolder;
import macrolab.exports.SolutionFile;
import macrolab.files.Document;
import macrolab.files.Presets;
import macrolab.files.ResultJson;
import macrolab.files.SafeFile;
import macrolab.files.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Solves a scenario and prints its tables.")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec spec;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(names = "--no-remedies", description = "Skips the search for ways out of a case with no answer.")
    boolean noRemedies;

    @Option(
            names = "--arrays",
            paramLabel = "FILE.csv",
            description = "Writes the solution itself, with a row for each case and state.")
    @Nullable
    Path arrays;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Document document = Presets.fileOrPreset(scenario.source);
        List<String> command = document.origin().map(Document.Origin::command).orElse(List.of());
        if (!command.isEmpty()) {
            return repeat(command);
        }
        ScenarioOptions.Loaded loaded = scenario.load(document, terminal);
        Experiment experiment = loaded.experiment();
        output.prepare(document.style());
        Optional.ofNullable(arrays).ifPresent(file -> writeArrays(experiment, file));
        if (output.folder != null && !scenario.assignments.isEmpty()) {
            // Without changes, a folder may be made again in its own place.
            SafeFile.requireApart(ScenarioFile.placeInExport(output.folder), scenario.sources());
        }
        Report report = experiment.solve(new TerminalProgress(terminal));
        if (!output.json) {
            terminal.print(text(experiment, report));
        }
        report.warnings().forEach(warning -> terminal.tell("Warning. " + warning));
        report.outcomes().stream()
                .filter(outcome -> !outcome.solved())
                .forEach(outcome -> terminal.tell(outcome.summary()));
        output.export(() -> new ExportFolder(experiment, List.of(), report.exhibits()), terminal);
        Map<Integer, List<Remedy>> remedies = noRemedies
                ? Map.of()
                : RemedySearch.run(experiment, report.outcomes(), new TerminalProgress(terminal), soFar -> {});
        terminal.print(
                output.json
                        ? ResultJson.of(experiment, report, loaded.notices(), remedies)
                        : text(experiment, remedies));
        return Terminal.exitStatus(report.status());
    }

    private static String text(Experiment experiment, Map<Integer, List<Remedy>> remedies) {
        TextPage page = new TextPage();
        remedies.forEach((column, found) -> {
            String whose = column == 0
                    ? "the baseline"
                    : "“" + experiment.cases().get(column).name() + "”";
            List<String> lines = found.stream().map(RunCommand::line).toList();
            page.entry("Remedies for " + whose, found.isEmpty() ? List.of("None was found.") : lines);
        });
        return remedies.isEmpty() ? "" : "\n" + page;
    }

    private static String line(Remedy remedy) {
        return remedy.changes().entrySet().stream()
                .map(change ->
                        change.getKey() + "=" + change.getValue().toString().replaceAll("[\" ]", ""))
                .collect(joining(" ", remedy.label() + ": ", ""));
    }

    private void writeArrays(Experiment experiment, Path file) {
        SafeFile.requireApart(file, scenario.sources());
        terminal.tell(SolutionFile.write(experiment, file, new TerminalProgress(terminal)));
    }

    /** An export folder of a sweep, a fit or a study is run as what made it. */
    private int repeat(List<String> command) {
        // The words come from a file, so they may say what to compute and nothing about where to write.
        boolean computesOnly = List.of("sweep", "robustness", "calibrate", "study", "replicate")
                        .contains(command.get(0))
                && command.stream()
                        .skip(1)
                        .allMatch(word -> word.matches("[a-z][a-z-]*|--(vary|measure|free|target|option)=.*"));
        if (!computesOnly) {
            throw new BadInputException("madeBy, command is " + Format.brief(command)
                    + "; it must be the words of a sweep, a fit or a study.");
        }
        List<String> typed = spec.commandLine().getParseResult().originalArgs();
        List<String> words = new ArrayList<>(typed.subList(1, typed.size()));
        if (command.get(0).equals("replicate")) {
            words.set(words.indexOf(scenario.source), "--style=" + scenario.source);
        }
        words.add(0, command.get(0));
        words.addAll(command.subList(1, command.size()));
        return terminal.run(words.toArray(String[]::new));
    }

    private static String text(Experiment experiment, Report report) {
        Model model = experiment.model();
        String title = experiment.scenario().title();
        TextPage page =
                new TextPage().heading(title.isEmpty() ? model.title() : title).paragraph(model.caveat());
        model.departure(experiment.baseline().settings()).ifPresent(departure -> page.paragraph(departure.sentence()));
        experiment
                .cases()
                .forEach(subject -> page.paragraph(
                                report.outcomes().get(subject.column()).summary())
                        .paragraph(experiment.reason(report, subject.column())));
        return page.tables(Page.tables(report.pages())).toString();
    }
}

package macrolab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Lesson;
import macrolab.experiment.Report;
import macrolab.experiment.Spelling;
import macrolab.experiment.Template;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.files.LessonFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "lessons", description = "Lists the built-in lessons, or prints one with its numbers filled in.")
final class LessonsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE-OR-LESSON",
            description = "A lesson file, or the name of a built-in lesson.")
    @Nullable
    String source;

    LessonsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String name = source;
        if (name == null) {
            List<List<String>> rows = LessonFile.builtIn().entrySet().stream()
                    .map(lesson -> List.of(lesson.getKey(), lesson.getValue().title()))
                    .toList();
            terminal.print(new TextPage().columns(rows, column -> false));
            return Terminal.SOLVED;
        }
        Lesson lesson = LessonFile.fileOrBuiltIn(name)
                .orElseThrow(() -> new BadInputException(
                        Spelling.unknown("lesson", name, LessonFile.builtIn().keySet())));
        lesson.check(terminal.catalogue());
        TextPage page = new TextPage().heading(lesson.title());
        for (int i = 0; i < lesson.steps().size(); i++) {
            page.entry("Step " + (i + 1), lines(lesson.steps().get(i), i + 1));
        }
        terminal.print(page);
        return Terminal.SOLVED;
    }

    private List<String> lines(Lesson.Step step, int number) {
        Experiment experiment = terminal.catalogue().experiment(step.scenario());
        Report report = experiment.solve(new TerminalProgress(terminal));
        List<String> lines = new ArrayList<>(List.of(step.text()));
        step.prediction().ifPresent(prediction -> {
            lines.add("Predict: " + prediction.question());
            prediction.choices().forEach(choice -> lines.add("- " + choice));
            lines.add("Answer: " + prediction.answer());
        });
        lines.replaceAll(line -> Template.fill(line, experiment, Optional.of(report)));
        try {
            Exhibit chart = Spelling.find("chart", step.chart(), report.exhibits(), Exhibit::id);
            lines.add("Chart: " + chart.title());
        } catch (BadInputException e) {
            throw e.in("Step " + number);
        }
        if (number == 1 && !experiment.model().caveat().isEmpty()) {
            lines.add(0, experiment.model().caveat());
        }
        return lines;
    }
}

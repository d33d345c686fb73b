package macrolab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Lesson;
import macrolab.experiment.Progress;
import macrolab.experiment.Spelling;
import macrolab.exports.share.Copy;
import macrolab.exports.share.Handout;
import macrolab.exports.share.Homework;
import macrolab.exports.share.SolvedStep;
import macrolab.files.LessonFile;
import macrolab.files.SafeFile;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lessons", description = "Lists the built-in lessons, or writes one out with its numbers filled in.")
final class LessonsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE-OR-LESSON",
            description = "A lesson file, or the name of a built-in lesson.")
    @Nullable
    String source;

    @Option(names = "--student", description = "Leaves the answers out.")
    boolean student;

    @Option(
            names = "--out",
            paramLabel = "FILE.pdf-OR-DIR",
            description =
                    "Writes it as a PDF with its charts; or, into a folder, the student's copy and the key as web pages and PDFs.")
    @Nullable
    Path out;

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
        if (out == null) {
            print(Handout.of(lesson, terminal.catalogue(), new TerminalProgress(terminal)));
        } else {
            write(lesson, name, out);
        }
        return Terminal.SOLVED;
    }

    private void write(Lesson lesson, String name, Path place) {
        SafeFile.requireApart(place, Stream.of(name));
        Progress progress = new TerminalProgress(terminal);
        if (place.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            SafeFile.write(
                    place, Handout.of(lesson, terminal.catalogue(), progress).pdf(student ? Copy.STUDENT : Copy.KEY));
            terminal.tell("Wrote " + place + ".");
        } else {
            List<Copy> copies = student ? List.of(Copy.STUDENT) : List.of(Copy.values());
            terminal.tell(Homework.write(
                    lesson, copies, terminal.catalogue(), place, FilenameUtils.getBaseName(name), progress));
        }
    }

    private void print(Handout handout) {
        TextPage page = new TextPage().heading(handout.lesson().title());
        for (int i = 0; i < handout.steps().size(); i++) {
            page.entry("Step " + (i + 1), lines(handout.steps().get(i), i == 0));
        }
        terminal.print(page);
    }

    private List<String> lines(SolvedStep solved, boolean first) {
        List<String> lines = new ArrayList<>(List.of(
                first ? solved.experiment().model().caveat() : "",
                solved.text(student ? Copy.STUDENT : Copy.KEY).toString()));
        solved.equations().forEach(tex -> lines.add("$" + tex + "$"));
        solved.step().prediction().ifPresent(asked -> {
            lines.add("Predict: " + solved.filled(asked.question()));
            asked.choices().forEach(choice -> lines.add("- " + solved.filled(choice)));
            if (!student) {
                solved.rightAnswer().ifPresent(right -> lines.add("Right: " + right));
                lines.add(asked.answer().isEmpty() ? "" : "Answer: " + solved.filled(asked.answer()));
            }
        });
        solved.exhibit().ifPresent(chart -> lines.add("Chart: " + chart.title()));
        lines.removeIf(String::isEmpty);
        return lines;
    }
}

package macrolab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Lesson;
import macrolab.exports.share.Copy;
import macrolab.exports.share.SharedPage;
import macrolab.files.LessonFile;
import macrolab.files.SafeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "share", description = "Writes one web page with sliders over solved points, or with a whole lesson.")
final class ShareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = "--vary",
            paramLabel = "KEY=FROM:TO:COUNT",
            description = "A slider, which moves the last reform; give up to two.")
    List<String> variations = new ArrayList<>();

    @Option(
            names = "--charts",
            paramLabel = "LIST",
            split = ",",
            description = "By the names that they are exported under. The default is the first page's.")
    List<String> charts = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FILE.html", description = "The page to write.")
    Path file = Path.of("");

    @Option(names = "--student", description = "Leaves out a lesson's answers, and the result sentences.")
    boolean student;

    @Option(
            names = "--key",
            description = "Shows a lesson's answers at once. With neither, the page asks and then marks.")
    boolean key;

    ShareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException("--out is " + file + "; it must be a file in a folder that exists.");
        }
        if (student && key) {
            throw new BadInputException("A page is for the student or it is the key; give one of --student and --key.");
        }
        SafeFile.requireApart(file, scenario.sources());
        SharedPage page =
                LessonFile.fileOrBuiltIn(scenario.source).map(this::ofLesson).orElseGet(this::ofScenario);
        terminal.tell(page.write(
                file, student ? Copy.STUDENT : key ? Copy.KEY : Copy.PRACTICE, new TerminalProgress(terminal)));
        return Terminal.SOLVED;
    }

    private SharedPage ofLesson(Lesson lesson) {
        if (!variations.isEmpty() || !charts.isEmpty() || !scenario.assignments.isEmpty()) {
            throw new BadInputException(
                    "A lesson has its own settings, sliders and charts; leave out --set, --vary and --charts.");
        }
        return SharedPage.of(lesson, terminal.catalogue());
    }

    private SharedPage ofScenario() {
        Experiment experiment = scenario.load(terminal).experiment();
        return SharedPage.of(
                experiment,
                variations.stream()
                        .map(text -> SweepCommand.variation(text, experiment.model()))
                        .toList(),
                charts);
    }
}

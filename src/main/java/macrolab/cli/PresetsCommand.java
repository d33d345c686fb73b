package macrolab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import macrolab.experiment.Format;
import macrolab.files.Presets;
import macrolab.files.Syllabus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "presets", description = "Lists the built-in scenarios.")
final class PresetsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--search",
            paramLabel = "WORDS",
            arity = "1..*",
            description = "Lists the presets and lessons that have all these words, in the order of a course.")
    List<String> words = new ArrayList<>();

    PresetsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<List<String>> rows = words.isEmpty()
                ? Presets.all().stream()
                        .map(preset -> List.of(
                                preset.name(),
                                preset.scenario().model(),
                                preset.scenario().title()))
                        .toList()
                : Syllabus.builtIn().entries().stream()
                        .filter(entry -> entry.matches(String.join(" ", words)))
                        .map(entry -> List.of(
                                entry.name(),
                                entry.lesson().isPresent()
                                        ? "lesson"
                                        : entry.scenario().model(),
                                entry.level().word(),
                                entry.title()))
                        .toList();
        if (rows.isEmpty()) {
            terminal.tell("No preset or lesson has all of these words: " + Format.brief(String.join(" ", words)) + ".");
        } else {
            terminal.print(new TextPage().columns(rows, column -> false));
        }
        return Terminal.SOLVED;
    }
}

package macrolab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import macrolab.files.Presets;
import picocli.CommandLine.Command;

@Command(name = "presets", description = "Lists the built-in scenarios.")
record PresetsCommand(Terminal terminal) implements Callable<Integer> {

    @Override
    public Integer call() {
        List<List<String>> rows = Presets.all().stream()
                .map(preset -> List.of(
                        preset.name(),
                        preset.scenario().model(),
                        preset.scenario().title()))
                .toList();
        terminal.print(new TextPage().columns(rows, column -> false));
        return Terminal.SOLVED;
    }
}

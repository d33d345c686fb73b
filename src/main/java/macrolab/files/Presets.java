package macrolab.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Scenario;
import macrolab.experiment.Spelling;
import macrolab.files.cells.FileFault;

/** The scenarios packed into the program, each named by its file in {@code presets/}. */
public final class Presets {
    private static final String FOLDER = "presets";

    /** A preset and its name. */
    public record Preset(String name, Scenario scenario) {}

    private Presets() {}

    /** In order of name. */
    public static List<Preset> all() {
        return names().stream()
                .map(name -> new Preset(name, named(name).orElseThrow()))
                .toList();
    }

    public static Optional<Scenario> named(String name) {
        return Packed.jsonFile(FOLDER, name)
                .map(ScenarioFile::parse)
                .or(() -> Packed.file(FOLDER, name, ModFile.ENDING)
                        .map(text -> ModFile.parse(text).scenario()));
    }

    public static boolean isFileOrPreset(String source) {
        return Files.exists(path(source)) || named(source).isPresent();
    }

    /** A file or an export folder, if there is one at that path, and otherwise a preset. */
    public static Document fileOrPreset(String source) {
        Path path = path(source);
        // "--out calibrated" must not hide the preset of that name; "./calibrated" is the folder.
        Optional<Scenario> preset = Files.exists(path) && !Files.isDirectory(path) ? Optional.empty() : named(source);
        if (preset.isPresent()) {
            return Document.of(preset.get());
        }
        if (Files.exists(path) || !Packed.isName(source)) {
            return ScenarioFile.read(path);
        }
        throw new BadInputException(
                Spelling.unknown("file or preset", source, names()) + " \"macrolab presets\" lists the presets.");
    }

    static Set<String> names() {
        return Packed.files(FOLDER, Set.of(Packed.JSON, ModFile.ENDING)).keySet();
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw FileFault.unusable(e);
        }
    }
}

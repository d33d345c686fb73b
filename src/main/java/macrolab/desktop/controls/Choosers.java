package macrolab.desktop.controls;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import macrolab.files.SafeFile;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, which open where the last one closed. */
public final class Choosers {
    /** Scenarios and lessons are JSON under either ending; the first is the one that the installer claims. */
    public static final List<String> ENDINGS = List.of("macrolab", "json");

    /** A scenario with a model file can also be kept as that file. */
    public static final List<String> ENDINGS_WITH_MOD = List.of("macrolab", "json", "mod");

    public static final List<String> TABLE_ENDINGS = List.of("csv", "tsv", "txt", "xlsx", "xls");
    private static final AtomicReference<@Nullable File> LAST_FOLDER = new AtomicReference<>();

    private Choosers() {}

    public static Optional<Path> toOpen(Node owner, String title, String kind, List<String> endings) {
        return chosen(
                opener(title, kind, endings).showOpenDialog(owner.getScene().getWindow()));
    }

    /** Empty if none is chosen. */
    public static List<Path> severalToOpen(Node owner, String title, String kind, List<String> endings) {
        List<File> files = opener(title, kind, endings)
                .showOpenMultipleDialog(owner.getScene().getWindow());
        return files == null
                ? List.of()
                : files.stream().flatMap(file -> chosen(file).stream()).toList();
    }

    /** A name typed without an ending gets the first. */
    public static Optional<Path> toSave(
            Node owner, String title, String suggestion, String kind, List<String> endings) {
        FileChooser chooser = chooser(title, kind, endings);
        chooser.setInitialFileName(fileName(suggestion) + "." + endings.get(0));
        return chosen(chooser.showSaveDialog(owner.getScene().getWindow())).flatMap(path -> {
            if (String.valueOf(path.getFileName()).contains(".")) {
                return Optional.of(path);
            }
            Path completed = path.resolveSibling(path.getFileName() + "." + endings.get(0));
            // The dialog asked about overwriting the name as typed, not this one.
            return Files.exists(completed)
                            && !Dialogs.confirm(owner, "Replace " + completed.getFileName() + "?", "Replace")
                    ? Optional.empty()
                    : Optional.of(completed);
        });
    }

    /** Asks where, and only then makes the content and writes it. Says why if that fails. */
    public static void save(
            Node owner, String title, String suggestion, String kind, String ending, Supplier<byte[]> content) {
        toSave(owner, title, suggestion, kind, List.of(ending))
                .ifPresent(file ->
                        Dialogs.attempt(owner, "The file was not saved", () -> SafeFile.write(file, content.get())));
    }

    public static Optional<Path> folder(Node owner, String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        return chosen(chooser.showDialog(owner.getScene().getWindow()));
    }

    /** A title is the user's text, and must not become a path. */
    public static String fileName(String title) {
        String name = StringUtils.strip(title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-"), "-");
        return name.isEmpty() ? "untitled" : StringUtils.left(name, 60);
    }

    private static FileChooser opener(String title, String kind, List<String> endings) {
        FileChooser chooser = chooser(title, kind, endings);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return chooser;
    }

    private static FileChooser chooser(String title, String kind, List<String> endings) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        List<String> patterns = endings.stream().map(ending -> "*." + ending).toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, patterns));
        return chooser;
    }

    private static @Nullable File lastFolder() {
        File folder = LAST_FOLDER.get();
        return folder != null && folder.isDirectory() ? folder : null;
    }

    private static Optional<Path> chosen(@Nullable File file) {
        if (file != null) {
            LAST_FOLDER.set(file.getParentFile());
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}

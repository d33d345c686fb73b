package macrolab.desktop;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.exports.ExportFolder;
import macrolab.exports.FileFormat;
import macrolab.files.SafeFile;
import org.jspecify.annotations.Nullable;

/** Saves exhibits to files that the user picks. */
final class Exports {
    private final Workspace workspace;
    private @Nullable File lastFolder;

    Exports(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The ways to save exhibits of one kind. */
    List<MenuItem> menu(Node owner, Exhibit kind, Supplier<Exhibit> current) {
        return Arrays.stream(FileFormat.values())
                .filter(format -> format.suits(kind))
                .map(format ->
                        Controls.item("Save as " + format.label() + "…", () -> save(owner, current.get(), format)))
                .toList();
    }

    private void save(Node owner, Exhibit exhibit, FileFormat format) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Save " + exhibit.title());
        chooser.setInitialDirectory(lastFolder != null && lastFolder.isDirectory() ? lastFolder : null);
        chooser.setInitialFileName(exhibit.id() + "." + format.ending());
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(format.label(), "*." + format.ending()));
        File file = chooser.showSaveDialog(owner.getScene().getWindow());
        if (file != null) {
            lastFolder = file.getParentFile();
            Dialogs.attempt(
                    owner, "The file was not saved", () -> SafeFile.write(file.toPath(), format.render(exhibit)));
        }
    }

    void saveAll(Node owner) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Export every chart and table to a folder");
        File folder = chooser.showDialog(owner.getScene().getWindow());
        workspace
                .results()
                .result()
                .get()
                .filter(any -> folder != null)
                .ifPresent(result -> workspace.chores().start((progress, partial) -> {
                    int written = ExportFolder.write(
                            folder.toPath(), result.report().exhibits(), List.of(FileFormat.values()), progress);
                    return "Wrote " + Format.plural(written, "file") + " to " + folder;
                }));
    }
}

package macrolab.desktop.export;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Lesson;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.labels.Renaming;
import macrolab.exports.ExportFolder;
import macrolab.exports.FileFormat;
import macrolab.exports.SolutionFile;
import macrolab.exports.share.Copy;
import macrolab.exports.share.Homework;
import macrolab.files.CsvTable;

/** Saves and copies exhibits, in the document's export style. */
public final class Exports {
    private final Workspace workspace;
    private final Background<String> writer;
    private Supplier<Optional<ExportFolder>> source = Optional::empty;

    public Exports(Workspace workspace) {
        this.workspace = workspace;
        writer = new Background<>(workspace::tell);
        workspace.activity().watch(writer);
    }

    /** Asks first if an export or a page is being written, and returns whether to go on. */
    public boolean mayInterrupt(Node owner) {
        return !(writer.state().get() instanceof Background.Running)
                || Dialogs.confirm(
                        owner, "An export is still being written. Quit, and leave the old files as they are?", "Quit");
    }

    /** Says where everything on show can be had. */
    public void drawFrom(Supplier<Optional<ExportFolder>> shown) {
        source = shown;
    }

    /**
     * What can be done with exhibits of one kind.
     *
     * @param framing adds the zoom on screen to a style; only the dialog, which shows the ranges, keeps it
     */
    public List<MenuItem> menu(
            Node owner, Exhibit kind, Supplier<Exhibit> current, UnaryOperator<ExportStyle> framing) {
        ObjectProperty<ExportStyle> style = workspace.document().style();
        Supplier<ExportStyle> framed = () -> framing.apply(style.get());
        List<MenuItem> items = new ArrayList<>(List.of(Controls.item("Export…", () -> {
            style.set(framed.get());
            openDialog(owner, Optional.of(current.get()));
        })));
        if (kind instanceof Figure) {
            items.add(Controls.item("Copy picture", () -> copyPicture(owner, (Figure) current.get(), framed.get())));
        }
        items.addAll(List.of(Controls.item("Copy numbers", () -> copyNumbers(current.get())), new SeparatorMenuItem()));
        items.addAll(saveItems(owner, kind, current, framed));
        return items;
    }

    List<MenuItem> saveItems(Node owner, Exhibit kind, Supplier<Exhibit> current, Supplier<ExportStyle> style) {
        return Arrays.stream(FileFormat.values())
                .filter(format -> format.suits(kind))
                .map(format -> Controls.item(
                        "Save as " + format.label() + "…", () -> save(owner, current.get(), format, style.get())))
                .toList();
    }

    /**
     * Asks how to export.
     *
     * @param chosen as it is on screen, with any pinned result; if empty, the first exhibit
     */
    public void openDialog(Node owner, Optional<Exhibit> chosen) {
        withContents(folder -> new ExportDialog(this, workspace, folder, chosen).show(owner));
    }

    /** Asks which charts to arrange as panels. */
    public void compose(Node owner) {
        withContents(folder -> {
            if (folder.exhibits().stream().anyMatch(Figure.class::isInstance)) {
                new Composer(workspace.document().style(), folder).show(owner);
            } else {
                workspace.tell("There is no chart here to make a panel of.");
            }
        });
    }

    /** Opens the list of a paper's figures and tables. */
    public void paper(Node owner) {
        withContents(contents -> new PaperDialog(workspace.document().style(), contents)
                .show(owner, folder -> save(contents, folder, ExportFolder.Choice.USUAL)));
    }

    /** Asks for a file, and writes a row to it for each case and state. */
    public void solution(Node owner) {
        withContents(contents -> Choosers.toSave(owner, "Save the solution", "solution", "CSV", List.of("csv"))
                .ifPresent(file -> writer.start(
                        (progress, partial) -> SolutionFile.write(contents.experiment(), file, progress))));
    }

    /** Asks what a page for students should have, and then solves and writes it. */
    public void share(Node owner) {
        if (workspace.result().isEmpty() || workspace.results().stale().get()) {
            workspace.tellUntilNextEdit("There is nothing to share until the results are up to date.");
            return;
        }
        new ShareDialog(workspace, workspace.result().get())
                .ask(owner)
                .ifPresent(choice -> choice.copy()
                        .ifPresentOrElse(
                                copy -> Choosers.toSave(
                                                owner,
                                                "Save the page",
                                                choice.page().title(),
                                                "Web pages",
                                                List.of("html"))
                                        .ifPresent(file -> writer.start((progress, partial) ->
                                                choice.page().write(file, copy, progress))),
                                () -> homework(choice.lesson().orElseThrow(), owner)));
    }

    /** Asks for a folder, and writes every copy of a lesson into it. */
    public void homework(Lesson lesson, Node owner) {
        lesson.check(workspace.catalogue());
        Choosers.folder(owner, "A folder for the student's copy and the key")
                .ifPresent(folder -> writer.start((progress, partial) -> Homework.write(
                        lesson,
                        List.of(Copy.values()),
                        workspace.catalogue(),
                        folder,
                        Choosers.fileName(lesson.title()),
                        progress)));
    }

    private void withContents(Consumer<ExportFolder> action) {
        Runnable refuse = () ->
                workspace.tellUntilNextEdit("There is nothing to export until the results on show are up to date.");
        contents()
                .ifPresentOrElse(
                        action,
                        () -> workspace.results().afterTheSolve(() -> contents().ifPresentOrElse(action, refuse)));
    }

    private Optional<ExportFolder> contents() {
        return source.get().filter(folder -> !folder.exhibits().isEmpty());
    }

    void copyPicture(Node owner, Figure figure, ExportStyle style) {
        Dialogs.attempt(owner, "The picture was not copied", () -> {
            Image image = new Image(new ByteArrayInputStream(FileFormat.PNG.render(remarked(figure), style)));
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
        });
    }

    /** As it is exported: with the author's names and the model's caveat. */
    Exhibit remarked(Exhibit exhibit) {
        return Renaming.of(exhibit, workspace.document().style().get().paper().names())
                .remarked(source.get()
                        .map(folder -> folder.experiment().model())
                        .orElse(workspace.editor().now().model())
                        .caveat());
    }

    void copyNumbers(Exhibit exhibit) {
        char decimalMark = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
        String text = CsvTable.forPasting(FileFormat.data(exhibit), decimalMark);
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public void saveAll(ExportFolder contents, Path folder) {
        save(contents, folder, ExportFolder.Choice.EVERYTHING);
    }

    private void save(ExportFolder contents, Path folder, ExportFolder.Choice choice) {
        ExportStyle style = workspace.document().style().get().forSpreadsheets();
        writer.start((progress, partial) -> contents.writeAndTell(folder, style, choice, progress));
    }

    private void save(Node owner, Exhibit exhibit, FileFormat format, ExportStyle style) {
        Supplier<byte[]> content = () -> format.render(remarked(exhibit), style.forSpreadsheets());
        Choosers.save(owner, "Save " + exhibit.title(), exhibit.id(), format.label(), format.ending(), content);
    }
}

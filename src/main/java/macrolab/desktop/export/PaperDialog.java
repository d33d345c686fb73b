package macrolab.desktop.export;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.DerivedViews;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.ListedExhibit;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.OwnLook;
import macrolab.exports.ExportFolder;
import macrolab.exports.paper.PaperExhibit;
import org.apache.commons.lang3.StringUtils;
import org.kordamp.ikonli.feather.Feather;

/** Edits a paper's list of figures and tables. Every change goes straight into the document. */
final class PaperDialog {
    private final ObjectProperty<ExportStyle> style;
    private final ExportFolder contents;

    /** The document's style as the selected entry has it, which is what the form of settings edits. */
    private final ObjectProperty<ExportStyle> own;

    private final ExportForm form;
    private final PartsForm parts;
    private final Preview preview = new Preview(this::refresh);
    private final ListView<String> names = Controls.named("paper-list", "Exhibits, in order", new ListView<>());
    private final TextField name =
            Forms.entry("paper-name", "Name of its files", text -> edit(entry -> entry.named(text)));
    private final TextField note = Forms.entry(
            "paper-note",
            "Note",
            text -> edit(entry -> entry.noted(Optional.of(text).filter(any -> !text.isEmpty()))));
    private final Label fault = Controls.withId("paper-fault", Controls.paragraph("", "fault"));
    private final VBox side;

    /** The place of the entry that the forms show. It lags the selection until what was typed in them is stored. */
    private int index = -1;

    private boolean filling;

    PaperDialog(ObjectProperty<ExportStyle> style, ExportFolder contents) {
        this.style = style;
        this.contents = contents;
        own = new SimpleObjectProperty<>(style.get());
        form = new ExportForm(own, contents.exhibits().get(0), ExportForm.Scope.ONE_EXHIBIT);
        parts = new PartsForm(
                style,
                () -> selected().map(ListedExhibit::parts).orElse(ListedExhibit.Parts.ALL),
                chosen -> edit(entry -> entry.with(chosen.get())));
        note.setPromptText("Its own");
        side = Controls.vbox(
                "form-rows",
                Forms.row(new Label("Name"), Controls.wide(name)),
                Forms.row(new Label("Note"), Controls.wide(note)),
                fault,
                form,
                parts);
    }

    /** @param export writes the list to a folder */
    void show(Node owner, Consumer<Path> export) {
        ComboBox<Exhibit> chooser =
                ExhibitChooser.of("paper-add", "Chart or table to add", DerivedViews.added(results()));
        Button add = Controls.button(
                "paper-put",
                "Add",
                Feather.PLUS,
                () -> Optional.ofNullable(chooser.getValue()).ifPresent(chosen -> add(List.of(chosen.id()), 2, "")));
        MenuButton panels = Controls.rigid(Controls.withId("paper-panels", new MenuButton("Add panels")));
        Controls.fill(
                panels.getItems(),
                style.get().panels(),
                composition -> Controls.item(
                        Format.brief(
                                composition.title().isEmpty()
                                        ? String.join(", ", composition.figures())
                                        : composition.title()),
                        () -> add(composition.figures(), composition.columns(), composition.title())));
        Controls.show(panels, !panels.getItems().isEmpty());
        names.getSelectionModel().selectedIndexProperty().subscribe(this::load);
        own.subscribe((before, now) ->
                edit(entry -> entry.with(now.edits(entry.name()), OwnLook.between(style.get(), now))));
        Dialog<Void> dialog = new Dialog<>();
        Button write = Controls.styled(
                Controls.button(
                        "paper-export",
                        "Export the list…",
                        Feather.FOLDER,
                        () -> Choosers.folder(preview, "Export the paper's exhibits to a folder")
                                .ifPresent(folder -> {
                                    dialog.close();
                                    export.accept(folder);
                                })),
                Styles.ACCENT);
        write.disableProperty().bind(Bindings.isEmpty(names.getItems()));
        list(0);
        preview.open(
                dialog,
                Controls.vbox(
                        "form-rows",
                        Forms.row(Controls.wide(chooser), add, panels),
                        ListEditor.of(names, this::move, this::remove)),
                Forms.row(Controls.label("The list is saved with the scenario.", "hint"), Controls.spring(), write),
                side,
                form.fault(),
                style);
        Dialogs.owned(dialog, owner, "Exhibits for a paper").show();
    }

    private List<Exhibit> results() {
        return contents.withCalibration(style.get());
    }

    private List<ListedExhibit> entries() {
        return style.get().paper().exhibits();
    }

    private Optional<ListedExhibit> selected() {
        return index < 0 ? Optional.empty() : entries().stream().skip(index).findFirst();
    }

    private void add(List<String> ids, int across, String caption) {
        String stem = ids.size() == 1 ? StringUtils.left(ids.get(0), 50) : "panels";
        String free = IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? stem : stem + "-" + count)
                .filter(candidate ->
                        entries().stream().noneMatch(entry -> entry.name().equalsIgnoreCase(candidate)))
                .findFirst()
                .orElseThrow();
        ExportStyle.Edits edits = ids.size() == 1
                ? style.get().edits(ids.get(0))
                : new ExportStyle.Edits(caption, "", "", ExportStyle.Limits.NONE, ExportStyle.Limits.NONE);
        change(all ->
                all.add(ListedExhibit.of(free, ids, across, contents.kind()).with(edits, OwnLook.NONE)));
        list(entries().size() - 1);
    }

    private void move(int by) {
        int from = index;
        if (from >= 0 && from + by >= 0 && from + by < entries().size()) {
            change(all -> Collections.swap(all, from, from + by));
            list(from + by);
        }
    }

    private void remove() {
        selected().ifPresent(entry -> {
            change(all -> all.remove(entry));
            list(Math.min(index, entries().size() - 1));
        });
    }

    private void edit(UnaryOperator<ListedExhibit> edit) {
        Optional<ListedExhibit> before = selected().filter(any -> !filling);
        try {
            before.map(edit).filter(after -> !after.equals(before.get())).ifPresent(after -> {
                change(all -> all.set(index, after));
                if (!after.name().equals(before.get().name())) {
                    list(index);
                }
            });
            Controls.say(fault, "");
        } catch (BadInputException e) {
            Controls.say(fault, e.getMessage());
        }
    }

    private void change(Consumer<List<ListedExhibit>> change) {
        List<ListedExhibit> all = new ArrayList<>(entries());
        change.accept(all);
        style.set(style.get().with(style.get().paper().withExhibits(all)));
    }

    private void list(int selecting) {
        filling = true;
        Controls.fill(names.getItems(), entries(), ListedExhibit::name);
        names.getSelectionModel().select(selecting);
        filling = false;
        load();
    }

    private void load() {
        if (filling) {
            return;
        }
        filling = true;
        index = names.getSelectionModel().getSelectedIndex();
        Controls.say(fault, "");
        name.setText(selected().map(ListedExhibit::name).orElse(""));
        note.setText(selected().flatMap(ListedExhibit::note).orElse(""));
        try {
            selected().ifPresent(this::fill);
            side.setDisable(selected().isEmpty());
        } catch (BadInputException e) {
            // The preview says what is wrong.
            side.setDisable(true);
        }
        filling = false;
        refresh();
    }

    private void fill(ListedExhibit entry) {
        List<Exhibit> sources = PaperExhibit.sources(entry, results());
        own.set(entry.look().applyTo(style.get()).withEdits(entry.name(), entry.edits()));
        form.show(entry.name(), sources.size() == 1 ? sources.get(0) : new Notice("", ""));
        parts.show(sources, contents.experiment());
    }

    private void refresh() {
        Optional<ListedExhibit> entry = selected();
        if (entry.isEmpty()) {
            preview.say("Choose a chart or a table above, and add it. An export then writes this list alone.");
        } else if (!entry.get().command().equals(contents.kind())) {
            preview.say("This comes from "
                    + (entry.get().command().isEmpty()
                            ? "the results"
                            : "the command " + entry.get().command())
                    + ". Open the list from there to see and export it.");
        } else {
            preview.attempt(() -> show(PaperExhibit.of(
                    entry.get(), results(), contents.experiment().model(), style.get())));
        }
    }

    private void show(PaperExhibit exhibit) {
        if (exhibit.isTable()) {
            preview.table(exhibit.table());
        } else {
            preview.picture(exhibit.entry().name(), exhibit.style().widthInPoints(), exhibit::height, exhibit::png);
        }
    }
}

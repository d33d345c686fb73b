package macrolab.desktop.export;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import macrolab.charts.Plate;
import macrolab.charts.Png;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.labels.Renaming;
import macrolab.exports.ExportFolder;
import macrolab.exports.FileFormat;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Arranges charts as the panels of one figure. Every change goes straight into the document. */
final class Composer {
    private final ObjectProperty<ExportStyle> style;
    private final ExportFolder contents;
    private final List<Exhibit> charts;
    private final ExportForm form;
    private final Preview preview = new Preview(this::refresh);
    private final ComboBox<Integer> which;
    private final ComboBox<Integer> columns = Forms.chooser(
            "compose-columns",
            "Columns",
            IntStream.rangeClosed(1, Composition.MOST_COLUMNS).boxed().toList(),
            count -> Format.plural(count, "column"));
    private final TextField title = Forms.field("compose-title", "Title of the figure", this::store);
    private final ListView<String> panels = Controls.named("compose-panels", "Panels, in order", new ListView<>());
    private final MenuButton save =
            Controls.withId("compose-save", Controls.styled(new MenuButton("Save this"), Styles.ACCENT));
    private int index;
    private boolean filling;

    Composer(ObjectProperty<ExportStyle> style, ExportFolder contents) {
        this.style = style;
        this.contents = contents;
        charts = Composition.candidates(contents.exhibits());
        form = new ExportForm(style, charts.get(0), ExportForm.Scope.ALL_FIGURES);
        which = Forms.chooser("compose-which", "Figure", List.of(), place -> "Figure " + (place + 1));
    }

    void show(Node owner) {
        ComboBox<Exhibit> add = ExhibitChooser.of("compose-add", "Chart to add", charts);
        Map<String, String> names = ExhibitChooser.names(charts);
        title.setPromptText("Title");

        panels.setCellFactory(TextFieldListCell.forListView(Forms.labels(
                id -> "(" + Composition.letter(panels.getItems().indexOf(id)) + ") " + names.getOrDefault(id, id))));
        panels.getSelectionModel()
                .selectedItemProperty()
                .subscribe(id -> chart(id).ifPresent(form::show));
        which.setOnAction(event -> load(filling ? index : which.getValue()));
        columns.setOnAction(event -> store());
        Button adding = Controls.button(
                "compose-put",
                "Add",
                Feather.PLUS,
                () -> Optional.ofNullable(add.getValue()).map(Exhibit::id).ifPresent(this::append));
        Stream.of(FileFormat.values())
                .filter(FileFormat::draws)
                .forEach(format ->
                        save.getItems().add(Controls.item("Save as " + format.label() + "…", () -> save(format))));
        load(0);
        Dialog<Void> dialog = new Dialog<>();
        preview.open(
                dialog,
                Controls.vbox(
                        "form-rows",
                        Forms.row(which, columns, Controls.wide(Controls.styled(title, "wide-field"))),
                        Forms.row(Controls.wide(add), adding),
                        ListEditor.of(panels, this::move, this::remove)),
                Forms.row(
                        Controls.label("It is saved with the scenario, and Export all writes it too.", "hint"),
                        Controls.spring(),
                        save),
                form,
                form.fault(),
                style);
        Dialogs.owned(dialog, owner, "Panels").show();
    }

    private List<Composition> saved() {
        return style.get().panels();
    }

    private Optional<Exhibit> chart(@Nullable String id) {
        return charts.stream().filter(chart -> chart.id().equals(id)).findFirst();
    }

    private Optional<Composition> current() {
        return saved().stream().skip(index).findFirst();
    }

    private void load(int chosen) {
        if (filling) {
            return;
        }
        filling = true;
        index = chosen;
        which.getItems().setAll(IntStream.rangeClosed(0, saved().size()).boxed().toList());
        which.setValue(index);
        columns.setValue(current().map(Composition::columns).orElse(2));
        title.setText(current().map(Composition::title).orElse(""));
        List<String> ids = current().map(Composition::figures).orElse(List.of());
        if (!ids.equals(panels.getItems())) {
            panels.getItems().setAll(ids);
        }
        filling = false;
        refresh();
    }

    private void append(String id) {
        edit(ids -> {
            if (!ids.contains(id) && ids.size() < Composition.MOST_PANELS) {
                ids.add(id);
            }
        });
        panels.getSelectionModel().select(id);
    }

    private void remove() {
        edit(ids -> ids.remove(panels.getSelectionModel().getSelectedItem()));
    }

    private void move(int by) {
        int from = panels.getSelectionModel().getSelectedIndex();
        if (from >= 0 && from + by >= 0 && from + by < panels.getItems().size()) {
            edit(ids -> Collections.swap(ids, from, from + by));
            panels.getSelectionModel().select(from + by);
        }
    }

    private void edit(Consumer<List<String>> change) {
        List<String> ids = new ArrayList<>(panels.getItems());
        change.accept(ids);
        panels.getItems().setAll(ids);
        store();
    }

    /** A figure with no panels is no longer kept. */
    private void store() {
        if (filling) {
            return;
        }
        List<Composition> all = new ArrayList<>(saved());
        current().ifPresent(old -> all.remove(index));
        if (!panels.getItems().isEmpty()) {
            all.add(
                    index,
                    new Composition(Format.printable(title.getText()).strip(), columns.getValue(), panels.getItems()));
        }
        boolean counted = all.size() != saved().size();
        style.set(style.get().with(style.get().journal(), style.get().byteOrderMark(), all));
        if (counted) {
            load(index);
        }
    }

    private Plate plate(Composition composition) {
        return Plate.of(
                composition,
                contents.exhibits().stream()
                        .map(chart -> Renaming.of(chart, style.get().paper().names()))
                        .toList(),
                contents.experiment().model().caveat(),
                style.get());
    }

    private void refresh() {
        save.setDisable(current().isEmpty());
        current()
                .ifPresentOrElse(
                        composition -> preview.picture(
                                "the panels",
                                style.get().widthInPoints(),
                                () -> plate(composition).height(),
                                dotsPerInch -> Png.of(plate(composition), dotsPerInch)),
                        () -> preview.say("Choose a chart above, and add it."));
    }

    private void save(FileFormat format) {
        current().ifPresent(composition -> {
            Supplier<byte[]> content = () -> format.render(plate(composition), style.get());
            Choosers.save(preview, "Save the panels", Composition.id(index), format.label(), format.ending(), content);
        });
    }
}

package macrolab.desktop.export;

import macrolab.experiment.exhibits.DerivedViews;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import macrolab.charts.Drawing;
import macrolab.charts.Png;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.TableGrid;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Table;
import macrolab.exports.ExportFolder;
import org.kordamp.ikonli.feather.Feather;

/** Previews an exhibit exactly as it will be written, beside the settings that shape it. */
final class ExportDialog {

    private final Exports exports;
    private final ObjectProperty<ExportStyle> style;
    private final ExportFolder contents;
    private final ComboBox<Exhibit> chooser;
    private final ExportForm form;
    private final Preview preview = new Preview(this::refresh);
    private final MenuButton save = Controls.rigid(new MenuButton("Save this"));
    private final Button copyPicture;
    private final Dialog<Void> dialog = new Dialog<>();

    ExportDialog(Exports exports, Workspace workspace, ExportFolder contents, Optional<Exhibit> chosen) {
        this.exports = exports;
        this.contents = contents;
        style = workspace.document().style();
        Set<String> offered = Stream.concat(Differences.added(contents.exhibits()).stream(), chosen.stream())
                .map(Exhibit::id)
                .collect(Collectors.toSet());
        List<Exhibit> exhibits = DerivedViews.added(contents.exhibits()).stream()
                .filter(exhibit -> offered.contains(exhibit.id()))
                .map(exhibit ->
                        chosen.filter(shown -> shown.id().equals(exhibit.id())).orElse(exhibit))
                .toList();
        chooser = Forms.chooser("export-exhibit", "Chart or table", exhibits, Exhibit::title);
        chosen.filter(exhibits::contains).ifPresent(chooser::setValue);
        chooser.setMaxWidth(Double.MAX_VALUE);
        form = new ExportForm(style, chooser.getValue());
        Runnable copy = () -> exports.copyPicture(preview, (Figure) chooser.getValue(), style.get());
        copyPicture = Controls.button("Copy picture", Feather.IMAGE, copy);
        chooser.setOnAction(event -> {
            form.show(chooser.getValue());
            refresh();
        });
    }

    void show(Node owner) {

        Button copyNumbers =
                Controls.button("Copy numbers", Feather.COPY, () -> exports.copyNumbers(chooser.getValue()));
        Button all = Controls.styled(Controls.button("Export all…", Feather.FOLDER, this::saveAll), Styles.ACCENT);
        Button panels = Controls.button("compose", "Panels…", Feather.GRID, () -> {
            dialog.close();
            exports.compose(owner);
        });
        preview.open(
                dialog,
                chooser,
                Forms.row(save, copyPicture, copyNumbers, panels, Controls.spring(), all),
                form,
                style);
        Dialogs.owned(dialog, owner, "Export").show();
    }

    private void refresh() {
        save.getItems().setAll(exports.saveItems(preview, chooser.getValue(), chooser::getValue, style::get));
        Exhibit exhibit = exports.remarked(chooser.getValue());
        copyPicture.setDisable(!(exhibit instanceof Figure));
        if (exhibit instanceof Figure figure) {
            ExportStyle now = style.get();
            preview.picture(
                    figure.title(),
                    now.widthInPoints(),
                    now::heightInPoints,
                    dotsPerInch -> Png.of(Drawing.of(figure, now), dotsPerInch));
        } else {
            preview.getChildren().setAll(table((Table) exhibit));
        }
    }

    private static Node table(Table table) {
        TableGrid grid = new TableGrid();
        grid.show(table);
        return Controls.styled(new BorderPane(grid), "panel-card");
    }

    private void saveAll() {
        Choosers.folder(preview, "Export every chart and table to a folder").ifPresent(folder -> {
            dialog.close();
            exports.saveAll(contents, folder);
        });
    }
}

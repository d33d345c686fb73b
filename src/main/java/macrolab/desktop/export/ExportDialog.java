package macrolab.desktop.export;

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
import macrolab.charts.Drawing;
import macrolab.charts.Png;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.exhibits.DerivedViews;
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

    /** The chooser has no value while it is being searched. */
    private Exhibit current;

    ExportDialog(Exports exports, Workspace workspace, ExportFolder contents, Optional<Exhibit> chosen) {
        this.exports = exports;
        this.contents = contents;
        style = workspace.document().style();
        Set<String> offered = Stream.concat(
                        Differences.added(contents.withCalibration(style.get())).stream(), chosen.stream())
                .map(Exhibit::id)
                .collect(Collectors.toSet());
        List<Exhibit> exhibits = DerivedViews.added(contents.withCalibration(style.get())).stream()
                .filter(exhibit -> offered.contains(exhibit.id()))
                .map(exhibit ->
                        chosen.filter(shown -> shown.id().equals(exhibit.id())).orElse(exhibit))
                .toList();
        chooser = ExhibitChooser.of("export-exhibit", "Chart or table", exhibits);
        chosen.filter(exhibits::contains).ifPresent(chooser::setValue);
        current = chooser.getValue();
        form = new ExportForm(style, current, ExportForm.Scope.ALL_FIGURES);
        Runnable copy = () -> exports.copyPicture(preview, (Figure) current, style.get());
        copyPicture = Controls.button("Copy picture", Feather.IMAGE, copy);
        chooser.valueProperty()
                .subscribe(() -> Optional.ofNullable(chooser.getValue()).ifPresent(exhibit -> {
                    current = exhibit;
                    form.show(exhibit);
                    refresh();
                }));
    }

    void show(Node owner) {

        Button copyNumbers = Controls.button("Copy numbers", Feather.COPY, () -> exports.copyNumbers(current));
        Button all = Controls.styled(Controls.button("Export all…", Feather.FOLDER, this::saveAll), Styles.ACCENT);
        Button panels = Controls.button("compose", "Panels…", Feather.GRID, () -> {
            dialog.close();
            exports.compose(owner);
        });
        Button paper = Controls.button("paper", "List…", Feather.LIST, () -> {
            dialog.close();
            exports.paper(owner);
        });
        Controls.explain(paper, "List the figures and tables of a paper, each with its own size and caption");
        preview.open(
                dialog,
                Forms.row(Controls.wide(chooser), panels, paper),
                Forms.row(save, copyPicture, copyNumbers, Controls.spring(), all),
                form,
                form.fault(),
                style);
        Dialogs.owned(dialog, owner, "Export").show();
    }

    private void refresh() {
        save.getItems().setAll(exports.saveItems(preview, current, () -> current, style::get));
        Exhibit exhibit = exports.remarked(current);
        copyPicture.setDisable(!(exhibit instanceof Figure));
        if (exhibit instanceof Figure figure) {
            ExportStyle now = style.get();
            preview.picture(
                    figure.title(),
                    now.widthInPoints(),
                    now::heightInPoints,
                    dotsPerInch -> Png.of(Drawing.of(figure, now), dotsPerInch));
        } else {
            preview.table((Table) exhibit);
        }
    }

    private void saveAll() {
        Choosers.folder(preview, "Export every chart and table to a folder").ifPresent(folder -> {
            dialog.close();
            exports.saveAll(contents, folder);
        });
    }
}

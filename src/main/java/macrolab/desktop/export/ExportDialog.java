package macrolab.desktop.export;

import atlantafx.base.theme.Styles;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import macrolab.charts.Drawing;
import macrolab.charts.Png;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.TableGrid;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Table;
import macrolab.exports.ExportFolder;
import org.kordamp.ikonli.feather.Feather;

/** Previews an exhibit exactly as it will be written, beside the settings that shape it. */
final class ExportDialog {
    private static final double MARGIN = 24;

    private final Exports exports;
    private final ObjectProperty<ExportStyle> style;
    private final ExportFolder contents;
    private final ComboBox<Exhibit> chooser;
    private final ExportForm form;
    private final StackPane preview = Controls.styled(new StackPane(), "preview");
    private final MenuButton save = Controls.rigid(new MenuButton("Save this"));
    private final Button copyPicture;
    private final Dialog<Void> dialog = new Dialog<>();

    ExportDialog(Exports exports, Workspace workspace, ExportFolder contents, Optional<Exhibit> chosen) {
        this.exports = exports;
        this.contents = contents;
        style = workspace.document().style();
        List<Exhibit> exhibits = contents.exhibits().stream()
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
        Label fault = Controls.withId("export-fault", Controls.paragraph("", "fault"));
        fault.textProperty().bind(form.fault());
        Button copyNumbers =
                Controls.button("Copy numbers", Feather.COPY, () -> exports.copyNumbers(chooser.getValue()));
        Button all = Controls.styled(Controls.button("Export all…", Feather.FOLDER, this::saveAll), Styles.ACCENT);
        HBox actions = Forms.row(save, copyPicture, copyNumbers, Controls.spring(), all);
        actions.disableProperty().bind(form.fault().isNotEmpty());
        preview.setMinSize(0, 0);
        preview.setPrefSize(0, 0);

        VBox left = Controls.vbox("form-rows", chooser, preview, actions);
        VBox.setVgrow(preview, Priority.ALWAYS);
        HBox.setHgrow(left, Priority.ALWAYS);
        VBox right = Controls.vbox("dialog-side", form, fault);
        dialog.getDialogPane().setContent(new HBox(left, right));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.getDialogPane().getStyleClass().add("export-dialog");
        dialog.setResizable(true);
        preview.layoutBoundsProperty().addListener((property, before, after) -> Platform.runLater(this::refresh));
        Subscription watching = style.subscribe(now -> refresh());
        dialog.setOnHidden(event -> watching.unsubscribe());
        Dialogs.owned(dialog, owner, "Export").show();
    }

    private void refresh() {
        save.getItems().setAll(exports.saveItems(preview, chooser.getValue(), chooser::getValue, style::get));
        Exhibit exhibit = exports.remarked(chooser.getValue());
        copyPicture.setDisable(!(exhibit instanceof Figure));
        try {
            preview.getChildren().setAll(exhibit instanceof Figure figure ? picture(figure) : table((Table) exhibit));
        } catch (BadInputException e) {
            preview.getChildren().setAll(Controls.paragraph(e.getMessage(), "fault"));
        }
    }

    private Node picture(Figure figure) {
        ExportStyle now = style.get();
        double across = (preview.getWidth() - MARGIN) / now.width();
        double down = (preview.getHeight() - MARGIN) / now.height();
        double pixelsAnInch = Math.max(10, 2.54 * Math.min(across, down));
        // Drawn for the screen's own pixels, since a picture that is scaled down looks ragged.
        double density = preview.getScene() == null || preview.getScene().getWindow() == null
                ? 1
                : preview.getScene().getWindow().getRenderScaleX();
        Image image =
                new Image(new ByteArrayInputStream(Png.of(Drawing.of(figure, now), (int) (pixelsAnInch * density))));
        ImageView view = new ImageView(image);
        view.setId("export-preview");
        view.setAccessibleText("Preview of " + figure.title());
        view.setPreserveRatio(true);
        view.setFitWidth(image.getWidth() / density);
        return view;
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

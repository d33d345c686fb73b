package macrolab.desktop.export;

import java.io.ByteArrayInputStream;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableStringValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.TableGrid;
import macrolab.experiment.BadInputException;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Table;

/** Shows a picture exactly as it will be written: as large as fits, and scrolling sooner than be too small to read. */
final class Preview extends StackPane {
    private static final double MARGIN = 24;
    private static final double SCROLL_BAR = 14;
    private static final double POINTS_AN_INCH = 72;

    /** Pixels to the point, at which 9-point type can be read. */
    private static final double LEGIBLE = 1.25;

    private final Runnable refresh;

    /** @param refresh is run when the size or the style changes */
    Preview(Runnable refresh) {
        this.refresh = refresh;
        getStyleClass().add("preview");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        layoutBoundsProperty().addListener((property, before, after) -> Platform.runLater(refresh));
    }

    /** Lays a dialog out around this, with the export settings at its side. */
    void open(
            Dialog<Void> dialog,
            Node above,
            Node actions,
            Node settings,
            ObservableStringValue whyNotInForce,
            ObjectProperty<ExportStyle> style) {
        Label fault = Controls.withId("export-fault", Controls.paragraph("", "fault"));
        fault.textProperty().bind(whyNotInForce);
        actions.disableProperty().bind(Bindings.isNotEmpty(whyNotInForce));
        VBox left = Controls.wide(Controls.vbox("form-rows", above, Controls.tall(this), actions));
        dialog.getDialogPane()
                .setContent(new HBox(
                        left,
                        Controls.vbox(
                                "dialog-side",
                                Controls.tall(Controls.scrolling(Controls.styled(settings, "dialog-settings"))),
                                fault)));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.getDialogPane().getStyleClass().add("export-dialog");
        dialog.setResizable(true);
        Subscription watching = style.subscribe(now -> refresh.run());
        dialog.setOnHidden(event -> watching.unsubscribe());
    }

    /** From its size in points, and its PNG at a resolution. */
    void picture(String title, double width, DoubleSupplier height, IntFunction<byte[]> png) {
        attempt(() -> {
            double across = (getWidth() - MARGIN - SCROLL_BAR) / width;
            double whole = Math.min(across, (getHeight() - MARGIN) / height.getAsDouble());
            double scale = Math.max(whole, Math.min(across, LEGIBLE));
            // Drawn for the screen's own pixels, since a picture that is scaled down looks ragged.
            double density = getScene() == null || getScene().getWindow() == null
                    ? 1
                    : getScene().getWindow().getRenderScaleX();
            Image image = new Image(
                    new ByteArrayInputStream(png.apply((int) (Math.max(10, POINTS_AN_INCH * scale) * density))));
            ImageView view = Controls.named("export-preview", "Preview of " + title, new ImageView(image));
            view.setPreserveRatio(true);
            view.setFitWidth(image.getWidth() / density);
            getChildren().setAll(scale > whole ? Controls.scrolling(new StackPane(view)) : view);
        });
    }

    void table(Table table) {
        TableGrid grid = new TableGrid();
        grid.show(table);
        getChildren().setAll(Controls.styled(new BorderPane(grid), "panel-card"));
    }

    void say(String notice) {
        getChildren().setAll(Controls.paragraph(notice, "notice"));
    }

    /** Bad input shows in the picture's place. */
    void attempt(Runnable showing) {
        try {
            showing.run();
        } catch (BadInputException e) {
            getChildren().setAll(Controls.paragraph(e.getMessage(), "fault"));
        }
    }
}

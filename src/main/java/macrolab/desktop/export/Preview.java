package macrolab.desktop.export;

import java.io.ByteArrayInputStream;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import macrolab.desktop.controls.Controls;
import macrolab.experiment.BadInputException;
import macrolab.experiment.exhibits.ExportStyle;

/** Shows a picture exactly as it will be written, as large as fits. */
final class Preview extends StackPane {
    private static final double MARGIN = 24;
    private static final double POINTS_AN_INCH = 72;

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
    void open(Dialog<Void> dialog, Node above, Node actions, ExportForm form, ObjectProperty<ExportStyle> style) {
        Label fault = Controls.withId("export-fault", Controls.paragraph("", "fault"));
        fault.textProperty().bind(form.fault());
        actions.disableProperty().bind(form.fault().isNotEmpty());
        VBox left = Controls.wide(Controls.vbox("form-rows", above, Controls.tall(this), actions));
        dialog.getDialogPane().setContent(new HBox(left, Controls.vbox("dialog-side", form, fault)));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.getDialogPane().getStyleClass().add("export-dialog");
        dialog.setResizable(true);
        Subscription watching = style.subscribe(now -> refresh.run());
        dialog.setOnHidden(event -> watching.unsubscribe());
    }

    /** From its size in points, and its PNG at a resolution. Bad input shows in its place. */
    void picture(String title, double width, DoubleSupplier height, IntFunction<byte[]> png) {
        try {
            double pixelsAnInch = Math.max(
                    10,
                    POINTS_AN_INCH
                            * Math.min((getWidth() - MARGIN) / width, (getHeight() - MARGIN) / height.getAsDouble()));
            // Drawn for the screen's own pixels, since a picture that is scaled down looks ragged.
            double density = getScene() == null || getScene().getWindow() == null
                    ? 1
                    : getScene().getWindow().getRenderScaleX();
            Image image = new Image(new ByteArrayInputStream(png.apply((int) (pixelsAnInch * density))));
            ImageView view = Controls.named("export-preview", "Preview of " + title, new ImageView(image));
            view.setPreserveRatio(true);
            view.setFitWidth(image.getWidth() / density);
            getChildren().setAll(view);
        } catch (BadInputException e) {
            getChildren().setAll(Controls.paragraph(e.getMessage(), "fault"));
        }
    }
}

package macrolab.desktop.teaching;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import macrolab.charts.InlineFormula;
import macrolab.charts.Palette;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.experiment.Prose;
import macrolab.experiment.Recent;

/** Shows a lesson's words with their TeX typeset. */
final class Typesetting {
    private static final int REMEMBERED = 200;

    private record Key(String tex, boolean displayed, Palette palette) {}

    private record Picture(InlineFormula set, Image image) {}

    private final Recent<Key, Optional<Picture>> pictures = new Recent<>(REMEMBERED, any -> 1);
    private final Appearance appearance;

    Typesetting(Appearance appearance) {
        this.appearance = appearance;
    }

    /** The label keeps its text, for screen readers. */
    void show(Labeled label, Prose prose) {
        label.setText(prose.toString());
        label.setContentDisplay(prose.hasTex() ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TEXT_ONLY);
        label.setGraphic(prose.hasTex() ? flow(label, prose, false) : null);
    }

    Label equation(String tex) {
        Label label = Controls.paragraph(tex, "show-equation");
        label.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        label.setGraphic(flow(label, new Prose(List.of(new Prose.Piece(tex, true))), true));
        return label;
    }

    private TextFlow flow(Labeled label, Prose prose, boolean displayed) {
        label.setMaxWidth(Double.MAX_VALUE);
        label.setMinWidth(0);
        TextFlow flow = new TextFlow(prose.pieces().stream()
                .map(piece -> piece.tex() ? formula(label, piece.text(), displayed) : words(label, piece.text()))
                .toArray(Node[]::new));
        flow.prefWidthProperty()
                .bind(label.widthProperty()
                        .map(width -> Math.max(
                                200,
                                width.doubleValue()
                                        - label.getInsets().getLeft()
                                        - label.getInsets().getRight())));
        flow.textAlignmentProperty().bind(label.textAlignmentProperty());
        return flow;
    }

    private static Node words(Labeled label, String words) {
        Text text = new Text(words);
        text.fontProperty().bind(label.fontProperty());
        text.fillProperty().bind(label.textFillProperty());
        return text;
    }

    private Node formula(Labeled label, String tex, boolean displayed) {
        Palette palette = appearance.look().getValue().palette();
        return pictures.get(
                        new Key(tex, displayed, palette),
                        () -> InlineFormula.of(tex, displayed)
                                .map(set -> new Picture(set, new Image(new ByteArrayInputStream(set.png(palette))))))
                .<Node>map(picture -> {
                    ImageView view = new ImageView(picture.image());
                    view.setPreserveRatio(true);
                    view.fitWidthProperty()
                            .bind(Bindings.createDoubleBinding(
                                    () -> Math.min(
                                            label.getFont().getSize()
                                                    * picture.set().width(),
                                            Math.max(200, label.getWidth())),
                                    label.fontProperty(),
                                    label.widthProperty()));
                    view.translateYProperty()
                            .bind(label.fontProperty()
                                    .map(font -> displayed
                                            ? 0
                                            : font.getSize() * picture.set().depth()));
                    return view;
                })
                .orElseGet(() -> words(label, "$" + tex + "$"));
    }
}

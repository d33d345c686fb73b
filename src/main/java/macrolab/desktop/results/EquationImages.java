package macrolab.desktop.results;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleExpression;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import macrolab.charts.Formula;
import macrolab.charts.Look;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.Background;
import macrolab.experiment.Passage;

/** Typeset equations, which are drawn in the background and shrink before they would be cut off. */
public final class EquationImages {
    /** Equations are drawn this many times larger than shown, to stay sharp on dense screens. */
    private static final double OVERSAMPLING = 2;

    private static final int FIRST_SCREENFUL = 10;

    private record Drawing(String latex, Look look) {}

    private final DoubleExpression room;
    private final double size;
    private final List<Map.Entry<String, ImageView>> views = new ArrayList<>();
    private final Background<Map<Drawing, Image>> typesetter = new Background<>(this::receive);
    private Map<Drawing, Image> drawn = Map.of();

    /** @param size as a multiple of the window's type */
    public EquationImages(DoubleExpression room, double size) {
        this.room = room;
        this.size = size;
    }

    public void clear() {
        views.clear();
    }

    /** An equation with its number. It is blank until {@link #typeset}. */
    public Node line(Passage.Equation equation) {
        ImageView image = new ImageView();
        image.setPreserveRatio(true);
        image.setAccessibleText(equation.spoken());
        views.add(Map.entry(equation.latex(), image));
        Label number = Controls.label(equation.number().isEmpty() ? "" : "(" + equation.number() + ")", "hint");
        return Controls.styled(Forms.row(image, Controls.spring(), number), "equation");
    }

    /** Equations that were drawn last time appear at once. */
    public void typeset(Look look) {
        List<Drawing> wanted = views.stream()
                .map(view -> new Drawing(view.getKey(), look))
                .distinct()
                .toList();
        Map<Drawing, Image> known = drawn;
        receive(known);
        typesetter.start((progress, partial) -> {
            Map<Drawing, Image> images = new HashMap<>();
            for (Drawing drawing : wanted) {
                progress.checkpoint();
                images.put(drawing, known.containsKey(drawing) ? known.get(drawing) : draw(drawing));
                if (images.size() == FIRST_SCREENFUL && !known.containsKey(drawing)) {
                    partial.accept(Map.copyOf(images));
                }
            }
            return images;
        });
    }

    private Image draw(Drawing drawing) {
        Look look = drawing.look();
        return new Image(new ByteArrayInputStream(
                Formula.png(drawing.latex(), OVERSAMPLING * size * look.typeSize(), look.palette())));
    }

    private void receive(Map<Drawing, Image> images) {
        drawn = images;
        Map<String, Image> byLatex = new HashMap<>();
        images.forEach((drawing, image) -> byLatex.put(drawing.latex(), image));
        for (Map.Entry<String, ImageView> view : views) {
            Optional.ofNullable(byLatex.get(view.getKey())).ifPresent(image -> {
                view.getValue().setImage(image);
                view.getValue().fitWidthProperty().bind(Bindings.min(image.getWidth() / OVERSAMPLING, room));
            });
        }
    }
}

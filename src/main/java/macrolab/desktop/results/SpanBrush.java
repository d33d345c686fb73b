package macrolab.desktop.results;

import java.util.function.BiConsumer;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/**
 * Chooses a stretch of one figure's horizontal axis by dragging across it.
 *
 * @param figure its id
 * @param chosen takes the two ends, in the axis's units and in either order, as the pointer moves
 */
public record SpanBrush(String figure, BiConsumer<Double, Double> chosen) {
    /** A filter comes before the zoom's handler, which would fight for the same gesture. */
    void listen(FigureView view) {
        double[] start = {Double.NaN};
        view.addEventFilter(MouseEvent.ANY, event -> {
            if (!view.viewport().figure().id().equals(figure)
                    || !view.equals(event.getTarget())
                    || event.getButton() != MouseButton.PRIMARY) {
                return;
            }
            double at = view.viewport().xAt(Math.max(0, Math.min(1, view.shareAcross(event.getX()))));
            if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
                start[0] = view.plotArea().contains(event.getX(), event.getY()) ? at : Double.NaN;
            }
            if (!Double.isNaN(start[0])) {
                chosen.accept(start[0], at);
            }
            event.consume();
        });
    }
}

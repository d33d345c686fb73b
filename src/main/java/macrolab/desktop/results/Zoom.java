package macrolab.desktop.results;

import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.shape.Rectangle;
import macrolab.desktop.controls.Controls;
import org.kordamp.ikonli.feather.Feather;

/** Zooms a figure by a dragged rectangle, a level drag, the wheel, or the plus and minus keys. A double click shows all again. */
final class Zoom extends Group {
    private static final double SMALLEST_DRAG = 8;
    private static final double FACTOR = 0.8;

    private final FigureView view;
    private final Rectangle selection = Controls.styled(new Rectangle(), "zoom-selection");
    private final Button showAll;
    private double startX;
    private double startY;

    Zoom(FigureView view) {
        this.view = view;
        showAll = Controls.button("Show all", Feather.ZOOM_OUT, () -> change(Viewport::unzoom));
        showAll.getStyleClass().addAll("compact", "show-all");
        selection.setVisible(false);
        selection.setMouseTransparent(true);
        getChildren().addAll(selection, showAll);
        setManaged(false);
    }

    void listen() {
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            startX = clampX(event.getX());
            startY = clampY(event.getY());
        });
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> finishDrag());
        view.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2) {
                change(Viewport::unzoom);
            }
        });
        view.addEventHandler(ScrollEvent.SCROLL, event -> {
            if (event.getDeltaY() > 0
                    || (event.getDeltaY() < 0 && view.viewport().isZoomed())) {
                change(viewport -> viewport.zoomAbout(
                        view.shareAcross(clampX(event.getX())),
                        view.shareUp(clampY(event.getY())),
                        Math.pow(FACTOR, Math.max(-1, Math.min(1, event.getDeltaY() / 40)))));
                event.consume();
            }
        });
        view.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            switch (event.getCharacter()) {
                case "+", "=" -> change(viewport -> viewport.zoomAbout(0.5, 0.5, FACTOR));
                case "-" -> change(viewport -> viewport.zoomAbout(0.5, 0.5, 1 / FACTOR));
                case "0" -> change(Viewport::unzoom);
                default -> {}
            }
        });
    }

    void update() {
        showAll.setVisible(view.viewport().isZoomed());
        if (showAll.isVisible()) {
            view.placeInCorner(showAll);
        }
    }

    private void drag(MouseEvent event) {
        if (event.isPrimaryButtonDown()) {
            double x = clampX(event.getX());
            double y = clampY(event.getY());
            selection.setX(Math.min(startX, x));
            selection.setY(Math.min(startY, y));
            selection.setWidth(Math.abs(x - startX));
            selection.setHeight(Math.abs(y - startY));
            selection.setVisible(true);
        }
    }

    private void finishDrag() {
        if (selection.isVisible() && Math.min(selection.getWidth(), selection.getHeight()) >= SMALLEST_DRAG) {
            change(viewport -> viewport.zoom(
                    view.shareAcross(selection.getX()),
                    view.shareAcross(selection.getX() + selection.getWidth()),
                    view.shareUp(selection.getY() + selection.getHeight()),
                    view.shareUp(selection.getY())));
        } else if (selection.isVisible() && selection.getWidth() >= SMALLEST_DRAG) {
            change(viewport -> viewport.zoomAcross(
                    view.shareAcross(selection.getX()), view.shareAcross(selection.getX() + selection.getWidth())));
        }
        selection.setVisible(false);
    }

    private void change(Consumer<Viewport> change) {
        change.accept(view.viewport());
        view.redraw();
    }

    private double clampX(double x) {
        Rectangle2D area = view.plotArea();
        return Math.max(area.getMinX(), Math.min(area.getMaxX(), x));
    }

    private double clampY(double y) {
        Rectangle2D area = view.plotArea();
        return Math.max(area.getMinY(), Math.min(area.getMaxY(), y));
    }
}

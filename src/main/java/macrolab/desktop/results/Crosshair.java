package macrolab.desktop.results;

import java.awt.geom.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import macrolab.charts.Look;
import macrolab.charts.Readout;
import macrolab.desktop.controls.Controls;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;

/** Reads a figure's values at the pointer, or at a place moved with the arrow keys. */
final class Crosshair extends Group {
    private static final double GAP = 12;
    private static final double KEY_STEP = 0.02;

    private final FigureView view;
    private double across = Double.NaN;
    private double up = 0.5;

    Crosshair(FigureView view) {
        this.view = view;
        setManaged(false);
        setMouseTransparent(true);
    }

    void listen() {
        view.addEventHandler(
                MouseEvent.MOUSE_MOVED, event -> moveTo(view.shareAcross(event.getX()), view.shareUp(event.getY())));
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> moveTo(Double.NaN, up));
        view.addEventHandler(MouseEvent.DRAG_DETECTED, event -> moveTo(Double.NaN, up));
        view.focusedProperty().addListener((property, was, focused) -> moveTo(focused ? across : Double.NaN, up));
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                double step = view.viewport().figure() instanceof BarFigure bars
                        ? 1.0 / bars.categories().size()
                        : KEY_STEP;
                double next = across + (event.getCode() == KeyCode.LEFT ? -step : step);
                moveTo(
                        Double.isNaN(across) ? step / 2 : Math.max(step / 2, Math.min(1 - step / 2, next)),
                        Math.max(0, Math.min(1, up)));
                event.consume();
            } else if (event.getCode().isArrowKey() && view.viewport().figure() instanceof HeatMap) {
                moveTo(across, Math.max(0, Math.min(1, up + (event.getCode() == KeyCode.UP ? 2 : -2) * KEY_STEP)));
                event.consume();
            }
        });
    }

    /** Gives the crosshair's place, if it is on the plot. */
    void visit(FigureView.Picker picker) {
        if (across >= 0 && across <= 1 && up >= 0 && up <= 1) {
            picker.pick(view.viewport().xAt(across), view.viewport().yAt(up));
        }
    }

    void update() {
        getChildren().clear();
        visit((x, y) -> Readout.at(view.viewport().figure(), x, y).ifPresent(this::draw));
    }

    /** To a place given as shares of the plot, from its bottom left. */
    void moveTo(double newAcross, double newUp) {
        across = newAcross;
        up = newUp;
        update();
    }

    private void draw(Readout readout) {
        Figure figure = view.viewport().figure();

        Rectangle2D area = view.plotArea();
        double share = view.viewport().shareOfX(readout.x());
        if (share < 0 || share > 1) {
            return;
        }
        double x = area.getMinX() + share * area.getWidth();
        VBox card = Controls.vbox("readout", Controls.label(readout.heading(), "readout-heading"));
        if (figure instanceof LineFigure) {
            getChildren().add(Controls.styled(new Line(x, area.getMinY(), x, area.getMaxY()), "crosshair"));
        }
        for (Readout.Entry entry : readout.entries()) {
            card.getChildren().add(new Label(Format.brief(entry.name()) + ": " + entry.shown(), dot(entry.ink())));
            double height = view.viewport().shareOfY(entry.y());
            if (!(figure instanceof BarFigure) && height >= 0 && height <= 1) {
                Circle dot = dot(entry.ink());
                dot.setCenterX(x);
                dot.setCenterY(area.getMaxY() - height * area.getHeight());
                getChildren().add(dot);
            }
        }
        getChildren().add(card);
        card.applyCss();
        card.autosize();
        double left = share < 0.5 ? x + GAP : x - GAP - card.getWidth();
        double overPointer = Math.max(0, area.getMaxY() - up * area.getHeight() - card.getHeight() - GAP);
        double top = figure instanceof HeatMap ? overPointer : area.getMinY();
        card.relocate(Math.max(0, Math.min(left, view.getWidth() - card.getWidth())), top);
    }

    private Circle dot(Ink ink) {
        Look look = view.look();
        return new Circle(look.typeSize() / 3.2, Color.web(look.palette().hex(ink)));
    }
}

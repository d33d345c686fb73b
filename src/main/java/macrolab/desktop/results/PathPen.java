package macrolab.desktop.results;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.shape.Circle;
import macrolab.charts.Extent;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Keys;
import macrolab.desktop.editor.DrawnPath;
import org.kordamp.ikonli.feather.Feather;

/** Draws a path on its chart, by pointer or keyboard. Its handles follow the editor at once, and the lines follow the solve. */
final class PathPen extends Group {
    static final String HINT = "Drag a point, or use the arrow keys. Paste a column to replace the path.";

    private static final PseudoClass GIVEN = PseudoClass.getPseudoClass("given");

    private final FigureView view;
    private final Label reading = Controls.label("", "readout");
    private final Button clear = Controls.button("Clear", Feather.X, this::clear);
    private Optional<DrawnPath> path = Optional.empty();
    private int period;
    private double lastRate;
    private boolean drawing;

    PathPen(FigureView view) {
        this.view = view;
        setManaged(false);
        reading.setMouseTransparent(true);
        reading.setId("pen-reading");
        clear.getStyleClass().addAll("compact", "clear-path");
    }

    Optional<DrawnPath> path() {
        return path;
    }

    void use(Optional<DrawnPath> newPath) {
        path = newPath;
    }

    /** Whether the pointer is down, so that the axes must not move under it. */
    boolean drawing() {
        return drawing;
    }

    /** Filters come before the crosshair's and the zoom's handlers, which would fight for the same gestures. */
    void listen() {
        view.addEventFilter(
                MouseEvent.ANY,
                event -> path.filter(any -> view.equals(event.getTarget())).ifPresent(drawn -> pointed(drawn, event)));
        view.addEventFilter(ScrollEvent.ANY, event -> path.ifPresent(any -> event.consume()));
        view.addEventFilter(KeyEvent.KEY_TYPED, event -> path.ifPresent(any -> event.consume()));
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> path.ifPresent(drawn -> pressed(drawn, event)));
        view.focusVisibleProperty().subscribe(this::update);
        view.hoverProperty().subscribe(this::update);
    }

    void update() {
        getChildren().retainAll(path.isPresent() ? List.of(clear) : List.of());
        path.filter(any -> !view.plotArea().isEmpty()).ifPresent(this::place);
    }

    private void pointed(DrawnPath drawn, MouseEvent event) {

        int at = within(drawn, (int) Math.floor(view.viewport().xAt(view.shareAcross(event.getX())) - drawn.origin()));
        double rate = reachable(drawn, view.viewport().yAt(view.shareUp(event.getY())));
        if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)
                && event.isPrimaryButtonDown()
                && view.plotArea().contains(event.getX(), event.getY())) {
            view.requestFocus();
            drawing = true;
            drawn.editor().setDragging(true);
            period = at;
            lastRate = rate;
        } else if (drawing && !event.isPrimaryButtonDown()) {
            drawing = false;
            drawn.editor().setDragging(false);
        }
        if (drawing) {
            drawn.draw(period, lastRate, at, rate);
            lastRate = rate;
        }
        if (drawing || (event.getEventType().equals(MouseEvent.MOUSE_MOVED) && at != period)) {
            period = at;
            update();
        }
        event.consume();
    }

    private void pressed(DrawnPath drawn, KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
            period = within(drawn, period + (key == KeyCode.LEFT ? -1 : 1));
        } else if (key == KeyCode.UP || key == KeyCode.DOWN) {
            double step = drawn.slider().step() * (event.isShiftDown() ? 10 : 1) * (key == KeyCode.UP ? 1 : -1);
            double rate = drawn.inForce(period + 1).get(period) + step;
            drawn.draw(period, rate, period, rate);
        } else if (Keys.HERE.deletes(key)) {
            drawn.cut(period);
        } else if (key == KeyCode.V
                && event.isShortcutDown()
                && Clipboard.getSystemClipboard().hasString()) {
            String text = Clipboard.getSystemClipboard().getString();
            Dialogs.attempt(view, "The path was not pasted", () -> drawn.paste(text));
        } else {
            return;
        }
        event.consume();
        update();
    }

    private void clear() {
        path.ifPresent(drawn -> drawn.cut(0));
    }

    private int within(DrawnPath drawn, int wanted) {
        return Math.max(0, Math.min(periods(drawn) - 1, wanted));
    }

    private int periods(DrawnPath drawn) {
        return Math.min(
                drawn.shape().limit(), (int) (view.viewport().frame().x().high() - drawn.origin()));
    }

    /** As far as the slider goes, or the lines if they go further. */
    private double reachable(DrawnPath drawn, double rate) {
        Extent shown = view.viewport().frame().y();
        double margin = shown.length() / (2 + 1 / Viewport.ROOM);
        return Math.max(Math.min(drawn.slider().low(), shown.low() + margin), Math.min(shown.high() - margin, rate));
    }

    private void place(DrawnPath drawn) {
        Rectangle2D area = view.plotArea();
        List<Double> rates = drawn.inForce(periods(drawn));
        int given = drawn.given().size();
        period = within(drawn, period);
        double radius = Math.max(1.5, Math.min(view.look().typeSize() / 3, area.getWidth() / rates.size() / 3));
        boolean attended = drawing || view.isHover() || view.isFocused();
        setStyle(Appearance.colourOf(drawn.column()));
        for (int each = 0; each < rates.size(); each++) {
            double size = radius * (attended && each == period ? 1.5 : 1);
            Circle handle = Controls.styled(new Circle(x(each + 0.5), y(rates.get(each)), size), "pen-handle");
            handle.pseudoClassStateChanged(GIVEN, each < given);
            handle.setMouseTransparent(true);
            getChildren().add(handle);
        }
        reading.setText(drawn.reading(period, rates.get(period)));
        view.setAccessibleHelp(reading.getText() + ". " + HINT);
        if (attended) {
            getChildren().add(reading);
            reading.applyCss();
            reading.autosize();
            double above = y(rates.get(period)) - 3 * radius - reading.getHeight();
            double left = Math.min(area.getMaxX() - reading.getWidth(), x(period + 0.5) - reading.getWidth() / 2);
            reading.relocate(Math.max(area.getMinX(), left), above > 0 ? above : y(rates.get(period)) + 3 * radius);
        }
        if (!getChildren().contains(clear)) {
            getChildren().add(clear);
        }
        clear.setVisible(given > 0);
        view.placeInCorner(clear);
    }

    private double x(double periods) {
        return view.plotArea().getMinX()
                + view.plotArea().getWidth()
                        * view.viewport()
                                .shareOfX(periods + path.map(DrawnPath::origin).orElse(0.0));
    }

    private double y(double rate) {
        double share = view.viewport().shareOfY(rate);
        return view.plotArea().getMaxY() - view.plotArea().getHeight() * Math.max(0, Math.min(1, share));
    }
}

package macrolab.desktop.results;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import macrolab.charts.Charts;
import macrolab.charts.Frame;
import macrolab.charts.Look;
import macrolab.charts.Thinning;
import macrolab.desktop.editor.DrawnPath;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.LineFigure;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;

/** Draws a figure. It draws in the layout pass, so many changes between two frames cost one drawing. */
public final class FigureView extends Pane {
    /** Takes a place in a chart, in the units of its axes. */
    public interface Picker {
        void pick(double x, double y);
    }

    private static final String HELP = "The arrow keys read values; plus and minus zoom, and 0 shows all.";

    private final ObservableValue<Look> look;
    private final Viewport viewport;
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Crosshair crosshair = new Crosshair(this);
    private final Zoom zoom = new Zoom(this);
    private final PathPen pen = new PathPen(this);
    private Optional<EditorModel> editor = Optional.empty();
    /** Held here, since the editor holds it only while this is on screen. */
    private @Nullable ObservableValue<EditorModel.State> edited;

    private @Nullable Look drawnWith;
    private boolean outdated = true;

    public FigureView(Figure figure, ObservableValue<Look> look) {
        // Watching only while on screen lets a view that has left it be collected.
        this.look = look.when(sceneProperty().isNotNull());
        viewport = new Viewport(figure);
        getStyleClass().add("figure");
        canvas.setMouseTransparent(true);
        canvas.setManaged(false);
        getChildren().addAll(canvas, crosshair, zoom, pen);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(figure.title());
        setAccessibleHelp(HELP);
        pen.listen();
        crosshair.listen();
        zoom.listen();

        this.look.addListener((property, before, after) -> requestLayout());
    }

    /**
     * Replaces the figure.
     *
     * @param dates the figures that share its axes, itself included
     * @param holding whether a slider is moving
     */
    void show(Figure figure, List<Figure> dates, boolean holding) {
        Frame before = viewport.frame();
        boolean changed = !figure.equals(viewport.whole());
        pen.use(editor.flatMap(model -> DrawnPath.on(figure, model)));
        if (drawable()) {
            viewport.showForDrawing(
                    (LineFigure) figure, pen.path().orElseThrow().slider(), pen.drawing());
        } else {
            viewport.show(figure, dates, holding);
            setAccessibleHelp(HELP);
        }
        setAccessibleText(figure.title());
        if (changed || !before.equals(viewport.frame())) {
            redraw();
        }
    }

    /** Lets the figures that show one of the editor's yearly paths be drawn on. */
    void drawInto(EditorModel model) {
        editor = Optional.of(model);
        edited = model.state().when(sceneProperty().isNotNull());
        edited.addListener((property, before, after) -> {
            pen.use(DrawnPath.on(viewport.figure(), model));
            pen.update();
        });
    }

    public boolean drawable() {
        return pen.path().isPresent();
    }

    /** A click, or Enter, picks the place under the crosshair. */
    void pickWith(Picker picker) {
        setCursor(Cursor.HAND);
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress() && equals(event.getTarget())) {
                crosshair.moveTo(shareAcross(event.getX()), shareUp(event.getY()));
                crosshair.visit(picker);
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                crosshair.visit(picker);
            }
        });
    }

    public Viewport viewport() {
        return viewport;
    }

    public Look look() {
        return look.getValue();
    }

    void redraw() {
        outdated = true;
        requestLayout();
    }

    /** Where the data is drawn; empty before the first drawing. */
    public Rectangle2D plotArea() {
        ChartRenderingInfo info = canvas.getRenderingInfo();
        return info == null ? new Rectangle2D.Double() : info.getPlotInfo().getDataArea();
    }

    /** Above the right end of the plot. */
    void placeInCorner(Region button) {
        button.applyCss();
        button.autosize();
        button.relocate(plotArea().getMaxX() - button.getWidth(), 0);
    }

    /** How far across the plot a pixel is, from 0 to 1 inside. */
    double shareAcross(double x) {
        return (x - plotArea().getMinX()) / plotArea().getWidth();
    }

    /** How far up the plot a pixel is. */
    double shareUp(double y) {
        return (plotArea().getMaxY() - y) / plotArea().getHeight();
    }

    @Override
    protected void layoutChildren() {
        boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        if (outdated || resized || !look().equals(drawnWith)) {
            if (resized) {
                // The canvas would otherwise draw the old chart once for each dimension.
                canvas.setChart(null);
                canvas.setWidth(getWidth());
                canvas.setHeight(getHeight());
            }
            canvas.setChart(Charts.of(
                    Thinning.of(viewport.figure(), viewport.frame(), getWidth(), getHeight()),
                    look(),
                    viewport.frame()));
            drawnWith = look();
            outdated = false;
            crosshair.update();
            zoom.update();
            pen.update();
        }
    }
}

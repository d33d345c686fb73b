package macrolab.desktop.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.Keys;
import macrolab.desktop.controls.TableGrid;
import macrolab.desktop.controls.Terms;
import macrolab.desktop.controls.TimeSlider;
import macrolab.desktop.editor.DrawnPath;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HistogramViews;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Glossary;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One panel on screen: its title, a choice of view, a way to save it, and the exhibit. */
public final class PanelCard extends BorderPane {
    private static final PseudoClass PREVIEW = PseudoClass.getPseudoClass("preview");

    private final ExhibitContext context;
    private final Label title = Controls.rigid(Controls.label("", "card-title"));
    private final MenuButton chooser = Controls.styled(new MenuButton(), Styles.FLAT, "view-chooser");
    private final MenuButton save = Controls.iconMenu("Export or copy this", Feather.DOWNLOAD);
    private final Label note = Controls.label("", "card-note");
    private final Region spring = Controls.spring();
    private final ToggleButton difference =
            Controls.rigid(Controls.styled(new ToggleButton("Δ"), Styles.FLAT, "compact", "difference"));
    private final MenuButton scale = Controls.iconMenu("Histogram, logarithmic or cumulative", Feather.BAR_CHART_2);
    private final Label terms =
            Controls.rigid(Controls.styled(new Label("", new FontIcon(Feather.HELP_CIRCLE)), "terms"));
    private final Label previewMark = Controls.rigid(Controls.label("Preview", "preview-mark"));
    private final HBox header = Controls.hbox("card-header", title, spring, chooser, scale, difference, terms, save);
    private final VBox top = new VBox(header);
    private @Nullable FigureView figureView;
    private @Nullable TableGrid tableGrid;
    private @Nullable TimeSlider timeSlider;
    private Panel panel;
    private String chosen = "";
    private Consumer<String> onChoice = this::choose;
    /** Whether the user wants the difference from the baseline, if they have said. */
    private Optional<Boolean> differenced = Optional.empty();

    private Optional<HistogramViews.View> histogramView = Optional.empty();
    private Exhibit shown;

    private List<String> offered = List.of();

    public PanelCard(Panel panel, ExhibitContext context) {
        this.panel = panel;
        this.context = context;
        getStyleClass().add("panel-card");
        chooser.setMnemonicParsing(false);
        note.setWrapText(true);
        shown = view().exhibit();
        Controls.explain(difference, "Show the difference from the baseline");
        difference.setAccessibleText("Difference from the baseline");
        difference.setOnAction(event -> {
            differenced = Optional.of(difference.isSelected());
            show(this.panel);
        });

        Controls.fill(
                scale.getItems(),
                Forms.noneOr(List.of(HistogramViews.View.values())),
                choice -> Controls.item(
                        choice.map(view -> Format.capitalised(view.word())).orElse("Histogram"), () -> {
                            histogramView = choice;
                            show(this.panel);
                        }));
        terms.setAccessibleText("What the terms mean");
        terms.focusedProperty().subscribe(() -> terms.setAccessibleHelp(Terms.told(Glossary.in(shown))));
        Terms.onFocus(terms, () -> Glossary.in(shown));
        Terms.under(this, this::termsAt);
        setTop(top);
        previewMark.setManaged(false);
        previewMark.setVisible(false);
        getChildren().add(previewMark);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        show(panel);
    }

    /** The view that the user chose if it is still there, and otherwise the first. */
    Panel.View view() {
        return panel.views().stream()
                .filter(view -> view.label().equals(chosen))
                .findFirst()
                .orElse(panel.views().get(0));
    }

    public void show(Panel next) {
        // The order of views can depend on the data, and the chart must not change subject under a moving slider.
        chosen = context.holding().get() ? view().label() : chosen;
        panel = next;
        mark(false);
        List<String> labels = panel.views().stream().map(Panel.View::label).toList();
        if (!labels.equals(offered)) {
            offered = labels;
            Controls.fill(chooser.getItems(), labels, label -> Controls.item(label, () -> onChoice.accept(label)));
        }
        Exhibit own = view().exhibit();
        Controls.show(scale, HistogramViews.canBeBinnedAgain(own) && !panel.timeline());
        Optional<Exhibit> viewed =
                histogramView.filter(any -> !panel.timeline()).flatMap(view -> HistogramViews.of(own, view));
        shown = differenceIfWanted(viewed.orElse(own));
        Exhibit exhibit = shown;
        if (!context.holding().get()) {
            Controls.show(terms, !Glossary.in(shown).isEmpty());
        }
        title.setText(panel.title());
        chooser.setText(view().label());
        chooser.setAccessibleText(panel.title() + ": showing " + view().label());
        Controls.show(chooser, labels.size() > 1 && !panel.timeline());
        showDates(labels);
        save.setVisible(context.exports().isPresent() && !(exhibit instanceof Notice));
        save.setAccessibleText("Export or copy " + panel.title());
        Controls.say(note, exhibit instanceof Notice ? "" : exhibit.note());
        Controls.explain(note, exhibit.note());

        Node body = body(exhibit);
        if (body instanceof FigureView view && view.drawable()) {
            // A presentation, which has no exports, keeps the arrow keys for its pages.
            note.setText(
                    context.exports().isPresent()
                            ? PathPen.HINT
                            : "Drag a point to redraw it. " + Keys.HERE.hint('Z') + " undoes.");
        }
        if (!body.equals(getCenter())) {
            setCenter(body);
            placeNote(exhibit);
            context.exports()
                    .ifPresent(
                            exports -> save.getItems().setAll(exports.menu(this, exhibit, () -> shown, this::framing)));
        }
    }

    /** The id of its chart, if it shows one that is not being drawn on. */
    public Optional<String> chartOnShow() {
        return Optional.of(shown.id()).filter(any -> getCenter() instanceof FigureView view && !view.drawable());
    }

    /** Draws its chart's preview if there is one, and otherwise its own. What it exports and copies stays its own. */
    public void preview(Map<String, Figure> charts) {
        Optional<Figure> preview = chartOnShow().map(charts::get);
        if (preview.isPresent()) {
            ((FigureView) getCenter()).show(preview.get(), List.of(preview.get()), true);
            mark(true);
        } else if (showsAPreview()) {
            show(panel);
        }
    }

    boolean showsAPreview() {
        return previewMark.isVisible();
    }

    private void mark(boolean previewing) {
        if (previewing && !showsAPreview()) {
            previewMark.toFront();
            previewMark.autosize();
            // A zoomed chart has its own button in the corner.
            double taken = ((FigureView) getCenter()).viewport().isZoomed() ? 2 * previewMark.getWidth() : 0;
            previewMark.relocate(
                    getCenter().getBoundsInParent().getMaxX() - previewMark.getWidth() - taken,
                    getCenter().getLayoutY());
        }
        previewMark.setVisible(previewing);
        pseudoClassStateChanged(PREVIEW, previewing);
    }

    Exhibit shown() {
        return shown;
    }

    /** A chart's words are around its plot, and inside it the pointer reads values. */
    private List<Glossary.Term> termsAt(MouseEvent event) {
        Predicate<Node> under =
                node -> node.getLayoutBounds().contains(node.sceneToLocal(event.getSceneX(), event.getSceneY()));
        Point2D inChart = getCenter().sceneToLocal(event.getSceneX(), event.getSceneY());
        boolean onWords = getCenter() instanceof FigureView view
                && under.test(view)
                && !view.plotArea().contains(inChart.getX(), inChart.getY());
        return onWords || (terms.isVisible() && under.test(terms)) ? Glossary.in(shown) : List.of();
    }

    /** Turns to the view of an exhibit, if the panel has one. */
    public void turnTo(String exhibitId) {
        panel.views().stream()
                .filter(view -> view.exhibit().id().equals(exhibitId))
                .findFirst()
                .ifPresent(view -> choose(view.label()));
    }

    /** Left to itself, it shows the difference when the lines cannot be told apart, and keeps its choice through a drag. */
    private Exhibit differenceIfWanted(Exhibit whole) {
        boolean drawnOn = whole instanceof Figure figure
                && DrawnPath.on(figure, context.editor()).isPresent();
        Optional<LineFigure> gaps = drawnOn || panel.timeline() ? Optional.empty() : Differences.of(whole);
        difference.setSelected(differenced.orElseGet(() -> context.holding().get()
                ? difference.isSelected()
                : gaps.filter(found -> Differences.needed(whole, found)).isPresent()));
        Controls.show(difference, gaps.isPresent());
        return gaps.isPresent() && difference.isSelected() ? gaps.get() : whole;
    }

    private void showDates(List<String> labels) {
        Region filler = spring;
        if (panel.timeline()) {
            timeSlider = timeSlider == null ? Controls.wide(new TimeSlider(this::choose)) : timeSlider;
            timeSlider.show(labels, view().label());
            filler = timeSlider;
        }
        if (!filler.equals(header.getChildren().get(1))) {
            header.getChildren().set(1, filler);
        }
    }

    private ExportStyle framing(ExportStyle style) {
        return figureView != null && view().exhibit() instanceof Figure
                ? figureView.viewport().framing(style)
                : style;
    }

    /** A table's note gives its units, which the reader needs first. */
    private void placeNote(Exhibit exhibit) {
        setBottom(null);
        top.getChildren().remove(note);
        if (exhibit instanceof Table) {
            top.getChildren().add(note);
        } else {
            setBottom(note);
        }
    }

    /** Hands the user's choice of view to someone who passes it on, to this card and perhaps to others. */
    void onChoice(Consumer<String> listener) {
        onChoice = listener;
    }

    List<String> offered() {
        return offered;
    }

    void choose(String label) {
        chosen = label;
        show(panel);
    }

    private Node body(Exhibit exhibit) {
        if (exhibit instanceof Figure figure) {
            if (figureView == null) {
                figureView = new FigureView(figure, context.look());
                context.picker().ifPresent(figureView::pickWith);
                FigureView made = figureView;
                context.brush().ifPresent(brush -> brush.listen(made));
                figureView.drawInto(context.editor());
            }
            List<Figure> dates = panel.timeline()
                    ? panel.views().stream()
                            .map(view -> (Figure) view.exhibit())
                            .toList()
                    : List.of(figure);
            figureView.show(figure, dates, context.holding().get());
            return figureView;
        }
        if (exhibit instanceof Table table) {
            if (tableGrid == null) {
                tableGrid = new TableGrid();
            }
            tableGrid.show(table);
            return tableGrid;
        }
        return Controls.paragraph(exhibit.note(), "notice");
    }
}

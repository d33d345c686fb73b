package macrolab.desktop.teaching;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dimming;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.Keys;
import macrolab.desktop.editor.CellSlider;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.results.FigureView;
import macrolab.desktop.results.PanelCard;
import macrolab.desktop.results.PreviewedCards;
import macrolab.desktop.results.RemedyBar;
import macrolab.desktop.state.ResultsModel;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Report;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Labels;
import org.kordamp.ikonli.feather.Feather;

/** Full screen and large type: a text, one chart and a few sliders, stepped with the arrow keys or a clicker. */
public final class Presentation {
    private static final Set<KeyCode> FORWARD = Set.of(KeyCode.RIGHT, KeyCode.PAGE_DOWN, KeyCode.SPACE);
    private static final Set<KeyCode> BACK = Set.of(KeyCode.LEFT, KeyCode.PAGE_UP, KeyCode.BACK_SPACE);
    private static final Set<KeyCode> BLANK = Set.of(KeyCode.B, KeyCode.PERIOD);

    private final ShowModel show;
    private final Stage stage = new Stage();
    private final BorderPane root = Controls.styled(new BorderPane(), "show");
    private final Label place = Controls.label("", "hint");
    private final Label text = Controls.paragraph("", "show-text");
    private final Label warning = Controls.paragraph("", "warnings");
    private final Label caveat = Controls.label("", "caveat");
    private final ShowSliders sliders;
    private final PanelCard chart;
    private final Typesetting typesetting;
    private final QuestionCard question;
    private final VBox equations = Controls.vbox("show-equations");
    private final VBox middle = Controls.vbox("show-middle");
    private int shownStep = -1;
    /** The last step whose timeline was turned to its date; after that the date is the teacher's. */
    private int datedStep = -1;

    private Presentation(ShowModel show, Workspace workspace) {
        this.show = show;
        Appearance appearance = workspace.appearance().forAudience();
        typesetting = new Typesetting(appearance);
        question = new QuestionCard(typesetting);
        sliders = new ShowSliders(show.editor());
        sliders.choose(show.step().sliders());
        chart = new PanelCard(
                Panel.of(show.exhibit()), new ExhibitContext(appearance.look(), show.editor(), Optional.empty()));
        RemedyBar remedies = new RemedyBar(show.editor(), show.results());
        HBox heading = Forms.row(place, Controls.spring(), controls());
        root.setTop(Controls.vbox("show-top", heading, Controls.vbox("sentence-room", text), warning, remedies));
        root.setCenter(middle);
        middle.setMinHeight(0);
        root.setBottom(new VBox(sliders, caveat));
        Dimming.watch(chart, show.outdated(), show.state());
        Scene scene = new Scene(new StackPane(root), 1280, 720);
        scene.getRoot().getStyleClass().add("show-backdrop");
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        appearance.dress(scene);
        Subscription watching = show.state()
                .subscribe(state -> refresh())
                .and(show.editor().state().subscribe(state -> sliders.refresh()))
                .and(show.results()
                        .previews()
                        .serve(new PreviewedCards(
                                root, () -> middle.getChildren().contains(chart) ? List.of(chart) : List.of())));
        stage.setScene(scene);
        stage.setTitle(show.lesson().title());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setOnHidden(event -> {
            watching.unsubscribe();
            remedies.close();
            show.close();
        });
    }

    /** A lesson that is not valid is bad input. */
    public static void teach(Workspace workspace, Lesson lesson, Node owner) {
        new Presentation(ShowModel.of(lesson, workspace.catalogue()), workspace).open(owner);
    }

    /** The open experiment; what the sliders do here stays in it. */
    public static void present(Workspace workspace, Node owner) {
        Optional<ResultsModel.Result> result = workspace.result();
        if (result.isPresent() && workspace.editor().now().valid()) {
            new Presentation(ShowModel.of(workspace.editor(), workspace.results(), result.get()), workspace)
                    .open(owner);
        } else {
            workspace.tellUntilNextEdit("There is nothing to present until the experiment is solved.");
        }
    }

    /** On the screen that the window is on. */
    private void open(Node owner) {
        Window window = owner.getScene().getWindow();
        // It has no owner, since macOS lets no owned window fill the screen, and so must be closed with the main one.
        Subscription following = window.showingProperty().subscribe(stage::hide);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> following.unsubscribe());
        stage.setX(window.getX());
        stage.setY(window.getY());
        stage.show();
        stage.setFullScreen(true);
        root.requestFocus();
    }

    private Node controls() {
        MenuButton choose = Controls.iconMenu("Choose sliders", Feather.SLIDERS);
        choose.setId("show-choose");
        choose.setOnShowing(event -> Controls.fill(
                choose.getItems(), CellSlider.sliding(show.editor().now().model()), this::sliderItem));
        choose.getItems().add(new MenuItem());
        return Controls.rigid(Forms.row(
                choose,
                Controls.iconButton("Back (left arrow)", Feather.CHEVRON_LEFT, show::previous),
                Controls.iconButton("Next (right arrow)", Feather.CHEVRON_RIGHT, show::next),
                Controls.iconButton("End the presentation (Escape)", Feather.X, stage::hide)));
    }

    private MenuItem sliderItem(Parameter parameter) {
        CheckMenuItem item = new CheckMenuItem(parameter.standaloneLabel());
        item.setSelected(sliders.keys().contains(parameter.key()));
        item.setOnAction(event -> {
            Stream<String> others = sliders.keys().stream().filter(key -> !key.equals(parameter.key()));
            sliders.choose((item.isSelected() ? Stream.concat(others, Stream.of(parameter.key())) : others).toList());
        });
        return item;
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        Node focused = root.getScene().getFocusOwner();
        // Left and right alone still turn the page, as a clicker sends them.
        boolean draws = focused instanceof FigureView view
                && view.drawable()
                && (key == KeyCode.UP
                        || key == KeyCode.DOWN
                        || Keys.HERE.deletes(key)
                        || (key.isArrowKey() && event.isShiftDown()));
        if (draws || (key == KeyCode.SPACE && focused instanceof ButtonBase)) {
            return;
        } else if (FORWARD.contains(key)) {
            show.next();
        } else if (BACK.contains(key)) {
            show.previous();
        } else if ((key == KeyCode.UP || key == KeyCode.DOWN) && !show.asking()) {
            sliders.step(key == KeyCode.UP);
        } else if (BLANK.contains(key)) {
            root.setOpacity(1 - root.getOpacity());
        } else if (Keys.HERE.redo().stream()
                .anyMatch(keys -> KeyCombination.keyCombination(keys).match(event))) {
            show.editor().redo();
        } else if (key == KeyCode.Z && event.isShortcutDown()) {
            show.editor().undo();
        } else if (key == KeyCode.F) {
            stage.setFullScreen(!stage.isFullScreen());
        } else if (key == KeyCode.ESCAPE) {
            stage.hide();
        } else {
            return;
        }
        event.consume();
    }

    private void refresh() {
        Lesson.Step step = show.step();
        int index = show.now().index();
        if (index != shownStep) {
            shownStep = index;
            datedStep = -1;
            question.clear();
            sliders.choose(show.isLesson() ? step.sliders() : sliders.keys());
        }
        place.setText(Format.brief(show.lesson().title()) + "   " + (index + 1) + " / "
                + show.lesson().steps().size()
                + (show.offScript() ? "   The numbers follow the slider; the words do not." : ""));
        typesetting.show(text, show.words());
        Controls.fill(equations.getChildren(), show.equations(), typesetting::equation);
        sliders.setVisible(!show.asking());
        Controls.say(caveat, show.editor().now().model().caveat());
        Controls.say(warning, show.asking() ? "" : caution());
        if (show.asking()) {
            question.show(step.prediction().orElseThrow(), show::filled);
            centre(question);
        } else if (!show.hasExhibit()) {
            centre();
        } else {
            Panel panel = show.panel();
            chart.show(panel);
            if (panel.timeline() && datedStep != index) {
                datedStep = index;
                chart.turnTo(step.chart());
            }
            centre(chart);
        }
    }

    /** Under the equations. A chart that stays is not moved, or it would lose the pen and the focus. */
    private void centre(Node... body) {
        List<Node> parts = Stream.concat(Stream.of(equations), Stream.of(body).map(Controls::tall))
                .toList();
        if (!middle.getChildren().equals(parts)) {
            middle.getChildren().setAll(parts);
        }
    }

    /** A teacher must not show a class an approximate result as if it were exact, or a line that vanishes unexplained. */
    private String caution() {
        Optional<Report> report = show.now().result().map(ResultsModel.Result::report);
        return report.flatMap(Report::firstFailure)
                .filter(any -> !(show.exhibit() instanceof Notice))
                .map(Outcome::summary)
                .or(() -> report.flatMap(shown -> shown.warnings().stream().findFirst()))
                .map(message -> Labels.forKeys(message, show.editor().now().model()))
                .or(() -> question.verdict())
                .orElse("");
    }
}

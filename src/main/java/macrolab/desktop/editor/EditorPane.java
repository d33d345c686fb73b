package macrolab.desktop.editor;

import java.util.concurrent.Callable;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Shape;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The left side of the window: the policy and the calibration. */
public final class EditorPane extends VBox {
    private static final PseudoClass CROWDED = PseudoClass.getPseudoClass("crowded");

    private static final PseudoClass FITS = PseudoClass.getPseudoClass("fits");

    private final EditorModel editor;
    private final ColumnHeader header;
    private final ParameterSheet policy;
    private final ParameterSheet calibration;
    private final ToggleButton policyTab = Controls.withId("policy-tab", new ToggleButton("Policy"));
    private final ToggleButton calibrationTab = Controls.withId("calibration-tab", new ToggleButton("Calibration"));
    private final ScrollPane scroll;
    private int selectedInPolicy;
    private boolean filled;

    public EditorPane(EditorModel editor, Appearance appearance) {
        this.editor = editor;
        header = new ColumnHeader(editor);
        policy = new ParameterSheet(editor, true);
        calibration = new ParameterSheet(editor, false);
        scroll = Controls.scrolling(policy.node());
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // The bar keeps its room, so that the cells stay under their headings, and shows only when it is of use.
        scroll.contentProperty()
                .flatMap(Node::layoutBoundsProperty)
                .flatMap(content -> scroll.heightProperty().map(height -> content.getHeight() <= height.doubleValue()))
                .subscribe(fits -> scroll.pseudoClassStateChanged(FITS, Boolean.TRUE.equals(fits)));

        policyTab.setSelected(true);

        calibrationTab.selectedProperty().addListener((property, was, calibrating) -> turnTo(calibrating));
        getStyleClass().add("editor");
        Button charts =
                Controls.button("charts", "Charts…", Feather.BAR_CHART_2, () -> ChartsDialog.show(editor, this));
        Controls.explain(charts, "Choose the variables to chart, and their units");
        editor.state().map(EditorModel.State::model).subscribe(model -> {
            Controls.show(charts, !model.text().isEmpty());
            setDisable(model.textFault().isPresent());
        });
        Node tabs =
                Controls.hbox("sheet-tabs", Controls.segments(policyTab, calibrationTab), Controls.spring(), charts);
        getChildren().addAll(tabs, header.node(), Controls.tall(scroll));
        Callable<Double> width = () -> appearance.typeSize().get()
                * Math.max(
                        widthInEms(editor.now().draft().columns()),
                        calibrationTab.isSelected() ? matrixWidthInEms() : 0);
        minWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        width, appearance.typeSize(), editor.state(), calibrationTab.selectedProperty()));
        prefWidthProperty().bind(minWidthProperty());
        header.refresh(editor.now());
    }

    /** Builds the cells, which on a cold start takes as long as drawing the charts. */
    public void fill() {
        if (!filled) {
            filled = true;
            editor.state().subscribe(this::refresh);
            editor.solvedFor().subscribe((before, after) -> refresh());
            refresh();
        }
    }

    private static double widthInEms(int columns) {
        return Math.max(28.5, 14.5 + 5.3 * Math.min(columns, EditorModel.MOST_REFORMS + 2));
    }

    /** A matrix of up to six columns is shown whole, and a larger one scrolls. */
    private double matrixWidthInEms() {
        int columns = editor.now().model().parameters().stream()
                .filter(parameter -> parameter.shape() instanceof Shape.Transitions)
                .map(parameter -> editor.now().lastValid(0).get(parameter))
                .mapToInt(matrix -> (matrix.depth() > 2 ? matrix.items().get(0) : matrix)
                        .items()
                        .size())
                .max()
                .orElse(0);
        return 11 + 4.45 * Math.min(columns, 6);
    }

    /** A calibration is usually the baseline's, and a policy a reform's. */
    private void turnTo(boolean calibrating) {
        if (calibrating) {
            selectedInPolicy = editor.now().selected();
        }
        int last = editor.now().draft().columns() - 1;
        editor.select(calibrating ? 0 : Math.min(selectedInPolicy, last));
        refresh();
    }

    /** Only the sheet on show is kept up to date. */
    private void refresh() {
        if (editor.now().model().textFault().isPresent() && editor.canUndo()) {
            return; // The last rows stay, faded, while the text is being mended.
        }
        ParameterSheet sheet = calibrationTab.isSelected() ? calibration : policy;
        if (!sheet.node().equals(scroll.getContent())) {
            scroll.setContent(sheet.node());
            scroll.setVvalue(0);
        }
        EditorModel.State state = editor.now();
        pseudoClassStateChanged(CROWDED, state.draft().columns() > 2);
        mark(policyTab, true, state);
        mark(calibrationTab, false, state);
        header.refresh(state);
        sheet.refresh(state);
    }

    /** A fault on the other sheet must not be invisible. */
    private static void mark(ToggleButton tab, boolean policy, EditorModel.State state) {
        boolean faulty = state.problems().stream()
                .filter(any -> state.model().textFault().isEmpty())
                .anyMatch(problem ->
                        state.model().parameter(problem.key()).section().policy() == policy);
        tab.setGraphic(faulty ? Controls.styled(new FontIcon(Feather.ALERT_CIRCLE), "fault-icon") : null);
    }
}

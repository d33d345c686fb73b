package macrolab.desktop.results;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.editor.NumberCell;
import macrolab.desktop.editor.ValueRow;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.exports.ExportFolder;
import macrolab.files.Document;
import org.apache.commons.lang3.StringUtils;
import org.kordamp.ikonli.feather.Feather;

/** The model in words and typeset equations, and what each parameter means. */
public final class ModelPage implements Screenful {
    private final Workspace workspace;
    private final VBox text = Controls.vbox("model-page");
    private final ScrollPane scroll = Controls.scrolling(text);
    private final Map<Parameter, Label> values = new LinkedHashMap<>();
    private final EquationImages equations =
            new EquationImages(scroll.widthProperty().multiply(0.8), 1.5);

    /**
     * Explains the open model.
     *
     * @param opened opens a document in place of this one, unless the user keeps unsaved work
     */
    public ModelPage(Workspace workspace, Predicate<Document> opened) {
        this.workspace = workspace;
        Model model = workspace.editor().now().model();
        scroll.setAccessibleText("The model");
        scroll.setFocusTraversable(true);
        ObservableList<Node> parts = text.getChildren();
        parts.addAll(Controls.label(model.title(), "page-title"), Controls.paragraph(model.source(), "hint"));
        Supplier<Optional<Scenario>> asFile =
                () -> model.asModelFile(workspace.editor().now().draft().scenario());
        if (asFile.get().isPresent()) {
            parts.add(Controls.button("edit-equations", "Edit these equations", Feather.EDIT_3, () -> {
                if (opened.test(Document.of(asFile.get().orElseThrow()))) {
                    workspace.mode().set(Mode.MODEL);
                }
            }));
        }
        for (Passage passage : model.explanation()) {
            parts.add(Controls.label(passage.heading(), "page-heading"));
            parts.add(Controls.paragraph(passage.text(), "prose"));
            passage.equations().forEach(equation -> parts.add(equations.line(equation)));
        }
        parts.addAll(Controls.label("Parameters", "page-heading"), parameters(model));
        workspace.editor().state().addListener((property, before, after) -> showValues());
        workspace.appearance().look().addListener((property, before, after) -> typeset());
    }

    @Override
    public Region node() {
        return scroll;
    }

    @Override
    public void setShown(boolean shown) {
        scroll.setVisible(shown);
        showValues();
        typeset();
    }

    @Override
    public Optional<ExportFolder> exportable() {
        return ResultsPane.upToDate(workspace);
    }

    private GridPane parameters(Model model) {
        GridPane grid = Controls.styled(new GridPane(), "parameter-list");
        grid.addRow(0, new Label(""));
        Stream.of("Name and key", "Baseline", "Meaning")
                .forEach(title -> grid.addRow(0, Controls.label(title, "gallery-title")));
        for (Parameter parameter : model.parameters()) {
            VBox name = new VBox(new Label(Forms.withUnit(parameter)), Controls.label(parameter.key(), "unit"));
            Label value = Controls.rigid(new Label());
            values.put(parameter, value);
            Label meaning = Controls.paragraph(parameter.explained());
            grid.addRow(grid.getRowCount(), ValueRow.symbol(parameter.symbol()), Controls.rigid(name), value, meaning);
        }
        grid.getChildren().forEach(cell -> GridPane.setValignment(cell, VPos.TOP));
        return grid;
    }

    private void showValues() {
        if (scroll.isVisible()) {
            Settings baseline = workspace.editor().now().lastValid(0);
            values.forEach((parameter, label) -> label.setText(brief(baseline.get(parameter))));
        }
    }

    private static String brief(Value value) {
        return switch (value.depth()) {
            case 0 -> NumberCell.text(value);
            case 1 -> StringUtils.abbreviate(NumberCell.text(value), 18);
            default -> "a matrix";
        };
    }

    private void typeset() {
        if (scroll.isVisible()) {
            equations.typeset(workspace.appearance().look().getValue());
        }
    }
}

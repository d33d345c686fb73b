package macrolab.desktop.results;

import java.io.ByteArrayInputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.charts.Formula;
import macrolab.charts.Look;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.editor.NumberCell;
import macrolab.desktop.editor.ValueRow;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.exports.ExportFolder;
import org.apache.commons.lang3.StringUtils;

/** The model in words and typeset equations, and what each parameter means. */
public final class ModelPage implements Screenful {
    /** Equations are drawn this many times larger than shown, to stay sharp on dense screens. */
    private static final double OVERSAMPLING = 2;

    private final Workspace workspace;
    private final VBox text = Controls.vbox("model-page");
    private final ScrollPane scroll = Controls.scrolling(text);
    private final Map<Parameter, Label> values = new LinkedHashMap<>();
    private final Map<Passage.Equation, ImageView> equations = new LinkedHashMap<>();
    private final Background<List<Image>> typesetter = new Background<>(this::receive);

    public ModelPage(Workspace workspace) {
        this.workspace = workspace;
        Model model = workspace.editor().now().model();
        scroll.setAccessibleText("The model");
        scroll.setFocusTraversable(true);
        ObservableList<Node> parts = text.getChildren();
        parts.addAll(Controls.label(model.title(), "page-title"), Controls.paragraph(model.source(), "hint"));
        for (Passage passage : model.explanation()) {
            parts.add(Controls.label(passage.heading(), "page-heading"));
            parts.add(Controls.paragraph(passage.text(), "prose"));
            passage.equations().forEach(equation -> parts.add(line(equation)));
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

    private Node line(Passage.Equation equation) {
        ImageView image = new ImageView();
        image.setPreserveRatio(true);
        image.setAccessibleText(equation.spoken());
        equations.put(equation, image);
        Label number = Controls.label(equation.number().isEmpty() ? "" : "(" + equation.number() + ")", "hint");
        return Controls.styled(Forms.row(image, Controls.spring(), number), "equation");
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
            Look look = workspace.appearance().look().getValue();
            List<Passage.Equation> all = List.copyOf(equations.keySet());
            typesetter.start((progress, partial) -> all.stream()
                    .map(equation -> new Image(new ByteArrayInputStream(
                            Formula.png(equation.latex(), OVERSAMPLING * 1.5 * look.typeSize(), look.palette()))))
                    .toList());
        }
    }

    /** An equation shrinks before it would be cut off. */
    private void receive(List<Image> images) {
        Iterator<Image> next = images.iterator();
        for (ImageView view : equations.values()) {
            view.setImage(next.next());
            double full = view.getImage().getWidth() / OVERSAMPLING;
            view.fitWidthProperty()
                    .bind(Bindings.min(full, scroll.widthProperty().multiply(0.8)));
        }
    }
}

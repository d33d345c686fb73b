package macrolab.desktop.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.ChainFacts;
import macrolab.experiment.Dimension;
import macrolab.experiment.Format;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Numbers;

/** A transition matrix with the sum of each row beside it, and below it the long-run shares and mean stays that it implies. */
final class MatrixGrid implements EditorPart {
    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");

    private final Cell corner;
    private final GridPane grid = Controls.styled(new GridPane(), "matrix");
    private final VBox box;
    private final List<NumberCell> cells = new ArrayList<>();
    private final List<Label> sums = new ArrayList<>();
    private final List<Label> shares = new ArrayList<>();
    private final List<Label> stays = new ArrayList<>();

    MatrixGrid(EditorModel editor, Outline.Matrix matrix) {
        corner = matrix.corner();
        List<String> labels = matrix.labels();
        int size = labels.size();
        if (size < 4) {
            grid.getStyleClass().add("roomy");
        }
        grid.add(heading("From \\ to"), 0, 0);
        grid.add(Controls.styled(heading("Sum"), "row-sum"), size + 1, 0);
        for (int row = 0; row < size; row++) {
            Label top = heading(labels.get(row));
            GridPane.setHalignment(top, HPos.RIGHT);
            grid.add(top, row + 1, 0);
            grid.add(heading(labels.get(row)), 0, row + 1);
            for (int column = 0; column < size; column++) {
                String name = corner.parameter().label() + ", from " + labels.get(row) + " to " + labels.get(column);
                NumberCell cell = new NumberCell(editor, at(row, column), name + ", " + matrix.caption());
                cells.add(cell);
                grid.add(cell.node(), column + 1, row + 1);
            }
            Label sum = Controls.rigid(Controls.label("", "row-sum"));
            sum.setId("sum-" + at(row).id());

            sums.add(sum);
            grid.add(sum, size + 1, row + 1);
        }
        grid.add(heading("Long run, %"), 0, size + 1);
        grid.add(heading("Stay, periods"), 0, size + 2);
        for (int column = 0; column < size; column++) {
            shares.add(implied("share-" + at(column).id(), column + 1, size + 1));
            stays.add(implied("stay-" + at(column).id(), column + 1, size + 2));
        }
        Label caption = Controls.label(matrix.caption(), "matrix-caption");
        caption.setStyle(Appearance.colourOf(corner.column()));
        ScrollPane sideways = new ScrollPane(grid);
        sideways.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        sideways.minViewportHeightProperty().bind(grid.heightProperty());
        box = new VBox(caption, sideways);
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh(EditorModel.State state) {
        cells.forEach(cell -> cell.refresh(state));
        Value whole = state.draft().whole(corner.column(), corner.parameter());
        for (int row = 0; row < sums.size(); row++) {
            Cell line = at(row);
            double sum = whole.at(line.path()).map(Value::items).orElse(List.of()).stream()
                    .mapToDouble(item -> item instanceof Value.Scalar ? item.number() : Double.NaN)
                    .sum();
            sums.get(row).setText(Double.isNaN(sum) ? "?" : Format.significant(sum, 9));
            sums.get(row)
                    .pseudoClassStateChanged(FAULTY, state.problems().stream().anyMatch(line::hasFault));
        }
        Optional<ChainFacts> facts = facts(state);
        for (int column = 0; column < shares.size(); column++) {
            shares.get(column).setText(entry(facts.map(known -> known.shares().times(100)), column));
            stays.get(column).setText(entry(facts.map(ChainFacts::durations), column));
        }
    }

    /** Empty while anything is wrong, since the last valid matrix is not the one on show. */
    private Optional<ChainFacts> facts(EditorModel.State state) {
        Settings settings = state.lastValid(corner.column());
        Dimension dimension = ((Shape.Transitions) corner.parameter().shape()).dimension();
        return settings.get(corner.parameter())
                .at(corner.path())
                .filter(any -> state.problems().isEmpty())
                .map(matrix -> ChainFacts.of(matrix, dimension, settings));
    }

    private static String entry(Optional<Numbers> values, int state) {
        return values.filter(all -> state < all.size() && !Double.isNaN(all.get(state)))
                .map(all -> Double.isInfinite(all.get(state)) ? "∞" : Format.fixed(all.get(state), 1))
                .orElse("");
    }

    private Label implied(String id, int column, int row) {
        Label label = Controls.withId(id, Controls.rigid(Controls.label("", "row-sum")));
        GridPane.setHalignment(label, HPos.RIGHT);
        grid.add(label, column, row);
        return label;
    }

    private Cell at(Integer... indices) {
        List<Integer> path =
                Stream.concat(corner.path().stream(), Stream.of(indices)).toList();
        return new Cell(corner.column(), corner.parameter(), path);
    }

    private static Label heading(String text) {
        return Controls.rigid(Controls.label(text, "unit"));
    }
}

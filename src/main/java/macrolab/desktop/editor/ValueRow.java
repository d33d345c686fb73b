package macrolab.desktop.editor;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.Draft;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Dimension;
import macrolab.experiment.Parameter;
import macrolab.experiment.Provenance;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A name, a cell for each column and, where the parameter has one, a slider underneath. */
public final class ValueRow implements EditorPart {
    private final HBox line = Controls.hbox("value-row");
    private final VBox box = new VBox(line);
    private final List<EditorPart> parts = new ArrayList<>();

    private ValueRow(Region name) {
        name.setMinWidth(0);
        name.setPrefWidth(0);
        name.setMaxWidth(Double.MAX_VALUE);
        line.getChildren().add(Controls.wide(name));
    }

    static ValueRow titled(EditorModel editor, Outline.Title title, int columns) {
        Parameter parameter = title.parameter();
        ValueRow row = new ValueRow(name(parameter));
        title.splittable().ifPresent(dimension -> row.add(row.line, splitter(editor, parameter, dimension)));
        if (title.single()) {
            row.addCells(editor, new Cell(0, parameter, List.of()), parameter.label(), columns);
        } else {
            String name = "Import " + parameter.phrase() + " from a file, for the selected column";
            Runnable choose = () -> TableInput.chooseFile(editor, row.line, Optional.of(parameter));
            row.line.getChildren().add(Controls.iconButton(name, Feather.UPLOAD, choose));
        }
        return row;
    }

    static ValueRow entry(EditorModel editor, Outline.Entry entry, int columns) {
        ValueRow row = new ValueRow(Controls.label(entry.label(), "entry-name"));
        Cell cell = new Cell(0, entry.parameter(), List.of(entry.index()));
        row.addCells(editor, cell, entry.parameter().label() + ", " + entry.label(), columns);
        return row;
    }

    /** A symbol such as "η_D", with its subscript lowered. */
    public static TextFlow symbol(String symbol) {
        String[] pieces = symbol.split("_", 2);
        TextFlow flow = new TextFlow(Controls.styled(new Text(pieces[0]), "symbol"));
        if (pieces.length > 1) {
            flow.getChildren().add(Controls.styled(new Text(pieces[1]), "symbol", "subscript"));
        }
        return Controls.rigid(flow);
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh(EditorModel.State state) {
        parts.forEach(part -> part.refresh(state));
    }

    private void add(Pane place, EditorPart part) {
        parts.add(part);
        place.getChildren().add(part.node());
    }

    private void addCells(EditorModel editor, Cell first, String name, int columns) {
        Parameter parameter = first.parameter();
        for (int column = 0; column < columns; column++) {
            String spoken = name + ", " + ColumnHeader.title(column);
            Cell cell = first.inColumn(column);
            if (parameter.shape() instanceof Shape.Choice choice) {
                add(line, ChoiceCell.of(editor, cell, choice, spoken));
            } else {
                add(line, new NumberCell(editor, cell, spoken));
            }
        }
        if (parameter.slider().isPresent() && SliderEnds.changeable(editor.now().model(), parameter)) {
            HBox track = Controls.hbox("slider-row");
            add(track, new CellSlider(editor, first, name));
            Controls.wide(track.getChildren().get(0));
            track.getChildren().add(SliderEnds.button(editor, parameter));
            box.getChildren().add(track);
        } else if (parameter.slider().isPresent()) {
            add(box, new CellSlider(editor, first, name));
        }
        if (!parameter.landmarks().isEmpty()) {
            add(box, LandmarkRow.of(editor, first));
        }
    }

    private static Region name(Parameter parameter) {
        HBox label = Controls.hbox("name-line", new Label(parameter.label()), symbol(parameter.symbol()));
        VBox name = Controls.vbox("parameter-name", label);
        String small = Stream.concat(
                        Stream.of(parameter.shownUnit()), parameter.provenance().map(Provenance::word).stream())
                .filter(words -> !words.isEmpty())
                .collect(joining(" · "));
        if (!small.isEmpty()) {
            name.getChildren().add(Controls.label(small, "unit"));
        }
        Controls.explain(name, parameter.explained() + "\n" + parameter.key() + ": " + parameter.allowed() + ".");
        return name;
    }

    /** Switches between one value for all states and one for each. Joining them keeps the first. */
    private static EditorPart splitter(EditorModel editor, Parameter parameter, Dimension dimension) {
        int single = parameter.shape() instanceof Shape.Transitions ? 2 : 0;
        Predicate<Value> isSplit =
                value -> value.depth() > single && value.items().size() > 1;
        UnaryOperator<Value> first =
                value -> value.depth() > single ? value.items().get(0) : value;
        Predicate<Draft> anySplit = draft ->
                IntStream.range(0, draft.columns()).anyMatch(column -> isSplit.test(draft.whole(column, parameter)));
        UnaryOperator<Draft> toggle = draft -> draft.inEveryColumn(settings -> {
            Value one = first.apply(settings.get(parameter));
            Value each = new Value.Array(Collections.nCopies(dimension.size(settings), one));
            return Map.of(parameter.key(), anySplit.test(draft) ? one : each);
        });
        Button button = Controls.iconButton("", Feather.LIST, () -> editor.edit(toggle));
        button.setId("split-" + parameter.key());
        return EditorPart.of(button, state -> {
            boolean split = anySplit.test(state.draft());
            String name = parameter.label() + (split ? ": the same in every " : ": one for each ") + dimension.noun();
            button.setAccessibleText(name);
            Controls.explain(button, name);
            ((FontIcon) button.getGraphic()).setIconCode(split ? Feather.MINIMIZE_2 : Feather.LIST);
            button.setDisable(!state.valid());
        });
    }
}

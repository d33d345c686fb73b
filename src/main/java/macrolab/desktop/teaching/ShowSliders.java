package macrolab.desktop.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.editor.CellSlider;
import macrolab.desktop.editor.ColumnHeader;
import macrolab.desktop.editor.EditorPart;
import macrolab.desktop.editor.NumberCell;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Dimension;
import macrolab.experiment.Parameter;
import macrolab.experiment.Value;

/** The sliders of a presentation: large, with their values, and moved by the up and down keys. */
final class ShowSliders extends HBox {
    private final EditorModel editor;
    private final List<EditorPart> parts = new ArrayList<>();
    private final List<Slider> sliders = new ArrayList<>();
    private List<Cell> cells = List.of();
    private List<String> keys = List.of();

    ShowSliders(EditorModel editor) {
        this.editor = editor;
        getStyleClass().add("show-sliders");
    }

    List<String> keys() {
        return keys;
    }

    void choose(List<String> chosen) {
        keys = chosen;
        refresh();
    }

    /** A value that differs by state has a slider for each. */
    void refresh() {
        EditorModel.State state = editor.now();
        List<Cell> needed = state.model().parameters().stream()
                .filter(parameter -> keys.contains(parameter.key()))
                .flatMap(parameter -> state.draft().longest(parameter) < 2
                        ? Stream.of(new Cell(0, parameter, List.of()))
                        : IntStream.range(0, state.draft().longest(parameter))
                                .mapToObj(index -> new Cell(0, parameter, List.of(index))))
                .toList();
        if (!needed.equals(cells)) {
            cells = needed;
            parts.clear();
            sliders.clear();
            Controls.fill(getChildren(), cells, cell -> build(cell, state));
        }
        parts.forEach(part -> part.refresh(state));
    }

    /** The slider with the focus, or else the first. */
    void step(boolean up) {
        sliders.stream()
                .filter(Slider::isFocused)
                .findFirst()
                .or(() -> sliders.stream().findFirst())
                .ifPresent(up ? Slider::increment : Slider::decrement);
    }

    private static String whose(EditorModel.State state) {
        return state.draft().columns() > 2 ? " in " + ColumnHeader.title(state.selected()) : "";
    }

    private Node build(Cell cell, EditorModel.State first) {
        Parameter parameter = cell.parameter();
        Optional<Dimension> along =
                parameter.shape().along().filter(any -> !cell.path().isEmpty());
        String name = parameter.standaloneLabel()
                + along.map(dimension -> ", "
                                + dimension.label(
                                        first.lastValid(0), cell.path().get(0)))
                        .orElse("");
        CellSlider slider = new CellSlider(editor, cell, name);
        Label label = new Label();
        parts.add(slider);
        String unit = (parameter.percent() ? "" : " ") + parameter.shownUnit();
        parts.add(EditorPart.of(label, state -> {
            Optional<Value> value = state.shown(cell.inColumn(state.selected()));
            label.setText(
                    name + whose(state) + ": " + value.map(NumberCell::text).orElse("") + unit);
        }));
        sliders.add(slider.node());
        VBox column = Controls.wide(new VBox(label, slider.node()));
        // Equal shares, so that a slider does not move under the pointer as its label changes length.
        column.setPrefWidth(1);
        return column;
    }
}

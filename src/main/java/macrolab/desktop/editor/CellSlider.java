package macrolab.desktop.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Value;

/** Drags one value of the selected column, and takes that column's colour. */
public final class CellSlider implements EditorPart {
    private final Cell anyColumn;
    private final String name;
    private final Slider slider = Controls.styled(new Slider(), Styles.SMALL);
    private boolean following;

    public CellSlider(EditorModel editor, Cell anyColumn, String name) {
        this.anyColumn = anyColumn;
        this.name = name;

        slider.setId("slider-" + anyColumn.inColumn(0).id());

        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            // Commits any half-typed cell first, so that it is not part of the drag.
            slider.requestFocus();
            editor.setDragging(true);
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> editor.setDragging(false));
        Stream.of(slider.hoverProperty(), slider.focusedProperty(), slider.pressedProperty(), slider.sceneProperty())
                .forEach(property -> property.addListener((any, before, after) -> editor.aimAt(
                        anyColumn,
                        slider.getScene() != null && (slider.isHover() || slider.isFocused() || slider.isPressed()))));
        slider.valueProperty().addListener((property, before, position) -> {
            if (!following) {
                Cell cell = anyColumn.inColumn(editor.now().selected());
                Parameter.SliderRange range = editor.now().slider(cell).orElseThrow();
                editor.set(cell, Value.of(range.snap(position.doubleValue())));
            }
        });
    }

    /** The parameters that have a slider. */
    public static List<Parameter> sliding(Model model) {
        return model.parameters().stream()
                .filter(parameter -> parameter.slider().isPresent())
                .toList();
    }

    /** Of those, the ones that the reforms change, or else the model's first. */
    public static List<Parameter> usual(Experiment experiment) {
        List<Parameter> all = sliding(experiment.model());
        List<Parameter> changed = all.stream()
                .filter(parameter -> experiment.scenario().reforms().stream()
                        .anyMatch(reform -> reform.changes().containsKey(parameter.key())))
                .toList();
        return changed.isEmpty() ? all.stream().limit(1).toList() : changed;
    }

    @Override
    public Slider node() {
        return slider;
    }

    @Override
    public void refresh(EditorModel.State state) {
        slider.setStyle(Appearance.colourOf(state.selected()));
        slider.setAccessibleText(name + " slider, " + ColumnHeader.title(state.selected()));
        Cell cell = anyColumn.inColumn(state.selected());
        Optional<Value> value = state.shown(cell);
        slider.setDisable(value.isEmpty());
        // A typed value may lie beyond the slider's ends; showing the nearest end must not write that back.
        following = true;
        Parameter.SliderRange range = state.slider(cell).orElseThrow();
        slider.setMin(range.low());
        slider.setMax(range.high());
        slider.setBlockIncrement(range.step());
        if (!slider.isValueChanging()
                && value.orElse(Value.automatic()) instanceof Value.Scalar scalar
                && !Double.isNaN(scalar.number())) {
            slider.setValue(scalar.number());
        }
        following = false;
    }
}

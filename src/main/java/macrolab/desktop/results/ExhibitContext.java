package macrolab.desktop.results;

import java.util.Optional;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import macrolab.charts.Look;
import macrolab.desktop.export.Exports;
import macrolab.desktop.state.EditorModel;

/**
 * What every panel needs from its window.
 *
 * @param editor takes what is drawn on a chart
 * @param picker takes the place in a chart that the user clicks, if clicks mean anything here
 */
public record ExhibitContext(
        ObservableValue<Look> look,
        EditorModel editor,
        Optional<Exports> exports,
        Optional<FigureView.Picker> picker,
        Optional<SpanBrush> brush) {
    public ExhibitContext(ObservableValue<Look> look, EditorModel editor, Optional<Exports> exports) {
        this(look, editor, exports, Optional.empty(), Optional.empty());
    }

    /** Whether axes must hold still, because something is being dragged. */
    ObservableBooleanValue holding() {
        return editor.dragging();
    }

    public ExhibitContext picking(FigureView.Picker newPicker) {
        return new ExhibitContext(look, editor, exports, Optional.of(newPicker), brush);
    }

    public ExhibitContext brushing(SpanBrush newBrush) {
        return new ExhibitContext(look, editor, exports, picker, Optional.of(newBrush));
    }
}

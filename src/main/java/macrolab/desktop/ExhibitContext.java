package macrolab.desktop;

import java.util.Optional;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import macrolab.charts.Look;

/**
 * What every panel needs from its window.
 *
 * @param holding whether axes must hold still, because a slider is moving
 * @param picker takes the place in a chart that the user clicks, if clicks mean anything here
 */
record ExhibitContext(
        ObservableValue<Look> look,
        ObservableBooleanValue holding,
        Optional<Exports> exports,
        Optional<FigureView.Picker> picker) {

    ExhibitContext picking(FigureView.Picker newPicker) {
        return new ExhibitContext(look, holding, exports, Optional.of(newPicker));
    }
}

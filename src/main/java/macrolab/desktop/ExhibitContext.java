package macrolab.desktop;

import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import macrolab.charts.Look;

/**
 * What every panel needs from its window.
 *
 * @param holding whether axes must hold still, because a slider is moving
 */
record ExhibitContext(ObservableValue<Look> look, ObservableBooleanValue holding, Exports exports) {}

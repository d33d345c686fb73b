package macrolab.desktop;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import macrolab.charts.Look;
import macrolab.charts.Palette;
import macrolab.experiment.Format;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.Ink;

/** The theme and the size of type, which the style sheet and the charts both follow. */
final class Appearance {
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ReadOnlyDoubleWrapper typeSize = new ReadOnlyDoubleWrapper(13);
    private final ObservableValue<Look> look = Bindings.createObjectBinding(
            () -> new Look(dark.get() ? Palette.DARK : Palette.LIGHT, typeSize.get() - 1, false), dark, typeSize);

    BooleanProperty dark() {
        return dark;
    }

    ReadOnlyDoubleProperty typeSize() {
        return typeSize.getReadOnlyProperty();
    }

    ObservableValue<Look> look() {
        return look;
    }

    /** Type grows with the window, so that a full screen reads from the back of a room. */
    void fit(double width, double height) {
        typeSize.set(Math.max(
                13, Math.min(22, Math.floor(13 * Math.sqrt(Math.min(width / 1280, height / 720)) + 0.3))));
    }

    /** Gives a scene the style sheet, and keeps its type and its series colours current. */
    void dress(Scene scene) {
        scene.getStylesheets().add(Assets.url("macrolab.css"));
        scene.getRoot().styleProperty().bind(look.map(this::variables));
    }

    void applyTheme() {
        Runnable apply = () -> Application.setUserAgentStylesheet(
                (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        dark.subscribe(apply);
        apply.run();
    }

    /** The style that gives a node, and all inside it, one column's colour as {@code -case-colour}. */
    static String colourOf(int column) {
        return "-case-colour: -case-" + column + ";";
    }

    private String variables(Look current) {
        return "-fx-font-size: " + Format.exact(typeSize.get()) + "px;"
                + IntStream.rangeClosed(0, Scenario.REFORM_LIMIT + 1)
                        .mapToObj(column ->
                                "-case-" + column + ": #" + current.palette().hex(Ink.of(column)) + ";")
                        .collect(joining());
    }
}

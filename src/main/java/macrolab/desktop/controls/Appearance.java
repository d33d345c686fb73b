package macrolab.desktop.controls;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.function.DoubleUnaryOperator;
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
public final class Appearance {
    private final BooleanProperty dark;
    private final DoubleUnaryOperator typeSizeAtScale;
    private final ReadOnlyDoubleWrapper typeSize;
    private final ObservableValue<Look> look;

    /** @param typeSizeAtScale from how many times 1280 × 720 the window is */
    private Appearance(BooleanProperty dark, DoubleUnaryOperator typeSizeAtScale) {
        this.dark = dark;
        this.typeSizeAtScale = typeSizeAtScale;
        typeSize = new ReadOnlyDoubleWrapper(typeSizeAtScale.applyAsDouble(1));
        look = Bindings.createObjectBinding(
                () -> new Look(dark.get() ? Palette.DARK : Palette.LIGHT, typeSize.get() - 1, false), dark, typeSize);
    }

    /** Type grows with the window, but more slowly, so that a larger one also shows more. */
    public static Appearance forWindow(boolean dark) {
        DoubleUnaryOperator size =
                scale -> Math.max(scale < 0.8 ? 12 : 13, Math.min(22, Math.floor(13 * Math.sqrt(scale) + 0.3)));
        return new Appearance(new SimpleBooleanProperty(dark), size);
    }

    /** The same theme, in type that reads from the back of a room. */
    public Appearance forAudience() {
        return new Appearance(dark, scale -> Math.max(12, Math.floor(20 * scale)));
    }

    public BooleanProperty dark() {
        return dark;
    }

    public ReadOnlyDoubleProperty typeSize() {
        return typeSize.getReadOnlyProperty();
    }

    public ObservableValue<Look> look() {
        return look;
    }

    /** Styles a scene, whose size then sets the size of type. */
    public void dress(Scene scene) {
        lend(scene);
        Runnable fit = () ->
                typeSize.set(typeSizeAtScale.applyAsDouble(Math.min(scene.getWidth() / 1280, scene.getHeight() / 720)));
        scene.widthProperty().addListener((property, before, after) -> fit.run());
        scene.heightProperty().addListener((property, before, after) -> fit.run());
        fit.run();
    }

    /** Styles another scene like the dressed one. */
    public void lend(Scene scene) {
        scene.getStylesheets().add(Assets.url("macrolab.css"));
        scene.getRoot().styleProperty().bind(look.map(this::variables));
    }

    public void applyTheme() {
        dark.subscribe(on -> Application.setUserAgentStylesheet(
                (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    /** The style that gives a node, and all inside it, one column's colour as {@code -case-colour}. */
    public static String colourOf(int column) {
        return "-case-colour: -case-" + column + ";";
    }

    private String variables(Look current) {
        return "-fx-font-size: " + Format.exact(current.typeSize() + 1) + "px;"
                + IntStream.rangeClosed(0, Scenario.REFORM_LIMIT + 1)
                        .mapToObj(column ->
                                "-case-" + column + ": #" + current.palette().hex(Ink.of(column)) + ";")
                        .collect(joining());
    }
}

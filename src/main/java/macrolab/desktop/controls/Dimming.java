package macrolab.desktop.controls;

import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;

/** Fades results that are out of date. Ones that are replaced at once would only flicker, so it waits a moment. */
public final class Dimming {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final Duration GRACE = Duration.millis(250);

    private Dimming() {}

    /** A new result restarts the wait even if it is stale too, as it is while a slider moves. */
    public static void watch(Node node, ObservableValue<Boolean> stale, ObservableValue<?> result) {
        PauseTransition wait = new PauseTransition(GRACE);
        wait.setOnFinished(event -> node.pseudoClassStateChanged(STALE, true));
        Runnable restart = () -> {
            node.pseudoClassStateChanged(STALE, false);
            wait.stop();
            if (stale.getValue()) {
                wait.playFromStart();
            }
        };
        stale.addListener((property, before, after) -> restart.run());
        result.addListener((property, before, after) -> restart.run());
        node.getStyleClass().add("results");
        restart.run();
    }
}

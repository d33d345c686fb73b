package macrolab.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallScreenTest extends WindowHarness {
    @Test
    void at960By540TheControlsAreInReachAndChartsKeepTheirHeight() throws Exception {
        open("lower-inflation");
        interact(() -> {
            stage.setWidth(960);
            stage.setHeight(540);
        });
        await(() -> lookup("#mode-menu").query().isVisible()
                && lookup("#pages .scroll-pane").tryQuery().isPresent());

        for (String control : List.of(".menu-bar", "#mode-menu", "#present", "#inflation-1", "#papers-version")) {
            Node node = lookup(control).query();
            Bounds bounds = onFx(() -> node.localToScene(node.getLayoutBounds()));
            assertThat(bounds.getMinX()).as(control).isNotNegative();
            assertThat(bounds.getMaxX()).as(control).isLessThanOrEqualTo(960);
        }
        assertThat(figures()).hasSize(4).allMatch(chart -> chart.getHeight() > 120);
    }

    /** The test's screen is large, so this asks how small each dialog can be. A title bar takes 40 pixels. */
    @ParameterizedTest
    @ValueSource(strings = {"#export", "#share", "#export #compose", "#export #paper"})
    @Tag("slow")
    void dialogsCanShrinkToThatScreen(String buttons) throws Exception {
        open("lower-inflation");
        for (String button : buttons.split(" ", -1)) {
            clickOn(button);
            await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        }
        DialogPane dialog = lookup(".dialog-pane").query();
        assertThat(onFx(() -> dialog.minWidth(-1))).isLessThanOrEqualTo(960);
        assertThat(onFx(() -> dialog.minHeight(dialog.getWidth()))).isLessThanOrEqualTo(500);
    }

    @Test
    @DisabledOnOs(OS.MAC)
    @Tag("slow")
    void controlYRedoes() throws Exception {
        open("lower-inflation");
        enter("inflation-1", "3");
        interact(() -> {
            workspace.editor().undo();
            window.node().requestFocus();
        });
        push(KeyCode.CONTROL, KeyCode.Y);
        assertThat(onFx(() -> workspace.editor().canRedo())).isFalse();
    }
}

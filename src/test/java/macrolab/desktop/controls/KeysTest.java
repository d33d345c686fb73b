package macrolab.desktop.controls;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class KeysTest {
    @Test
    void eachSystemHasItsOwnKeys() {
        assertThat(Keys.MAC.deletes(KeyCode.BACK_SPACE)).isTrue();
        assertThat(Keys.WINDOWS.deletes(KeyCode.BACK_SPACE)).isFalse();
        assertThat(Keys.WINDOWS.redo()).containsExactly("Shortcut+Y", "Shortcut+Shift+Z");
        assertThat(Keys.MAC.redo()).containsExactly("Shortcut+Shift+Z");
        assertThat(Keys.MAC.hint('Z')).isEqualTo("⌘Z");
    }
}

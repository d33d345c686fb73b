package macrolab.desktop.controls;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.apache.commons.lang3.SystemUtils;

/** The keys that differ between systems. */
public enum Keys {
    MAC("⌘", "Shortcut+Shift+Z"),
    WINDOWS("Ctrl+", "Shortcut+Y"),
    LINUX("Ctrl+", "Shortcut+Shift+Z");

    public static final Keys HERE = SystemUtils.IS_OS_MAC ? MAC : SystemUtils.IS_OS_WINDOWS ? WINDOWS : LINUX;

    private final String modifier;
    private final String redo;

    Keys(String modifier, String redo) {
        this.modifier = modifier;
        this.redo = redo;
    }

    /** A letter with the system's modifier, as a hint writes it. */
    public String hint(char letter) {
        return modifier + letter;
    }

    /** The one for the menu comes first. */
    public List<String> redo() {
        return this == MAC
                ? List.of(redo)
                : Stream.of(redo, WINDOWS.redo, LINUX.redo).distinct().toList();
    }

    /** The key that a Mac labels "delete" is Backspace elsewhere. */
    public boolean deletes(KeyCode key) {
        return key == KeyCode.DELETE || (this == MAC && key == KeyCode.BACK_SPACE);
    }
}

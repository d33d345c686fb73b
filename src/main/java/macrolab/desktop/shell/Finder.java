package macrolab.desktop.shell;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.application.Platform;

/** On macOS a double click sends the running program an event, and no argument. JavaFX has no public way to hear it. */
public final class Finder extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final FileActions files;

    private Finder(Application.EventHandler toolkit, FileActions files) {
        this.toolkit = toolkit;
        this.files = files;
    }

    /** The files that started the program are sent again to a new handler. */
    public static void listen(FileActions files) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new Finder(glass.getEventHandler(), files));
    }

    /** The program's own arguments arrive this way too, and have been opened already. */
    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] names) {
        Stream.of(names)
                .filter(name -> name.endsWith(".macrolab")
                        && !name.equals(
                                System.getProperty("sun.java.command", "").replaceFirst("^\\S+ ", "")))
                .findFirst()
                .ifPresent(name -> Platform.runLater(() -> files.open(Path.of(name))));
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        toolkit.handleQuitAction(glass, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}

package macrolab.desktop;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.files.Presets;

/** Starts JavaFX and opens the window. */
public final class Desktop {
    static final String FIRST_EXPERIMENT = "inflation-6-to-4";

    /** Held here because a logger that nobody refers to forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /**
     * Returns when the window closes.
     *
     * @param source a file or a preset
     * @throws BadInputException if that is not a valid scenario, or there is no display
     */
    public static void open(Catalogue catalogue, Optional<String> source) {
        Experiment experiment = catalogue.experiment(Presets.fileOrPreset(source.orElse(FIRST_EXPERIMENT)));
        startToolkit(source.orElse(FIRST_EXPERIMENT));
        CompletableFuture<Void> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                Stage stage = new Stage();
                new MainWindow(new Workspace(catalogue, experiment), stage).show();
                stage.setOnHidden(event -> closed.complete(null));
            } catch (RuntimeException | LinkageError e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
    }

    private static void startToolkit(String source) {
        // JavaFX warns that it is on the class path, which is where ControlsFX needs it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // Coloured fringes show on a projector and in screenshots.
        System.setProperty("prism.lcdtext", "false");
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException | LinkageError e) {
            boolean noDisplay = String.valueOf(e.getMessage()).contains("DISPLAY");
            throw new BadInputException(
                    "The window cannot open: "
                            + (noDisplay
                                    ? "there is no display."
                                    : "the graphics libraries did not load. On Linux it needs a display and GTK 3"
                                            + " (the package libgtk-3-0).")
                            + "\nMacrolab also works without a window:\n  macrolab run " + source
                            + " --out figures\n  macrolab presets",
                    e);
        }
    }
}

package macrolab.desktop.state;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import macrolab.experiment.BadInputException;
import macrolab.files.Recovery;

/** Keeps a copy of unsaved work up to date, a second behind the last edit. */
public final class RecoveryCopy {
    private final Recovery recovery;
    private final Consumer<Recovery> write;
    private final Consumer<String> trouble;
    private final PauseTransition quiet = new PauseTransition(Duration.seconds(1));
    private boolean failed;

    /**
     * @param write keeps the work, or forgets the copy if nothing is unsaved
     * @param trouble is told, once, if no copy can be kept
     */
    public RecoveryCopy(Recovery recovery, Consumer<Recovery> write, Consumer<String> trouble) {
        this.recovery = recovery;
        this.write = write;
        this.trouble = trouble;
        quiet.setOnFinished(event -> update());
    }

    public void outdated() {
        quiet.playFromStart();
    }

    /** At once. Returns whether it worked. */
    public boolean update() {
        quiet.stop();
        try {
            write.accept(recovery);
            failed = false;
        } catch (BadInputException e) {
            if (!failed) {
                trouble.accept("Unsaved work would not survive a crash. " + e.getMessage());
            }
            failed = true;
        }
        return !failed;
    }

    void forget() {
        quiet.stop();
        recovery.forget();
    }
}

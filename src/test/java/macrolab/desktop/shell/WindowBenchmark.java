package macrolab.desktop.shell;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Value;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From an edit to pixels, in the real window at 1280 × 720 with software rendering. */
@State(Scope.Benchmark)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 5, time = 3)
@Fork(
        value = 1,
        jvmArgsAppend = {"@installer/java.options", "-Xmx512m"})
public class WindowBenchmark {
    private final WindowHarness window = new WindowHarness() {};
    private final BlockingQueue<Object> drawn = new LinkedBlockingQueue<>();
    private int step;

    @Setup
    public void open() throws Exception {
        window.home = Files.createTempDirectory("macrolab-benchmark");
        window.open("inflation-6-to-4");
        window.interact(() -> {
            window.workspace.editor().setDragging(true);
            // A snapshot lays the scene out, draws the charts and waits for the renderer.
            window.workspace
                    .results()
                    .result()
                    .subscribe(() -> Platform.runLater(
                            () -> drawn.add(window.stage.getScene().snapshot(null))));
        });
    }

    @TearDown
    public void close() {
        Platform.exit();
    }

    @Benchmark
    public Object editToRedrawnOverview() throws InterruptedException {
        Value inflation = Value.of(3 + 0.1 * (step % 41) + 1e-9 * ++step);
        EditorModel editor = window.workspace.editor();
        Platform.runLater(
                () -> editor.set(new Cell(1, editor.now().model().parameter("inflation"), List.of()), inflation));
        return drawn.take();
    }
}

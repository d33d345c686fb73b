package macrolab.desktop.shell;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import macrolab.desktop.results.FigureView;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Previews;
import macrolab.experiment.Parameter;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Figure;

/**
 * Grabs a slider in the real window at 1280 × 720, waits for its previews, and then moves it on every frame. A frame counts
 * if a chart has changed in it.
 */
public final class PreviewFrames {
    private static final double SECONDS = 3;
    private static final double LONGEST_WAIT = 120;

    private final WindowHarness window = new WindowHarness() {};

    /** Each argument is PRESET=KEY. */
    public static void main(String[] arguments) throws Exception {
        for (String argument : arguments) {
            System.out.println(argument + ": "
                    + new PreviewFrames().measure(argument.split("=", 2)[0], argument.split("=", 2)[1]));
        }
        System.exit(0);
    }

    private String measure(String preset, String key) throws Exception {
        window.home = Files.createTempDirectory("macrolab-benchmark");
        window.open(preset);
        EditorModel editor = window.workspace.editor();
        Cell cell = new Cell(editor.now().selected(), editor.now().model().parameter(key), List.of());
        Parameter.SliderRange range = editor.now().slider(cell).orElseThrow();
        long grabbed = System.nanoTime();
        window.interact(() -> {
            editor.aimAt(cell, true);
            editor.setDragging(true);
        });
        double evenSpread = 0;
        Previews previews = window.workspace.results().previews();
        while (window.onFx(previews::busy) && since(grabbed) < LONGEST_WAIT) {
            evenSpread = window.onFx(previews::solvedPositions) < 7 ? since(grabbed) : evenSpread;
            Thread.sleep(20);
        }
        double ready = since(grabbed);
        int positions = window.onFx(previews::solvedPositions);
        List<FigureView> charts = window.figures();
        // The first drag lets Java compile the drawing.
        drag(editor, cell, range, charts);
        double rate = drag(editor, cell, range, charts);
        window.interact(() -> {
            window.workspace.results().close();
            window.workspace.document().close();
            window.stage.hide();
        });
        return String.format(
                Locale.ROOT,
                "seven positions in %.1f s, and %d in %.1f s; %.0f frames a second on %d charts",
                evenSpread,
                positions,
                ready,
                rate,
                charts.size());
    }

    /** To and fro over the middle of the slider, a step a frame. */
    private static double drag(EditorModel editor, Cell cell, Parameter.SliderRange range, List<FigureView> charts)
            throws Exception {
        CompletableFuture<Double> rate = new CompletableFuture<>();
        long start = System.nanoTime();
        int steps = Math.max(2, (int) (0.6 * (range.high() - range.low()) / range.step()));
        Platform.runLater(() -> new AnimationTimer() {
            private int moves;
            private int frames;
            private List<Figure> last = List.of();

            @Override
            public void handle(long now) {
                int step = Math.abs(moves++ % (2 * steps) - steps);
                editor.set(cell, Value.of(range.snap(0.8 * range.low() + 0.2 * range.high() + step * range.step())));
                List<Figure> drawn =
                        charts.stream().map(chart -> chart.viewport().figure()).toList();
                frames += drawn.equals(last) ? 0 : 1;
                last = drawn;
                if (since(start) > SECONDS) {
                    stop();
                    rate.complete(frames / since(start));
                }
            }
        }.start());
        return rate.get();
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}

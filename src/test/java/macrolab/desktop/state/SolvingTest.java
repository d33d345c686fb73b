package macrolab.desktop.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.scene.shape.Polyline;
import macrolab.desktop.shell.WindowHarness;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Range;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("It waits until no thread is solving")
class SolvingTest extends WindowHarness {
    /** Answers with its one parameter, when the test lets it. A negative one works until it is cancelled. */
    private static final class Gated implements Model {
        static final Parameter X = Parameter.of(new Section("Policy", true), "x", "X", 0)
                .range(Range.closed(-9, 9))
                .meaning("A number.");

        final Map<Double, CountDownLatch> gates = new ConcurrentHashMap<>();
        final BlockingQueue<Double> ended = new LinkedBlockingQueue<>();

        @Override
        public String id() {
            return "gated";
        }

        @Override
        public String title() {
            return "Gated";
        }

        @Override
        public String source() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(X);
        }

        @Override
        public List<Measure> measures() {
            return List.of();
        }

        @Override
        public List<Problem> check(Settings settings) {
            return List.of();
        }

        @Override
        public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
            double x = experiment.baseline().settings().number(X);
            try {
                for (int i = 1; x < 0 && i < 100_000; i++) {
                    progress.iteration("The search", 1.0 / i);
                    Thread.sleep(2);
                }
                gates.getOrDefault(x, new CountDownLatch(0)).await();
                if (x == 9) {
                    throw new IllegalStateException("broken");
                }
                Report report = new Report(
                        List.of(new Outcome("Baseline", Status.SOLVED, "x is " + x, List.of(), Map.of(), Map.of())),
                        List.of());
                preview.accept(report);
                return report;
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            } finally {
                ended.add(x);
            }
        }
    }

    private final Gated model = new Gated();

    private void openGated() throws Exception {
        open(new Catalogue(List.of(model)), Scenario.of("gated", Map.of(), List.of()));
        awaitResults();
        model.ended.clear();
    }

    @Test
    void aLateResultCannotReplaceANewerOne() throws Exception {
        openGated();
        CountDownLatch slow = new CountDownLatch(1);
        model.gates.put(1.0, slow);
        enter("x-0", "1");
        enter("x-0", "2");
        awaitResults();
        assertThat(model.ended.take()).isEqualTo(2);
        slow.countDown();
        assertThat(model.ended.take()).isEqualTo(1);
        sleep(200);
        assertThat(text(".sentence")).isEqualTo("x is 2.0");
        assertThat(workspace.results().stale().get()).isFalse();
    }

    @Test
    void aLongSolveShowsItsTraceAndCanBeCancelled() throws Exception {
        openGated();
        enter("x-0", "-1");
        await(() -> lookup("#trace").query().isVisible());
        assertThat(onFx(() -> lookup("#status #trace")
                        .queryAs(Polyline.class)
                        .getPoints()
                        .size()))
                .isGreaterThan(20);
        clickOn("#cancel");
        assertThat(model.ended.poll(30, TimeUnit.SECONDS)).isEqualTo(-1);
        assertThat(text(".sentence")).isEqualTo("x is 0.0");
        assertThat(is("#results", "stale")).isTrue();
        assertThat(text(".status-label")).startsWith("Cancelled");
        assertThat(lookup("#try-again").query().isVisible()).isTrue();
    }

    @Test
    void aFaultIsReportedWithoutAStackTrace() throws Exception {
        openGated();
        enter("x-0", "9");
        await(() -> workspace.activity().current().state().get() instanceof Background.Failed);
        assertThat(text(".status-label"))
                .contains("fault in Macrolab", "broken")
                .doesNotContain("\n");
    }

    @Test
    void cancellingTheRealSolverKeepsTheOldResults() throws Exception {
        open("inflation-6-to-4");
        interact(() -> workspace
                .editor()
                .edit(draft -> draft.with(0, Map.of("method", Value.of("appendix"), "assetStep", Value.of(0.0005)))));
        await(() -> lookup("#cancel").query().isVisible());
        clickOn("#cancel");
        await(() -> Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .noneMatch(frame -> frame.getClassName().startsWith("macrolab.models.")));
        assertThat(workspace.activity().current().state().get()).isEqualTo(new Background.Cancelled());
        assertThat(text(".sentence")).contains("3.9% of wealth");
    }
}

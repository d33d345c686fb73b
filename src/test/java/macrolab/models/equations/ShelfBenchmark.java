package macrolab.models.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.files.Presets;
import macrolab.models.Bench;
import macrolab.models.SolverBenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One step of a slider in each textbook model, to a report with its first page made. */
public class ShelfBenchmark extends SolverBenchmark {
    @Param({"solow", "ramsey", "diamond", "rbc", "new-keynesian", "cash-in-advance", "cagan", "public-debt", "dornbusch"
    })
    public String preset = "";

    private Scenario scenario;
    private int step;

    @Setup
    public void open() {
        scenario = Presets.named(preset).orElseThrow();
    }

    /** The value is new each time, so nothing but the baseline is remembered. */
    @Benchmark
    public Report sliderStep() {
        Map.Entry<String, Value> change =
                scenario.reforms().get(0).changes().entrySet().iterator().next();
        List<Scenario.Reform> reforms = new ArrayList<>(scenario.reforms());
        reforms.set(
                0,
                new Scenario.Reform(
                        "", Map.of(change.getKey(), Value.of(change.getValue().number() + 1e-9 * ++step))));
        return Bench.shown(
                Bench.CATALOGUE.experiment(scenario.withReforms(reforms)).solve(Progress.NONE));
    }
}

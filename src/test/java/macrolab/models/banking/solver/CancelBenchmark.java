package macrolab.models.banking.solver;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import macrolab.experiment.Experiment;
import macrolab.experiment.Scenario;
import macrolab.models.banking.BankingModel;
import macrolab.models.banking.Economies;
import macrolab.models.banking.studies.PaperEconomies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How long a long solve runs on after it is cancelled at a random moment. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 4)
@Measurement(iterations = 1, time = 30)
@Fork(
        value = 1,
        jvmArgsAppend = {"@installer/java.options", "-Xmx512m"})
public class CancelBenchmark {
    private static final List<Scenario> SLOW = List.of(
            Scenario.of("banking", Map.of(), List.of(new Scenario.Reform("", Economies.values("inflation=0")))),
            Scenario.of("banking", PaperEconomies.EXPERIMENT_II, PaperEconomies.INTEREST_RULES),
            Scenario.of("banking", Economies.values("method=appendix"), List.of()));

    private final SplittableRandom random = new SplittableRandom(1);
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private CompletableFuture<?> solve;

    @Setup(Level.Invocation)
    public void start() throws InterruptedException {
        cancelled.set(false);
        Experiment experiment = Experiment.of(new BankingModel(), SLOW.get(random.nextInt(SLOW.size())));
        solve = CompletableFuture.runAsync(() -> experiment.solve(() -> {
            if (cancelled.get()) {
                throw new CancellationException();
            }
        }));
        Thread.sleep(random.nextInt(1500));
    }

    @Benchmark
    public Object cancel() {
        cancelled.set(true);
        return solve.exceptionally(stopped -> null).join();
    }
}

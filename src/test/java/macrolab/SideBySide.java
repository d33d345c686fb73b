package macrolab;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Page;
import macrolab.files.Assignments;
import org.apache.commons.lang3.function.FailableToDoubleFunction;

/**
 * Times this checkout against another, in turns, so that the machine's changing speed drops out. Both must have been built
 * by their {@code macrolab} scripts. See docs/speed.md.
 */
public final class SideBySide {
    private static final int STEPS = 13;
    private static final long NANOSECONDS_EACH = 40_000_000_000L;

    private SideBySide() {}

    /** Takes the other checkout's folder and, if its launch is to be timed too, an installed program's {@code bin}. */
    public static void main(String[] arguments) throws Exception {
        Path other = Path.of(arguments[0]);
        Path here = Path.of("");
        List<Path> folders = Stream.concat(Stream.of(here), Stream.of(arguments).map(Path::of))
                .toList();
        for (String drag : List.of(
                "banking inflation 0 12 inflation=6 spendingSmoothing=20 saving=continuous",
                "banking inflation 3 7",
                "banking inflation 0 3",
                "aiyagari productivity 0.985 1.045",
                "lifecycle inflation 2.1 8",
                "health premiumDeduction 0 60",
                "stabilizers transferLevel 20 80")) {
            compare(drag, slider(other, drag), slider(here, drag));
        }
        compare("run inflation-6-to-4", 21, Commands::run, List.of(other, here));
        compare("Launch to the first chart", 21, Commands::launch, folders);
        compare("First build", 3, Commands::firstBuild, List.of(other, here));
    }

    /** The first half of the time warms up. */
    private static void compare(String work, IntConsumer other, IntConsumer here) {
        double[][] milliseconds = new double[2][STEPS];
        int rounds = 0;
        for (long start = System.nanoTime(); rounds == 0 || System.nanoTime() - start < NANOSECONDS_EACH; ) {
            boolean warm = System.nanoTime() - start > NANOSECONDS_EACH / 2;
            for (int turn = 0; turn < 2 * STEPS; turn++) {
                long before = System.nanoTime();
                (turn % 2 == 0 ? other : here).accept(turn / 2);
                milliseconds[turn % 2][turn / 2] += warm ? (System.nanoTime() - before) / 1e6 : 0;
            }
            rounds += warm ? 1 : 0;
        }
        System.out.println(work);
        for (double[] side : milliseconds) {
            DoubleSummaryStatistics steps = Arrays.stream(side).summaryStatistics();
            System.out.printf(
                    "  mean %.1f ms, slowest step %.1f ms%n", steps.getAverage() / rounds, steps.getMax() / rounds);
        }
    }

    private static void compare(
            String work, int turns, FailableToDoubleFunction<Path, Exception> seconds, List<Path> folders)
            throws Exception {
        double[][] times = new double[folders.size()][turns];
        for (int turn = 0; turn < turns; turn++) {
            for (int side = 0; side < times.length; side++) {
                times[side][turn] = seconds.applyAsDouble(folders.get(side).toAbsolutePath());
            }
        }
        System.out.println(work);
        for (int side = 0; side < times.length; side++) {
            Arrays.sort(times[side]);
            System.out.printf(
                    "  median %.2f s, from %.2f to %.2f, in %s%n",
                    times[side][turns / 2],
                    times[side][0],
                    times[side][turns - 1],
                    folders.get(side).toAbsolutePath());
        }
    }

    private static IntConsumer slider(Path checkout, String drag) throws Exception {
        URL[] classes = {
            checkout.resolve("target/macrolab.jar").toUri().toURL(),
            SideBySide.class.getProtectionDomain().getCodeSource().getLocation()
        };
        return (IntConsumer) new URLClassLoader(classes, ClassLoader.getPlatformClassLoader())
                .loadClass(Slider.class.getName())
                .getConstructor(String.class)
                .newInstance(drag);
    }

    /** One step of a reform's slider, up to the first report's first page. No value comes twice, so only the baseline is remembered. */
    public static final class Slider implements IntConsumer {
        private final List<String> words;
        private final Model model;
        private int solved;

        /** From a model, a key, the slider's ends, and the baseline's settings. */
        public Slider(String drag) {
            words = List.of(drag.split(" "));
            model = Main.catalogue().model(words.get(0));
        }

        @Override
        public void accept(int step) {
            double low = Double.parseDouble(words.get(2));
            double value = low + (Double.parseDouble(words.get(3)) - low) * step / (STEPS - 1) + 1e-9 * ++solved;
            Scenario scenario = Scenario.of(
                    model.id(),
                    Assignments.parse(words.subList(4, words.size()), model::parameter),
                    List.of(new Scenario.Reform("", Map.of(words.get(1), Value.of(value)))));
            Consumer<Report> show = report -> {
                Page.exhibits(report.pages().subList(0, 1));
                throw new CancellationException();
            };
            try {
                show.accept(model.solve(Experiment.of(model, scenario), Progress.NONE, show));
            } catch (CancellationException e) {
                // The first charts are there.
            }
        }
    }
}

package macrolab.models.equations;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import macrolab.Main;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.files.ScenarioFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Times a changed parameter in Macrolab and in Dynare under Octave, one after the other, as docs/speed.md reports.
 * Each argument is FILE=PARAMETER. Both are warm, and both end with every response or the whole path.
 */
public final class BesideDynare {
    private static final Pattern SIMULATION =
            Pattern.compile("(?im)^\\s*(stoch_simul|simul|perfect_foresight_solver)\\b[^;]*;");
    private static final double WARM_UP_SECONDS = 12;
    private static final double TIMED_SECONDS = 4;
    private static final String TIMING = """
            addpath /usr/lib/dynare/matlab; dynare timed nostrict nolog;
            options_.noprint = 1; options_.nograph = 1; options_.verbosity = 0;
            timed_value = get_param_by_name('%1$s'); timed = [];
            for timed_run = 1:15
              set_param_value('%1$s', timed_value*(1 - timed_run*1e-4)); timed_start = tic; %2$s timed(timed_run) = toc(timed_start);
            end
            printf('\\nMEDIAN %%f\\n', 1000*median(timed));
            """;

    private BesideDynare() {}

    public static void main(String[] arguments) throws IOException {
        for (String argument : arguments) {
            Path file = Path.of(StringUtils.substringBeforeLast(argument, "="));
            String parameter = StringUtils.substringAfterLast(argument, "=");
            Scenario scenario = ScenarioFile.read(file).scenario();
            double ours = macrolab(scenario, parameter);
            double theirs = dynare(scenario.source(), parameter);
            System.out.printf(
                    Locale.ROOT,
                    "%s: Macrolab %.2f ms, Dynare %.1f ms, %.1f times%n",
                    file.getFileName(),
                    ours,
                    theirs,
                    theirs / ours);
        }
    }

    private static double macrolab(Scenario scenario, String parameter) {
        Model model = Main.catalogue().modelOf(scenario);
        double value = model.parameter(parameter).defaultValue().number();
        List<Double> times = new ArrayList<>();
        long start = System.nanoTime();
        for (int k = 1; System.nanoTime() - start < 1e9 * (WARM_UP_SECONDS + TIMED_SECONDS); k++) {
            long before = System.nanoTime();
            Scenario changed = scenario.overriding(Map.of(parameter, Value.of(value * (1 - 1e-4 - k * 1e-8))));
            Outcome outcome = Experiment.of(model, changed).solve(Progress.NONE).baseline();
            if (!outcome.solved()) {
                throw new IllegalStateException(outcome.summary());
            } else if (before - start > 1e9 * WARM_UP_SECONDS) {
                times.add((System.nanoTime() - before) / 1e6);
            }
        }
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    private static double dynare(String text, String parameter) throws IOException {
        MatchResult command = SIMULATION.matcher(text).results().findFirst().orElseThrow();
        boolean responses = command.group(1).equalsIgnoreCase("stoch_simul");
        Path folder = Files.createTempDirectory("beside-dynare");
        Files.writeString(
                folder.resolve("timed.mod"),
                text.substring(0, command.start())
                        + (responses
                                ? "\nstoch_simul(order=1, irf=40, nograph, noprint, nomoments);\n"
                                : command.group() + "\n"));
        String again = responses
                ? "[info, oo_, options_, M_] = stoch_simul(M_, options_, oo_, {});"
                : "perfect_foresight_setup; perfect_foresight_solver;";
        Process octave = new ProcessBuilder(
                        "octave", "--no-gui", "--quiet", "--eval", TIMING.formatted(parameter, again))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        octave.getOutputStream().close();
        String output = new String(octave.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        FileUtils.deleteDirectory(folder.toFile());
        return Double.parseDouble(Optional.ofNullable(StringUtils.substringBetween(output, "MEDIAN ", "\n"))
                .orElseThrow(() -> new IllegalStateException(output)));
    }
}

package macrolab.models.equations.report;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.Reading;
import macrolab.experiment.exhibits.Numbers;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Step;
import macrolab.language.contents.Symbol;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.models.equations.solver.Cycles;
import macrolab.models.equations.solver.Solution;

/** The values and series of a file's cases, under the file's own names. */
public final class Results {
    private static final String DEVIATION = "sd.";
    private static final String CALIBRATED = "calibrated.";
    private static final int SWEPT = 4;
    private static final int MOST_READINGS = 12;
    private static final int DECIMALS = 4;

    private Results() {}

    /** Charted variables come first. A linear model's steady state is usually zero, so its deviations lead. */
    public static List<Measure> measures(ModelFile file, Display display) {
        List<Symbol> variables = Stream.concat(
                        display.charted().stream().map(file.variables()::get), file.variables().stream())
                .distinct()
                .toList();
        Stream<Measure> levels = variables.stream()
                .map(variable ->
                        Measure.level(variable.name(), Display.label(variable) + " in the long run", "", DECIMALS));
        Stream<Measure> deviations = variables.stream()
                .map(variable -> Measure.level(
                        DEVIATION + variable.name(),
                        "Standard deviation of " + Display.phrase(variable),
                        "",
                        DECIMALS + 1));
        Stream<Measure> own =
                cyclesLead(file, display) ? Stream.concat(deviations, levels) : Stream.concat(levels, deviations);
        Stream<Measure> targeted = file.targets().stream()
                .map(target -> Measure.level(
                        CALIBRATED + target.parameter(), "Calibrated " + target.parameter(), "", DECIMALS + 2));
        return Stream.of(own, targeted, HouseholdResults.measures(file))
                .flatMap(measures -> measures)
                .toList();
    }

    static boolean isDeviation(Measure measure) {
        return measure.key().startsWith(DEVIATION);
    }

    private static boolean cyclesLead(ModelFile file, Display display) {
        Replay asWritten = new Replay(file, Choices.NONE, Replay.Settling.SKIP);
        double first = asWritten.byFormulas(asWritten.end())
                .variables()[display.charted().get(0)];
        return hasRandomShocks(file) && (file.linear() || first == 0);
    }

    private static boolean hasRandomShocks(ModelFile file) {
        return file.calibration().stream().anyMatch(Step.Moment.class::isInstance);
    }

    public static List<Measure.Group> sweepCharts(ModelFile file, Display display) {
        Map<String, String> labels =
                measures(file, display).stream().collect(Collectors.toMap(Measure::key, Measure::label));
        List<String> names = display.charted().stream()
                .map(variable -> file.variables().get(variable).name())
                .toList();
        int levels = cyclesLead(file, display) ? 0 : hasRandomShocks(file) ? SWEPT / 2 : SWEPT;
        return Stream.concat(
                        names.stream().limit(levels),
                        names.stream().limit((long) SWEPT - levels).map(name -> DEVIATION + name))
                .map(key -> new Measure.Group(requireNonNull(labels.get(key)), List.of(key)))
                .toList();
    }

    public static List<Reading> readings(ModelFile file, List<Symbol> derived, Point values) {
        return derived.stream()
                .limit(MOST_READINGS)
                .map(symbol -> new Reading(
                        Display.label(symbol),
                        "",
                        values.parameters()[file.parameters().indexOf(symbol)],
                        DECIMALS))
                .toList();
    }

    public static String reason(ModelFile file, Outcome reform) {
        return HouseholdResults.reason(file, reform);
    }

    public static List<Outcome> outcomes(ModelFile file, Display display, List<Solution> solutions) {
        Sentences sentences = new Sentences(file, display, solutions.get(0));
        return solutions.stream()
                .map(solution -> solution.outcome(
                        () -> sentences.of(solution), values(file, solution), series(file, solution, solutions.get(0))))
                .toList();
    }

    private static Map<String, Double> values(ModelFile file, Solution solution) {
        Map<String, Double> values = new LinkedHashMap<>();
        List<Symbol> variables = file.variables();
        solution.longRun()
                .ifPresent(steady -> IntStream.range(0, variables.size())
                        .forEach(k -> values.put(variables.get(k).name(), steady.variables()[k] + 0.0)));
        solution.economy()
                .cycles()
                .ifPresent(cycles -> IntStream.range(0, variables.size())
                        .forEach(k -> values.put(DEVIATION + variables.get(k).name(), cycles.deviationInFileUnits(k))));
        solution.economy()
                .replay()
                .ifPresent(replay -> file.targets()
                        .forEach(target ->
                                values.put(CALIBRATED + target.parameter(), replay.value(target.parameter()))));
        values.putAll(HouseholdResults.values(solution));
        values.values().removeIf(value -> !Double.isFinite(value));
        return values;
    }

    private static Map<String, Numbers> series(ModelFile file, Solution solution, Solution baseline) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        List<Symbol> variables = file.variables();
        solution.trajectory().ifPresent(path -> {
            IntStream.range(0, variables.size())
                    .forEach(k -> series.put(variables.get(k).name(), Numbers.of(path.variables()[k])));
            path.course()
                    .holds()
                    .forEach(hold -> series.put(
                            file.shocks().get(hold.shock()).name(), Numbers.of(path.shocks()[hold.shock()])));
        });
        if (solution.isReform() && solution.solved() && solution.trajectory().isEmpty() && solution.staysPut()) {
            double[] steady = solution.longRun().orElseThrow().variables();
            IntStream.range(0, variables.size())
                    .forEach(k -> series.put(
                            variables.get(k).name(), Numbers.tabulate(Cycles.LEAST_PERIODS, t -> steady[k])));
        }
        solution.economy().cycles().ifPresent(cycles -> {
            for (int shock : cycles.shocks()) {
                String prefix = file.shocks().get(shock).name() + ".";
                IntStream.range(0, variables.size())
                        .forEach(k ->
                                series.put(prefix + variables.get(k).name(), cycles.responseInFileUnits(shock, k)));
            }
        });
        series.putAll(HouseholdResults.series(file, solution));
        series.putAll(HouseholdResults.alongThePath(file, solution, baseline));
        return series;
    }
}

package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.experiment.pages.WhoGains;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.households.Experience;
import macrolab.models.equations.households.Incidence;
import macrolab.models.equations.households.Population;
import macrolab.models.equations.solver.Solution;
import macrolab.numerics.Vectors;

/** Who bears each path and each shock. Every panel has a view for each of them, the paths first. */
final class IncidenceFigures {
    private static final Axis GAIN = Chart.fromZero("Gain", "% of consumption");
    private static final Numbers PERIODS = Paths.counting(Experience.PERIODS);

    /** The cases that one thing befalls. */
    private record Cause(String id, String label, String note, Cases<Episode> cases) {
        Chart chart(String chartId, String title, String lead) {
            return Chart.of(chartId + "-" + id, title + ": " + label, lead + " " + note);
        }
    }

    private final ModelFile file;
    private final Display display;
    private final List<Cause> causes = new ArrayList<>();
    private final List<Cause> singleCases = new ArrayList<>();

    IncidenceFigures(ModelFile file, Display display, List<Solution> solutions) {
        this.file = file;
        this.display = display;
        Cases<Episode> paths = Cases.of(solutions, solution -> Episode.ofPath(file, solution, solutions.get(0)));
        if (!paths.isEmpty()) {
            causes.add(new Cause(
                    "path", paths.size() == 1 ? paths.last().name() : "The paths", "Along the nonlinear path.", paths));
        }
        paths.all()
                .forEach(drawn -> singleCases.add(
                        0,
                        new Cause(
                                "path-" + drawn.ink().colour(),
                                drawn.name(),
                                "Along the nonlinear path.",
                                new Cases<>(List.of(drawn)))));
        for (int k = 0; k < file.shocks().size(); k++) {
            int shock = k;
            Cases<Episode> struck = Cases.of(solutions, solution -> Episode.ofShock(file, solution.economy(), shock));
            if (!struck.isEmpty()) {
                String id = "shock-" + display.shockId(shock);
                String label = Display.label(file.shocks().get(shock));
                causes.add(new Cause(id, label, "One standard deviation.", struck));
                singleCases.add(new Cause(
                        id,
                        label,
                        "One standard deviation"
                                + (solutions.size() > 1
                                        ? ", in “" + struck.last().name() + "”."
                                        : "."),
                        struck));
            }
        }
    }

    boolean any() {
        return !causes.isEmpty();
    }

    List<Panel> panels() {
        // The views are independent, and each follows all households through the horizon.
        List<Exhibit> byWealth =
                causes.parallelStream().map(this::gainsByWealth).toList();
        return List.of(
                Chart.views("Why consumption moves", singleCases, Cause::label, this::byInput),
                Chart.views("Consumption by wealth", singleCases, Cause::label, this::consumptionOfFifths),
                Chart.views("Who gains, by wealth", causes, Cause::label, cause -> byWealth.get(causes.indexOf(cause))),
                Chart.views("Who gains, by earnings", causes, Cause::label, this::gainsByEarnings));
    }

    private Exhibit byInput(Cause cause) {
        Map<String, double[]> parts = cause.cases().last().value().consumption().get();
        double[] total = parts.values().stream()
                .reduce((one, other) -> Vectors.plus(one, 1, other))
                .orElse(new double[Experience.PERIODS]);
        double largest =
                parts.values().stream().mapToDouble(Vectors::length).max().orElse(0);
        Chart chart = cause.chart("channels", "Why consumption moves", "Each input with the others held still.");
        if (largest == 0) {
            return new Notice(chart.title(), "Nothing that reaches households moves.");
        }
        List<LineFigure.Line> lines = new ArrayList<>(List.of(LineFigure.Line.of(
                "Total", Ink.solid(cause.cases().last().ink().colour()), PERIODS, inPercent(total))));
        parts.forEach((input, part) -> {
            if (Vectors.length(part) > 1e-3 * largest) {
                String name = file.symbols()
                        .filter(symbol -> symbol.name().equals(input))
                        .findFirst()
                        .map(Display::label)
                        .orElse(input);
                lines.add(LineFigure.Line.of(
                        name, new Ink(lines.size() + 2, lines.size() + 1, false), PERIODS, inPercent(part)));
            }
        });
        return chart.axes(display.time(" from the start"), Chart.fromZero("Change in consumption", "%"))
                .lines(lines);
    }

    private Exhibit consumptionOfFifths(Cause cause) {
        double[][] changes = cause.cases().last().value().incidence().get().consumption();
        return cause.chart("fifths", "Consumption by wealth", "In fifths, by wealth at the start.")
                .axes(display.time(" from the start"), Chart.fromZero("Change in their consumption", "%"))
                .lines(WhoGains.linesOfFifths(
                        PERIODS,
                        Arrays.stream(changes).map(IncidenceFigures::inPercent).toList()));
    }

    private Exhibit gainsByWealth(Cause cause) {
        return gains(cause, "wealth", "Fifths by wealth", WhoGains.FIFTHS, Incidence::gainOfFifth);
    }

    private Exhibit gainsByEarnings(Cause cause) {
        Population first = cause.cases().first().incidence().get().households();
        List<Integer> states = first.statesByEarnings();
        List<String> levels = states.stream()
                .map(e -> Format.significant(first.situation().tastes().earnings()[e], 2))
                .toList();
        List<String> names = Set.copyOf(levels).size() == levels.size()
                ? levels
                : states.stream().map(e -> "State " + (e + 1)).toList();
        return gains(
                cause,
                "earnings",
                "Earnings e at the start",
                names,
                (incidence, k) -> incidence.households().meanAtEarnings(states.get(k), incidence::gain));
    }

    private static Exhibit gains(
            Cause cause, String by, String axis, List<String> groups, ToDoubleBiFunction<Incidence, Integer> gain) {
        Chart chart = cause.chart("welfare-by-" + by, "Who gains, by " + by, "As a lasting share of consumption.");
        Cases<Incidence> comparable = cause.cases()
                .map(episode -> episode.incidence().get())
                .where(drawn -> drawn.value().hasGains());
        return comparable.isEmpty()
                ? new Notice(chart.title(), "There is no welfare comparison, because the households' tastes change.")
                : new WhoGains<>(comparable, GAIN, "")
                        .bars(
                                chart.axes(Axis.of(axis, ""), GAIN),
                                WhoGains.groups(
                                        groups, gain, (incidence, k) -> gain.applyAsDouble(incidence.gainers(), k)));
    }

    private static Numbers inPercent(double[] shares) {
        return Numbers.tabulate(Experience.PERIODS, t -> 100 * shares[t]);
    }
}

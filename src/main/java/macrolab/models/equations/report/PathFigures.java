package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Shape;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.models.equations.economy.Plan;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.solver.Solution;
import macrolab.models.equations.solver.Trajectory;
import macrolab.numerics.Vectors;

/** Perfect-foresight paths, and the charts on which shocks and variables are drawn. */
final class PathFigures {
    private static final int LEAST_SHOWN = 10;
    private static final int LEAST_DRAWN = 16;

    /** A chart ends when every line is within this share of its movement from where it ends. */
    private static final double ARRIVED = 0.02;

    private final ModelFile file;
    private final Display display;
    private final Solution baseline;
    private final Cases<Solution> settled;
    private final Cases<Trajectory> paths;

    PathFigures(ModelFile file, Display display, List<Solution> solutions) {
        this.file = file;
        this.display = display;
        baseline = solutions.get(0);
        settled = Cases.of(solutions, solution -> solution.longRun().map(any -> solution));
        paths = Cases.of(solutions, Solution::trajectory);
    }

    /** Whether a charted variable moves in any case. */
    boolean any() {
        return display.charted().stream().anyMatch(this::moves);
    }

    private boolean moves(int variable) {
        return paths.values()
                .anyMatch(path -> path.movement(variable) > 0
                        || Math.abs(path.variables()[variable][0] - reference(variable))
                                > 1e-9 * Math.max(1e-3, Math.abs(reference(variable))));
    }

    private double reference(int variable) {
        return baseline.longRun().orElseThrow().variables()[variable];
    }

    Panel path(int variable) {
        if (!moves(variable)) {
            return Panel.empty(
                    display.label(variable), display.label(variable) + " stays at its steady state throughout.");
        }
        int shown = periodsWorthShowing();
        Display.Measuring units = display.level(variable, reference(variable));
        Chart chart = Chart.of(
                        "path-" + display.id(variable),
                        display.label(variable),
                        "The nonlinear path, all of it foreseen from the start.")
                .axes(
                        display.time(" from the start"),
                        Axis.of(units.unit().startsWith("% from") ? "Change" : "Level", units.unit()));
        Cases<Solution> drawn = settled.where(
                each -> each.value().trajectory().isPresent() || !each.value().isReform());
        return Panel.of(chart.lines(
                drawn.paths(LineFigure.Style.LINE, solution -> units.of(levels(solution, false, variable, shown)))));
    }

    /** Rounded up, so that the axis does not change with every step of a slider. */
    private int periodsWorthShowing() {
        int needed = LEAST_SHOWN;
        for (Trajectory path : paths.values().toList()) {
            for (int variable : display.charted()) {
                double[] levels = path.variables()[variable];
                double band = ARRIVED * path.movement(variable);
                for (int t = needed; t < levels.length && band > 0; t++) {
                    needed = Math.abs(levels[t] - levels[levels.length - 1]) > band ? t + 1 : needed;
                }
            }
        }
        int least = needed;
        int longest = paths.values().mapToInt(Trajectory::periods).max().orElse(least);
        return Math.min(
                longest,
                IntStream.of(10, 20, 40, 60, 100, 200, 400)
                        .filter(round -> round >= least)
                        .findFirst()
                        .orElse(least));
    }

    /** A case with no path of its own stays at its steady state. */
    private static double[] levels(Solution solution, boolean shock, int index, int periods) {
        Point steady = solution.longRun().orElseThrow();
        double[] known = solution.trajectory()
                .map(path -> (shock ? path.shocks() : path.variables())[index])
                .orElse(new double[0]);
        return Vectors.tabulate(
                periods, t -> t < known.length ? known[t] : (shock ? steady.shocks() : steady.variables())[index]);
    }

    /** A chart for a shock and one for a variable, with the first charted variables below them to watch. */
    List<Panel> drawing() {
        Plan plan = settled.last().value().inputs().plan();
        int periods = Math.max(LEAST_DRAWN, 4 * (plan.length() / 4 + 2)) + 1;
        Set<Integer> inPlay = new HashSet<>(plan.shocks().keySet());
        plan.holds().forEach(hold -> inPlay.add(hold.shock()));
        List<Integer> shocks = IntStream.range(0, file.shocks().size())
                .boxed()
                .sorted(Comparator.comparing(shock -> !inPlay.contains(shock)))
                .toList();
        List<Integer> variables = Stream.concat(
                        plan.holds().stream().map(Plan.Hold::variable), display.charted().stream())
                .distinct()
                .toList();
        List<Panel> panels = new ArrayList<>(List.of(
                Chart.views(
                        "Draw a shock",
                        shocks,
                        shock -> Display.label(file.shocks().get(shock)),
                        shock -> shockToDraw(shock, periods)),
                Chart.views(
                        "Draw a variable", variables, display::label, variable -> variableToDraw(variable, periods))));
        display.charted().stream().limit(2).forEach(variable -> panels.add(path(variable)));
        return panels;
    }

    private LineFigure shockToDraw(int shock, int periods) {
        double size =
                settled.first().economy().replay().orElseThrow().covariance().deviation(shock);
        Symbol symbol = file.shocks().get(shock);
        return toDraw(
                Chart.of(
                                display.drawingOfShock(shock),
                                "Path of " + Display.phrase(symbol),
                                "All of it is known from the start.")
                        .y(Axis.of(symbol.name(), "")),
                solution -> Numbers.of(levels(solution, true, shock, periods)),
                2 * (size > 0 ? size : 0.01));
    }

    private LineFigure variableToDraw(int variable, int periods) {
        Shape.ByPeriod shape = display.drawingOfVariable(variable, periods);
        double usual = settled.first()
                .economy()
                .cycles()
                .map(cycles -> cycles.deviation(variable))
                .filter(size -> size > 0)
                .orElse(0.05
                        * Math.max(
                                0.2,
                                Math.abs(settled.first().longRun().orElseThrow().variables()[variable])));
        return toDraw(
                Chart.of(
                                shape.chart(),
                                "Path of " + display.phrase(variable),
                                "A shock takes whatever values bring a drawn path about.")
                        .y(Axis.of("Level", shape.unit())),
                solution -> Numbers.of(Vectors.times(shape.factor(), levels(solution, false, variable, periods))),
                2 * usual * shape.factor());
    }

    /** A band round the baseline gives a flat line the room to be drawn in. */
    private LineFigure toDraw(Chart chart, Function<Solution, Numbers> levels, double room) {
        List<LineFigure.Line> lines = settled.paths(LineFigure.Style.STEPS, levels);
        Numbers dates = lines.get(0).x();
        double centre = lines.get(0).y().get(dates.size() - 1);
        LineFigure.Band usual = new LineFigure.Band(
                "Room to draw",
                Ink.BASELINE.faded(),
                dates,
                Numbers.tabulate(dates.size(), t -> centre - room),
                Numbers.tabulate(dates.size(), t -> centre + room));
        return chart.axes(display.time(" from the start"), chart.y())
                .lines(lines)
                .withBands(List.of(usual));
    }
}

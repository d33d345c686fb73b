package macrolab.models.equations.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.language.contents.Equation;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.language.expressions.Input;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.SteadyEquations;
import macrolab.models.equations.solver.Cycles;
import macrolab.models.equations.solver.Solution;
import macrolab.models.equations.solver.Trajectory;
import macrolab.numerics.Monitor;
import macrolab.numerics.perturbation.EquationSystem;
import macrolab.numerics.perturbation.Newton;

/** Two variables against each other: the steady states, the ways between them and, for a planar model, where each rests. */
final class PhaseDiagram {
    private static final String TITLE = "Phase diagram";
    private static final int LOCUS_STEPS = 20;

    private final ModelFile file;
    private final Display display;
    private final List<Solution> solutions;
    private final int across;
    private final int up;
    private final List<Equation> planar;

    PhaseDiagram(ModelFile file, Display display, List<Solution> solutions) {
        this.file = file;
        this.display = display;
        this.solutions = solutions;
        across = display.phase().get(0);
        up = display.phase().get(1);
        planar = planarEquations(file);
    }

    Panel panel() {
        List<Panel.View> views = new ArrayList<>();
        List<LineFigure.Line> paths = Cases.of(solutions, Solution::trajectory)
                .where(drawn ->
                        drawn.value().movement(across) > 0 || drawn.value().movement(up) > 0)
                .each(this::line);
        if (!paths.isEmpty()) {
            views.add(
                    new Panel.View("Transition", figure("phase", "Each point is a " + display.period() + ".", paths)));
        }
        Cases<Cycles> cycles =
                Cases.of(solutions, solution -> solution.economy().cycles());
        for (int shock : cycles.isEmpty() ? List.<Integer>of() : cycles.first().shocks()) {
            List<LineFigure.Line> lines = cycles.where(
                            drawn -> drawn.value().shocks().contains(shock)
                                    && (drawn.value().responds(shock, across)
                                            || drawn.value().responds(shock, up)))
                    .each(drawn -> drawn.line(
                            LineFigure.Style.POINTS,
                            inLevels(drawn.value(), shock, across),
                            inLevels(drawn.value(), shock, up)));
            Symbol symbol = file.shocks().get(shock);
            String note = "The way back after one standard deviation of " + Display.phrase(symbol)
                    + ", to first order. Each point is a " + display.period() + ".";
            if (!lines.isEmpty()) {
                views.add(
                        new Panel.View(Display.label(symbol), figure("phase-" + display.shockId(shock), note, lines)));
            }
        }
        return views.isEmpty()
                ? Panel.empty(TITLE, "Neither variable moves. Add a reform, or give a shock a size.")
                : new Panel(TITLE, views);
    }

    /** A stock is shown as it stands at the start of each period, as in the textbook diagram. */
    private LineFigure.Line line(Drawn<Trajectory> drawn) {
        return drawn.line(LineFigure.Style.POINTS, atStart(drawn.value(), across), atStart(drawn.value(), up));
    }

    private Numbers atStart(Trajectory path, int variable) {
        double[] levels = path.variables()[variable];
        int lag = isStock(variable) ? 1 : 0;
        return Numbers.tabulate(levels.length, t -> t < lag ? path.before(variable) : levels[t - lag]);
    }

    private Numbers inLevels(Cycles cycles, int shock, int variable) {
        double[] response = cycles.response(shock, variable);
        int lag = isStock(variable) ? 1 : 0;
        return Numbers.tabulate(
                response.length, t -> cycles.steady().variables()[variable] + (t < lag ? 0 : response[t - lag]));
    }

    private boolean isStock(int variable) {
        List<Integer> leads = file.equations().stream()
                .flatMap(equation -> dates(equation, variable))
                .toList();
        // A variable that one equation gives from the past alone is already dated at the start of its period.
        boolean known = file.equations().stream()
                .anyMatch(equation -> equation.residual().inputs().stream()
                        .filter(input -> input.datedVariable() && input.lead() >= 0)
                        .map(Input::index)
                        .toList()
                        .equals(List.of(variable)));
        return variable == across && leads.contains(-1) && !leads.contains(1) && !known;
    }

    private static Stream<Integer> dates(Equation equation, int variable) {
        return equation.residual().inputs().stream()
                .filter(input -> input.datedVariable() && input.index() == variable)
                .map(Input::lead);
    }

    private LineFigure figure(String id, String note, List<LineFigure.Line> moving) {
        Cases<Point> steady = Cases.of(solutions, Solution::longRun)
                .distinct(point -> List.of(point.variables()[across], point.variables()[up]));
        List<LineFigure.Line> lines = new ArrayList<>(moving);
        lines.addAll(steady.each(drawn -> new LineFigure.Line(
                steady.size() == 1 ? "Steady state" : drawn.name() + ": steady state",
                drawn.ink(),
                LineFigure.Style.MARKS,
                Numbers.of(drawn.value().variables()[across]),
                Numbers.of(drawn.value().variables()[up]))));
        lines.add(new LineFigure.Line(
                "Start",
                new Ink(moving.get(moving.size() - 1).ink().colour(), 0, true),
                LineFigure.Style.MARKS,
                Numbers.from(moving, line -> line.x().get(0)),
                Numbers.from(moving, line -> line.y().get(0))));
        List<LineFigure.Line> drawn = List.copyOf(lines);
        planar.forEach(equation -> locus(equation, steady.last(), drawn).ifPresent(lines::add));
        String title = display.label(up) + " against " + display.phrase(across);
        return LineFigure.of(
                id, title, note, Axis.of(display.label(across), ""), Axis.of(display.label(up), ""), lines);
    }

    /** The equations that link two dates, if they are just two besides the processes that move by themselves. */
    private static List<Equation> planarEquations(ModelFile file) {
        List<Equation> linking = file.equations().stream()
                .filter(equation -> {
                    List<Input> dated = equation.residual().inputs().stream()
                            .filter(Input::datedVariable)
                            .toList();
                    long variables = dated.stream().map(Input::index).distinct().count();
                    return variables > 1 && dated.size() > variables;
                })
                .toList();
        return linking.size() == 2 ? linking : List.of();
    }

    /** Where one of the two equations is at rest: the steady state's equations without the other, along one axis. */
    private Optional<LineFigure.Line> locus(Equation resting, Drawn<Point> economy, List<LineFigure.Line> drawn) {
        int dropped = planar.stream()
                        .filter(other -> other.number() != resting.number())
                        .findFirst()
                        .orElseThrow()
                        .number()
                - 1;
        String name = Stream.of(across, up)
                .filter(variable -> dates(resting, variable).count() > 1)
                .findFirst()
                .map(variable -> display.label(variable) + " constant")
                .orElse("Equation " + resting.number() + " at rest");
        Ink ink = new Ink(economy.ink().colour(), 2 + planar.indexOf(resting), true);
        return Stream.of(across, up)
                .flatMap(along -> trace(economy.value(), dropped, along, drawn).stream())
                .findFirst()
                .map(points -> LineFigure.Line.of(
                        name,
                        ink,
                        Numbers.from(points, point -> point[across]),
                        Numbers.from(points, point -> point[up])));
    }

    private Optional<List<double[]>> trace(Point economy, int dropped, int along, List<LineFigure.Line> drawn) {
        DoubleSummaryStatistics reach = drawn.stream()
                .flatMapToDouble(line -> (along == across ? line.x() : line.y()).stream())
                .summaryStatistics();
        double margin = 0.15 * (reach.getMax() - reach.getMin());
        double centre = economy.variables()[along];
        Deque<double[]> points = new ArrayDeque<>(List.of(economy.variables()));
        for (double end : new double[] {reach.getMin() - margin, reach.getMax() + margin}) {
            double[] x = economy.variables();
            for (int step = 1; step <= LOCUS_STEPS && margin > 0; step++) {
                double level = centre + (end - centre) * step / LOCUS_STEPS;
                Newton.Result found = Newton.damped(
                        new Pinned(new SteadyEquations(file, economy), dropped, along, level), x, Monitor.NONE);
                if (!found.solved()) {
                    break;
                }
                x = found.x();
                if (end < centre) {
                    points.addFirst(x);
                } else {
                    points.addLast(x);
                }
            }
        }
        return points.size() > LOCUS_STEPS ? Optional.of(List.copyOf(points)) : Optional.empty();
    }

    /** A system with one equation replaced by a given level for one unknown. */
    private record Pinned(EquationSystem system, int dropped, int unknown, double level) implements EquationSystem {
        @Override
        public int size() {
            return system.size();
        }

        @Override
        public double residual(int equation, double[] x) {
            return equation == dropped ? x[unknown] - level : system.residual(equation, x);
        }

        @Override
        public double differentiate(int equation, double[] x, Slopes slopes) {
            if (equation != dropped) {
                return system.differentiate(equation, x, slopes);
            }
            slopes.add(unknown, 1);
            return Math.abs(level);
        }
    }
}

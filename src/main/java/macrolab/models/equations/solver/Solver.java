package macrolab.models.equations.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Recent;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Input;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Course;
import macrolab.models.equations.economy.Point;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;

/** Solves the cases of one file. Economies are remembered, so a reform's slider leaves the baseline alone. */
public final class Solver {
    private static final int REMEMBERED_NUMBERS = 4_000_000;
    private static final int LEAST_SIZE = 100_000;

    /** A forward-looking variable that is this share of its movement from its end has not arrived. */
    private static final double UNSETTLED = 0.02;

    /** @param from the choices of the baseline, if this is a reform, since that may decide which steady state is found */
    private record Key(Choices choices, Optional<Choices> from) {}

    private final ModelFile file;
    private final Recent<Key, Economy> economies;

    public Solver(ModelFile file) {
        this.file = file;
        int size = file.variables().size()
                * (file.variables().size()
                        + file.shocks().size()
                                * Cycles.periods(file, file.shocks().size()));
        economies = new Recent<>(REMEMBERED_NUMBERS, economy -> Math.max(LEAST_SIZE, size));
    }

    public Solution baseline(Experiment.Case subject, Inputs inputs, Monitor monitor) {
        Economy economy = economy(inputs.choices(), monitor);
        Solution solution = new Solution(subject, inputs, economy);
        economy.warnings().forEach(solution::warn);
        file.notices().forEach(solution::warn);
        if (solution.solved()) {
            solution.attempt(() -> follow(solution, economy, monitor));
        }
        return solution;
    }

    public Solution reform(Solution baseline, Experiment.Case subject, Inputs inputs, Monitor monitor) {
        Choices old = baseline.inputs().choices();
        Economy lasting = inputs.timing().temporary() || inputs.choices().equals(old)
                ? baseline.economy()
                : economies.get(
                        new Key(inputs.choices(), Optional.of(old)),
                        () -> new Economy(file, inputs.choices(), baseline.economy()::longRun, true, monitor));
        Solution solution = new Solution(subject, inputs, lasting);
        lasting.warnings().stream()
                .filter(warning -> !baseline.warnings().contains(warning))
                .forEach(solution::warn);
        if (solution.solved() && baseline.economy().longRun().isEmpty()) {
            solution.warn("There is no transition, because the baseline has no steady state to start from.");
        } else if (solution.solved()) {
            solution.confirmLongRun();
            solution.attempt(() -> follow(solution, baseline.economy(), monitor));
        }
        return solution;
    }

    /** Whether some choices give a steady state with one stable solution. It skips the responses, to be asked often. */
    public boolean determinate(Choices choices, Monitor monitor) {
        return new Economy(file, choices, Optional::empty, false, monitor)
                .failure()
                .isEmpty();
    }

    private Economy economy(Choices choices, Monitor monitor) {
        Supplier<Optional<Point>> asWritten = () -> choices.values().isEmpty()
                ? Optional.empty()
                : economy(Choices.NONE, monitor).longRun();
        return economies.get(
                new Key(choices, Optional.empty()), () -> new Economy(file, choices, asWritten, true, monitor));
    }

    private void follow(Solution solution, Economy baseline, Monitor monitor) {
        Courses courses = new Courses(file, solution.inputs(), baseline, solution.economy(), monitor);
        if (!courses.eventful()) {
            solution.stayPut();
            return;
        }
        Course course = courses.course(monitor);
        Trajectory path = Trajectory.solve(file, course, solution::warn, monitor);
        if (course.closing().isEmpty()) {
            warnIfUnsettled(path, solution);
        }
        solution.follow(
                path,
                course.closing()
                        .map(rule -> whereItRests(path, solution.economy()))
                        .orElse(course.end()));
    }

    /** With a unit root, the steady state that an economy comes to depends on its path. */
    private static Point whereItRests(Trajectory path, Economy economy) {
        Point end = path.course().end();
        Cycles cycles = economy.cycles().orElseThrow();
        return end.withVariables(Vectors.tabulate(
                end.variables().length,
                variable -> cycles.drifts(variable)
                        ? path.variables()[variable][path.periods() - 1]
                        : end.variables()[variable]));
    }

    private void warnIfUnsettled(Trajectory path, Solution solution) {
        List<String> unsettled = file.equations().stream()
                .flatMap(equation -> equation.residual().inputs().stream())
                .filter(input -> input.datedVariable() && input.lead() > 0)
                .map(Input::index)
                .distinct()
                .filter(variable -> path.movement(variable) > 0
                        && Math.abs(path.variables()[variable][path.periods() - 1]
                                        - path.course().end().variables()[variable])
                                > UNSETTLED * path.movement(variable))
                .map(variable -> file.variables().get(variable).name())
                .toList();
        if (!unsettled.isEmpty()) {
            solution.warn(
                    "After " + Format.plural(path.periods(), "period") + " the path still has "
                            + Format.some(unsettled, SteadyObstacles.MOST_NAMED)
                            + " away from the end, so the fixed end bends it. Raise periods in the file, unless the horizon is meant to be finite.");
        }
    }
}

package macrolab.models.equations.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.language.contents.Annotations;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.language.expressions.Input;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Course;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.households.HouseholdPath;
import macrolab.models.equations.households.SequenceEconomy;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;

/** Solves the cases of one file. Economies are remembered, so a reform's slider leaves the baseline alone. */
public final class Solver {

    /** A forward-looking variable that is this share of its movement from its end has not arrived. */
    private static final double UNSETTLED = 0.02;

    private final ModelFile file;
    private final Economies economies;

    public Solver(ModelFile file) {
        this.file = file;
        economies = new Economies(file);
    }

    public Solution baseline(Experiment.Case subject, Inputs inputs, Monitor monitor) {
        Economy economy = economies.baseline(inputs.choices(), monitor);
        Solution solution = new Solution(subject, inputs, economy);
        economy.warnings().forEach(solution::warn);
        file.notices().forEach(solution::warn);
        if (solution.solved()) {
            solution.attempt(() -> follow(solution, inputs, economy, monitor));
            solution.attempt(() -> HouseholdWelfare.compare(solution, solution, monitor));
        }
        warnOfExpectations(solution);
        return solution;
    }

    public Solution reform(Solution baseline, Experiment.Case subject, Inputs inputs, Monitor monitor) {
        // A reform that solves the households in another way starts from the baseline solved in that way.
        Choices old = baseline.inputs().choices().with(inputs.choices().households());
        Economy origin = economies.baseline(old, monitor);
        Choices kept =
                economies.keepingCalibration(inputs.choices(), inputs.timing().temporary(), origin);
        Economy lasting = inputs.timing().temporary() || inputs.choices().equals(old)
                ? origin
                : economies.reform(kept, old, monitor);
        Solution solution = new Solution(subject, inputs, lasting);
        lasting.warnings().stream()
                .filter(warning -> !baseline.warnings().contains(warning))
                .forEach(solution::warn);
        if (solution.solved() && origin.longRun().isEmpty()) {
            solution.warn("There is no transition, because the baseline has no steady state to start from.");
        } else if (solution.solved()) {
            solution.confirmLongRun();
            solution.attempt(() ->
                    follow(solution, new Inputs(kept, inputs.plan(), inputs.timing(), inputs.seed()), origin, monitor));
            solution.attempt(() -> HouseholdWelfare.compare(solution, baseline, monitor));
        }
        warnOfExpectations(solution);
        return solution;
    }

    /** The economy of some choices without its responses, for callers that try many. */
    public Economy sketch(Choices choices, Monitor monitor) {
        return economies.sketch(choices, monitor);
    }

    private void follow(Solution solution, Inputs inputs, Economy baseline, Monitor monitor) {
        Courses courses = new Courses(inputs, baseline, solution.economy(), monitor);
        if (!courses.needsAPath()) {
            solution.stayPut();
            return;
        }
        solution.inputs().plan().holds().stream()
                .filter(hold -> solution.inputs().plan().shocks().containsKey(hold.shock()))
                .forEach(hold -> solution.warn(
                        "The drawn path of " + file.shocks().get(hold.shock()).name() + " counts only after its first "
                                + Format.plural(hold.levels().size(), "period") + ", in which that shock holds "
                                + file.variables().get(hold.variable()).name() + "."));
        Course course = courses.course(monitor);
        Optional<SequenceEconomy> unequal = solution.economy().sequence();
        Trajectory path = unequal.isPresent()
                ? Trajectory.of(
                        file,
                        course,
                        new HouseholdPath(file, course, baseline.population().orElseThrow(), unequal.get(), monitor))
                : Trajectory.solve(solution.economy().file(), course, solution::warn, monitor);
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

    /** A file may say where its equations hold, as when a constraint binds only at a positive interest rate. */
    private void warnOfExpectations(Solution solution) {
        List<String> names = file.variables().stream().map(Symbol::name).toList();
        for (Annotations.Expectation expected : file.annotations().expectations()) {
            int variable = names.indexOf(expected.variable());
            DoubleStream levels = DoubleStream.concat(
                    solution.longRun().stream().mapToDouble(point -> point.variables()[variable]),
                    solution.trajectory().stream().flatMapToDouble(path -> Arrays.stream(path.variables()[variable])));
            levels.filter(level -> !expected.metBy(level))
                    .findFirst()
                    .ifPresent(level -> solution.warn(
                            "The file says that its equations hold only while " + expected.condition() + ", but here "
                                    + expected.variable() + " reaches " + Format.significant(level, 3) + "."));
        }
    }

    private void warnIfUnsettled(Trajectory path, Solution solution) {
        List<String> unsettled = file.equations().stream()
                .flatMap(equation -> equation.residual().inputs().stream())
                .filter(input -> input.datedVariable()
                        && (input.lead() > 0 || path.lives().isPresent()))
                .map(Input::index)
                .distinct()
                .filter(variable -> path.movement(variable) > 0
                        && Math.abs(path.variables()[variable][path.periods() - 1]
                                        - path.course().end().variables()[variable])
                                > UNSETTLED * path.movement(variable))
                .map(variable -> file.variables().get(variable).name())
                .toList();
        if (!unsettled.isEmpty()) {
            solution.warn("After " + Format.plural(path.periods(), "period") + " the path still has "
                    + Format.some(unsettled, SteadyObstacles.MOST_NAMED)
                    + " away from the end, so the fixed end bends it. "
                    + (path.lives().isPresent()
                            ? "Raise households.horizon."
                            : "Raise periods in the file, unless the horizon is meant to be finite."));
        }
    }
}

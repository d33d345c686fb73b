package macrolab.models.equations.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.Course;
import macrolab.models.equations.economy.StackedEquations;
import macrolab.models.equations.households.HouseholdPath;
import macrolab.models.equations.households.Lives;
import macrolab.numerics.Monitor;
import macrolab.numerics.perturbation.Eased;
import macrolab.numerics.perturbation.Newton;
import macrolab.numerics.perturbation.Term;

/**
 * A solved perfect-foresight path.
 *
 * @param variables levels by variable and period, from the first; likewise the shocks
 * @param lives of the unequal households, if there are any
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Trajectory(Course course, double[][] variables, double[][] shocks, Optional<Lives> lives) {
    /** A movement this small beside the level is rounding. */
    private static final double STILL = 1e-9;

    /** The path, or the reason why there is none. */
    public static Trajectory solve(ModelFile file, Course course, Consumer<String> warn, Monitor monitor) {
        StackedEquations equations = new StackedEquations(file, course);
        double[] guess = equations.guess();
        Newton.Result result = Newton.bold(equations, guess, monitor);
        if (!result.solved()) {
            result = Newton.damped(equations, guess, monitor);
        }
        if (!result.solved()) {
            Newton.Continued walked = Newton.homotopy(share -> new Eased(equations, guess, 1 - share), guess, monitor);
            if (walked.reached() < 1) {
                throw new UnsolvedException(
                        Status.NOT_CONVERGED, obstacle(file, course, equations, result, walked.reached()));
            }
            result = walked.last();
        }
        result.undetermined()
                .ifPresent(unknown -> warn.accept(
                        "The path is not unique: " + whyUndetermined(file, course, equations.unknown(unknown))));
        double[] x = result.x();
        return new Trajectory(
                course,
                IntStream.range(0, file.variables().size())
                        .mapToObj(k -> equations.path(false, k, x))
                        .toArray(double[][]::new),
                IntStream.range(0, file.shocks().size())
                        .mapToObj(k -> equations.path(true, k, x))
                        .toArray(double[][]::new),
                Optional.empty());
    }

    static Trajectory of(ModelFile file, Course course, HouseholdPath path) {
        return new Trajectory(
                course,
                IntStream.range(0, file.variables().size())
                        .mapToObj(k -> path.path(false, k))
                        .toArray(double[][]::new),
                IntStream.range(0, file.exogenous())
                        .mapToObj(k -> path.path(true, k))
                        .toArray(double[][]::new),
                Optional.of(path.lives()));
    }

    public int periods() {
        return course.periods().size();
    }

    /** A variable's level in the period before the first. */
    public double before(int variable) {
        return course.past().level(false, variable, 0);
    }

    /** The distance between a variable's highest and lowest level, counting the end; 0 if that is rounding. */
    public double movement(int variable) {
        DoubleSummaryStatistics levels = Arrays.stream(variables[variable]).summaryStatistics();
        levels.accept(course.end().variables()[variable]);
        double movement = levels.getMax() - levels.getMin();
        return movement > STILL * Math.max(1e-3, Math.abs(levels.getMax())) ? movement : 0;
    }

    private static String obstacle(
            ModelFile file, Course course, StackedEquations equations, Newton.Result failed, double reached) {
        int worst = failed.at().offBy(-1).get(0);
        int size = file.equations().size();
        String where = file.describe(file.equations().get(worst % size)) + " in period " + (worst / size + 1);
        String cause = equations
                .breakdown(worst, failed.x())
                .map(breakdown -> Format.capitalised(where) + " " + breakdown
                        + ". Check the levels before and after the path, in initval, histval and endval.")
                .orElseGet(() -> failed.undetermined().isPresent()
                        ? Format.capitalised(whyUndetermined(
                                file,
                                course,
                                equations.unknown(failed.undetermined().getAsInt())))
                        : "The search ends with " + where + " unsolved.");
        String part = reached > 0
                ? " There is a path for about " + Format.share(reached)
                        + " of the disturbance, so make it smaller or slower."
                : "";
        return "No perfect-foresight path was found. " + cause
                + (!course.holds().isEmpty()
                                && file.equations().stream()
                                        .anyMatch(
                                                equation -> equation.residual().kinked())
                        ? " No shock can hold a variable beyond a bound."
                        : part);
    }

    private static String whyUndetermined(ModelFile file, Course course, Term unknown) {
        String name = file.variables().get(unknown.index()).name();
        return course.holds().stream()
                .findFirst()
                .map(
                        hold -> "the shock " + file.shocks().get(hold.shock()).name() + " cannot steer "
                                + file.variables().get(hold.variable()).name()
                                + " in every period that is drawn. It may act with a lag, or be stopped by a bound; choose another shock or another path.")
                .orElse("no equation determines " + name + " in period " + (unknown.lead() + 1) + ".");
    }
}

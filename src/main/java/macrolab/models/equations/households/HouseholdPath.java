package macrolab.models.equations.households;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.Course;
import macrolab.models.equations.economy.StackedEquations;
import macrolab.numerics.Gmres;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.Residuals;

/**
 * The nonlinear path of an economy with households. Newton's method differentiates the equations along the path, bounds
 * and all, and takes the households' part from the steady state at its end.
 */
public final class HouseholdPath {
    private static final double TOLERANCE = 1e-9;
    private static final double LINEAR_TOLERANCE = 1e-3;
    private static final int MOST_EVALUATIONS = 60;

    private final ModelFile file;
    private final Course course;
    private final StackedEquations equations;
    private final Population start;
    private final SequenceEconomy end;
    private final Monitor monitor;
    private final IdentityHashMap<double[], Situation.Tastes> tastes = new IdentityHashMap<>();
    private final double[] solution;
    private boolean starving;

    /** @throws NotConvergedException if no path is found */
    public HouseholdPath(ModelFile file, Course course, Population start, SequenceEconomy end, Monitor monitor) {
        this.file = file;
        this.course = course;
        this.start = start;
        this.end = end;
        this.monitor = monitor;
        equations = new StackedEquations(file, course);
        double size = Math.max(
                1,
                Vectors.largestGap(
                        course.end().variables(), new double[file.variables().size()]));
        try {
            solution = new PathSolver("The path", this::residuals, TOLERANCE * size, monitor)
                    .limitedTo(MOST_EVALUATIONS)
                    .newton(equations.guess(), this::inverse)
                    .paths();
        } catch (NotConvergedException e) {

            throw new NotConvergedException(
                    "No path was found. "
                            + (starving
                                            && start.situation().limit()
                                                    < end.population()
                                                            .situation()
                                                            .limit()
                                    ? "In some period the poorest would have nothing to consume, since the borrowing limit tightens faster than they can repay. Make the change smaller, or phase it in."
                                    : course.holds().isEmpty()
                                            ? "The disturbance may be too large for there to be one: the poorest may be left with no income, or a lower bound may set off a spiral. Make it smaller or slower."
                                            : "The chosen shock may be unable to steer the variable, or be stopped by a bound. Choose another shock or another path."));
        }
    }

    public double[] path(boolean shock, int index) {
        return equations.path(shock, index, solution);
    }

    public Lives lives() {
        return lives(solution);
    }

    private Lives lives(double[] x) {
        List<Situation> situations = new ArrayList<>();
        double lastLimit = start.situation().limit();
        for (int t = 0; t < end.households().length(); t++) {
            int now = t;
            Situation.Tastes ofPeriod = tastes.computeIfAbsent(
                    course.periods().get(Math.min(t, end.horizon() - 1)).parameters(),
                    parameters -> Situation.Tastes.of(file.households().orElseThrow(), parameters));
            situations.add(Situation.of(file, ofPeriod, input -> equations.value(input, now, x), lastLimit));
            lastLimit = situations.get(t).limit();
        }
        return new Lives(start, end.population(), situations);
    }

    /** It leaves the households' totals among each period's shocks, where the equations read them. */
    private double[] residuals(double[] x) {
        Lives lives = lives(x);
        if (!lives.situations().stream().allMatch(Situation::livable)) {
            starving = true;
            return Vectors.tabulate(x.length, any -> Double.NaN);
        }
        double[][] totals = lives.totals(monitor);
        for (int t = 0; t < end.horizon(); t++) {
            System.arraycopy(
                    totals[t],
                    0,
                    course.periods().get(t).shocks(),
                    file.shocks().size(),
                    totals[t].length);
        }
        return Vectors.tabulate(x.length, equation -> equations.residual(equation, x));
    }

    private UnaryOperator<double[]> inverse(double[] x) {
        Residuals along = new Residuals(equations, x);
        UnaryOperator<double[]> preconditioned =
                residuals -> equations.inOwnOrder(end.preconditioner().solve(residuals));
        UnaryOperator<double[]> times = tried -> {
            monitor.checkpoint();
            double[] step = preconditioned.apply(tried);
            return Vectors.plus(
                    along.slopesTimes(step),
                    1,
                    end.residuals(term -> equations.change(term.shock(), term.index(), step), false));
        };
        return residuals ->
                preconditioned.apply(Gmres.solve(times, residuals, LINEAR_TOLERANCE, SequenceEconomy.MOST_PRODUCTS)
                        .x());
    }
}

package macrolab.models.bewley.solver;

import java.util.Optional;
import java.util.function.Function;
import macrolab.experiment.Format;
import macrolab.models.bewley.solver.households.Method;

/** A steady state on a grid that is fine enough for the printed digits, if one is allowed, and its estimated errors. */
public record Refinement(SteadyState steady, GridFigures errors) {
    /** A grid of fewer points was chosen for its coarseness, and is left as it is. */
    public static final int USUAL_POINTS = 500;

    /** A last digit may always be out by one. */
    private static final int SHOWS = 2;

    private static final int MOST_POINTS = 4000;
    private static final int MOST_STATES = 26_000;

    /** @param solve finds the steady state on exactly the grid that it is given */
    static Refinement of(Computation asked, Function<Computation, SteadyState> solve) {
        SteadyState steady = solve.apply(asked);
        if (!steady.economy().income().risky()) {
            return new Refinement(steady, new GridFigures(0, 0, 0));
        }
        GridFigures figures = GridFigures.of(steady.population());
        if (asked.method() != Method.ENDOGENOUS_GRID || asked.points() < USUAL_POINTS) {
            Refinement better =
                    of(asked.by(Method.ENDOGENOUS_GRID).with(Math.max(USUAL_POINTS, asked.points()), 1), solve);
            return new Refinement(
                    steady, figures.gapTo(GridFigures.of(better.steady().population())));
        }
        GridFigures errors = figures.errorGiven(steady.rough(), (double) Equilibrium.ROUGH_POINTS / asked.points());
        // The points are spread evenly as far as the mean household, instead of crowding at the limit.
        double spread = Math.max(
                1, (steady.population().assets() - steady.grid().bottom()) / Computation.earnings(steady.economy()));
        Computation used = asked;
        while (errors.reach(used.equals(asked) ? SHOWS : 1)
                && 2 * used.points() <= MOST_POINTS
                && 2 * steady.states() <= MOST_STATES) {
            GridFigures coarser = used.spread() == spread
                    ? figures
                    : GridFigures.of(
                            solve.apply(used.with(used.points(), spread)).population());
            used = used.with(2 * used.points(), spread);
            steady = solve.apply(used);
            figures = GridFigures.of(steady.population());
            errors = figures.errorGiven(coarser, 0.5);
        }
        return new Refinement(steady, errors);
    }

    /** What the user should know of the grid, having asked for so many points. */
    Optional<String> notice(int asked) {
        int points = steady.computation().points();
        if (errors.reach(SHOWS)) {
            return Optional.of("A grid of " + Format.count(points)
                    + " points is too coarse for the printed digits: expect errors of " + errors.spoken()
                    + ". Use more grid points (assetPoints).");
        }
        return Optional.of("The grid was refined to " + Format.count(points) + " points, since " + Format.count(asked)
                        + " would spoil the printed digits.")
                .filter(any -> points > asked);
    }
}

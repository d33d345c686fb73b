package macrolab.models.equations.households;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.Newton;
import macrolab.numerics.perturbation.SteadySearch;

/** Finds the steady state of a file that has households or targets. A coarse grid does most of the search. */
public final class TargetedSearch {
    private static final int COARSE_POINTS = 60;
    private static final int USUAL_POINTS = 240;
    private static final int MOST_POINTS = 1920;

    /** The grid's error in mean assets or in the mean MPC above which it is refined, and else warned of. */
    private static final double TOLERATED = 0.01;

    /**
     * A steady state.
     *
     * @param choices with the targeted parameters held at the values found
     * @param gridError as a share; 0 without households
     */
    public record Found(Choices choices, Point point, Optional<Population> population, double gridError) {
        public List<String> warnings() {
            List<String> warnings = new ArrayList<>();
            if (gridError > TOLERATED) {
                warnings.add("The grid of " + population.orElseThrow().points()
                        + " points is too coarse: the households' saving and spending may be off by "
                        + Format.significant(100 * gridError, 1)
                        + "%. Raise households.gridPoints, or leave it automatic.");
            }
            population
                    .map(Population::byWealth)
                    .filter(shares -> shares[shares.length - 1] > 1e-7)
                    .ifPresent(
                            any -> warnings.add(
                                    "The grid binds: the richest would save more than 2,000 periods of mean income. Make households less patient, or lower the interest rate."));
            return warnings;
        }
    }

    private final ModelFile file;
    private final Choices choices;
    private final TargetedEquations equations;
    private final Monitor monitor;

    private TargetedSearch(ModelFile file, Choices choices, Monitor monitor) {
        this.file = file;
        this.choices = choices;
        this.monitor = monitor;
        equations = new TargetedEquations(file, choices, monitor);
    }

    /**
     * Searches from a steady state of the same file, and then from the file's guess.
     *
     * @throws UnsolvedException naming what stands in the way
     */
    public static Found find(ModelFile file, Choices choices, Optional<Found> known, Monitor monitor) {
        return new TargetedSearch(file, choices, monitor).find(known);
    }

    private Found find(Optional<Found> known) {
        Replay replay = new Replay(file, choices, Replay.Settling.SKIP);
        double[] guess = unknowns(replay.byFormulas(replay.start()));
        Optional<double[]> near = known.map(found -> unknowns(found.point()));
        Optional<Population> solved = known.filter(
                        found -> found.choices().households().gridPoints()
                                == choices.households().gridPoints())
                .flatMap(Found::population);
        if (solved.isPresent() && stillHolds(solved.get(), near.orElseThrow())) {
            return new Found(
                    equations.held(near.get()),
                    equations.wholePoint(near.get()),
                    solved,
                    known.orElseThrow().gridError());
        }
        equations.useGrid(COARSE_POINTS, false);
        SteadySearch.Found rough = near.map(start -> SteadySearch.find(equations, start, false, monitor))
                .filter(SteadySearch.Found::solved)
                .orElseGet(() -> SteadySearch.find(equations, guess, true, monitor));
        double[] x = require(rough);
        requireTrueRoot(guess, x);
        return file.households().isEmpty()
                ? new Found(equations.held(x), equations.point(x), Optional.empty(), 0)
                : refined(x);
    }

    /** In a steady state the goods market says only that r times the excess of assets is zero, which r = 0 always meets. */
    private void requireTrueRoot(double[] guess, double[] found) {
        ToDoubleFunction<double[]> rate =
                x -> Math.abs(Situation.steady(file, equations.point(x)).rate());
        if (file.households().isPresent()
                && rate.applyAsDouble(found) < 1e-9
                && rate.applyAsDouble(guess) > 1e-9
                && equations.targets().isEmpty()) {
            throw new UnsolvedException(
                    Status.NOT_CONVERGED,
                    "The search ended at an interest rate of exactly zero, where the goods market clears whatever households save. "
                            + "Clear the asset market instead, with an equation in SUM(a). If the rate is meant to be zero, say so in initval.");
        }
    }

    /** A new policy rule usually leaves the steady state alone, and must not cost a search. */
    private boolean stillHolds(Population population, double[] x) {
        if (!Situation.steady(file, equations.point(x))
                .numbers()
                .equals(population.situation().numbers())) {
            return false;
        }
        equations.startFrom(population);
        equations.useGrid(population.points(), false);
        double size = Math.max(1, Vectors.length(x));
        return IntStream.range(0, equations.size())
                .allMatch(equation -> Math.abs(equations.residual(equation, x)) < 1e-8 * size);
    }

    /** The grid is chosen at the coarse steady state, where trying one costs a single solve. */
    private Found refined(double[] rough) {
        int asked = choices.households().gridPoints();
        int points = asked > 0 ? asked : USUAL_POINTS;
        Population half = population(rough, points / 2);
        Population fine = population(rough, points);
        while (asked == 0 && gridError(half, fine) > TOLERATED && points < MOST_POINTS) {
            points *= 2;
            half = fine;
            fine = population(rough, points);
        }
        double error = gridError(half, fine);
        Newton.Result result = Newton.damped(equations, rough, monitor);
        if (!result.solved()) {
            equations.useGrid(points, false);
        }
        double[] x = result.solved() ? result.x() : require(SteadySearch.find(equations, rough, false, monitor));
        return new Found(equations.held(x), equations.wholePoint(x), Optional.of(population(x, points)), error);
    }

    private Population population(double[] x, int points) {
        equations.useGrid(points, true);
        return equations
                .population(x)
                .orElseThrow(() -> new NotConvergedException(
                        "The households' long run was not found on " + points + " grid points."));
    }

    /** Against a grid of half as many points. The error in assets is under half of that gap; MPCs converge more slowly. */
    private static double gridError(Population half, Population fine) {
        double ofAssets = Math.abs(half.saved() - fine.saved())
                / Math.max(fine.saved(), 0.01 * fine.situation().meanIncome());
        return Math.max(ofAssets / 2, Math.abs(half.mean(half::mpc) / fine.mean(fine::mpc) - 1));
    }

    private double[] unknowns(Point point) {
        List<String> names = file.parameters().stream().map(Symbol::name).toList();
        DoubleStream targeted = equations.targets().stream()
                .mapToDouble(target -> point.parameters()[names.indexOf(target.parameter())]);
        return DoubleStream.concat(Arrays.stream(point.variables()), targeted).toArray();
    }

    private double[] require(SteadySearch.Found found) {
        if (found.solved()) {
            return found.at().x();
        }
        List<Integer> block = found.blocked().orElseThrow().equations();
        int variables = file.variables().size();
        List<String> off = found.at().offBy(1e-7).stream()
                .filter(block::contains)
                .map(k -> k < variables
                        ? file.describe(file.equations().get(k))
                        : "the target for "
                                + equations.targets().get(k - variables).parameter())
                .toList();
        boolean noLongRun =
                Double.isNaN(found.at().error()) && !equations.obstacle().isEmpty();
        throw new UnsolvedException(
                noLongRun ? Status.NO_EQUILIBRIUM : Status.NOT_CONVERGED,
                "No steady state was found. "
                        + (noLongRun
                                ? equations.obstacle()
                                : "The search could not meet " + Format.some(off, 3)
                                        + ". Check that it can be met, or give better values in initval."
                                        + (equations.obstacle().isEmpty()
                                                ? ""
                                                : " On the way: " + equations.obstacle())));
    }
}

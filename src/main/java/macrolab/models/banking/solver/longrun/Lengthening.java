package macrolab.models.banking.solver.longrun;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import macrolab.experiment.UnsolvedException;
import macrolab.models.banking.economy.Budget;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;

/**
 * Finds the long run on the first of a request's doubled grids that does not bind. Where deposits gain value, the paper's
 * grid may have to double many times. A quick solve with continuous saving then foresees which of them can be skipped.
 */
final class Lengthening {
    /** A coarse grid spreads households further than they go. */
    private static final double SPREAD = 1.1;

    /** The paper's grid often has no thin tail where continuous saving has one, so at first only a crowd counts. */
    private static final double CROWD = 0.002;

    private final LongRuns.Request request;
    private final Economy economy;
    private final Monitor monitor;
    private final Optional<LongRun> forecast;

    Lengthening(LongRuns.Request request, Monitor monitor) {
        this.request = request;
        this.monitor = monitor;
        economy = request.economy();
        forecast = forecast();
    }

    LongRun solve() {
        LongRun longRun = beyond(request.first(), CROWD)
                .orElseGet(() -> new LongRun(request.method().solve(economy, request.first(), monitor), monitor));
        while (longRun.crossSection().nearTop() > GridRule.NOBODY) {
            Optional<AssetGrid> longer = request.rule().longer(economy, longRun.grid());
            if (longer.isEmpty()) {
                break;
            }
            LongRun before = longRun;
            longRun = beyond(longer.get(), GridRule.NOBODY).orElseGet(() -> from(before, longer.get()));
            if (GridRule.hopeless(longRun) && longRun.g() < before.g() && before.g() < 0) {
                break;
            }
        }
        return longRun;
    }

    /** The solution on a longer grid, if more than a share is foreseen near the top of this one, and it confirms that. */
    private Optional<LongRun> beyond(AssetGrid shortest, double share) {
        return forecast.flatMap(quick -> {
            AssetGrid skipped = shortest;
            AssetGrid grid = shortest;
            while (nearOrAbove(quick, SPREAD * grid.top()) > share) {
                // With g negative the lengthening may be given up, and that takes the verdicts of two grids.
                Optional<AssetGrid> longer = request.rule()
                        .longer(economy, grid)
                        .filter(next -> quick.g() > 0 || next.size() <= GridRule.POINTS_TO_GIVE_UP);
                if (longer.isEmpty()) {
                    break;
                }
                skipped = grid;
                grid = longer.get();
            }
            double top = skipped.top();
            return grid.equals(shortest)
                    ? Optional.empty()
                    : Optional.of(from(quick, grid)).filter(found -> nearOrAbove(found, top) > GridRule.NOBODY);
        });
    }

    private LongRun from(LongRun neighbour, AssetGrid grid) {
        StateSpace space = StateSpace.of(economy, grid);
        double[] start = StartingValues.near(neighbour.rules(), economy, space, monitor);
        return new LongRun(request.method().solve(economy, space, start, monitor), monitor);
    }

    private Optional<LongRun> forecast() {
        boolean depositsGain = IntStream.range(0, economy.policy().size())
                .anyMatch(z -> Budget.of(economy, z).savingCost(1) < 1);
        if (request.rule().continuous() || request.rule().fixedTop().isPresent() || !depositsGain) {
            return Optional.empty();
        }
        try {
            return Method.forecast(economy, OptionalDouble.empty(), monitor).map(rules -> new LongRun(rules, monitor));
        } catch (UnsolvedException | NotConvergedException e) {
            // The grid's own solve says why, if it fails too.
            return Optional.empty();
        }
    }

    private static double nearOrAbove(LongRun longRun, double top) {
        return longRun.crossSection().share(household -> household.assets() > AssetGrid.NEAR_TOP * top);
    }
}

package macrolab.models.bewley.solver;

import java.util.List;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.timing.Timing;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Production;
import macrolab.numerics.sequence.AssetGrid;

/**
 * What a transition starts from, goes through and ends in.
 *
 * @param reformed the economy while the reform is in full force
 * @param capitalLeft the share of the origin's capital that is there at t = 0
 * @param destination the steady state of that economy or, after a temporary reform, the origin
 */
public record TransitionProblem(
        SteadyState origin, Economy reformed, Timing timing, double capitalLeft, SteadyState destination) {

    Economy economy(int t) {
        double weight = timing.weight(t);
        Economy before = origin.economy();
        return new Economy(
                before.preferences().toward(reformed.preferences(), weight),
                before.income().toward(reformed.income(), weight),
                Timing.between(before.borrowingLimit(), reformed.borrowingLimit(), weight),
                before.market().toward(reformed.market(), weight));
    }

    /** Whether labour is one more path to be found. */
    boolean elastic() {
        return origin.economy().preferences().elastic()
                || reformed.preferences().elastic();
    }

    /** Whether the level of the progressive tax is one more, since it depends on who works how much. */
    boolean rescaled() {
        return elastic()
                && (origin.economy().income().progressivity() != 0
                        || reformed.income().progressivity() != 0);
    }

    /** Those that have a path, the most telling first. */
    public List<Series> series() {
        return Series.of(reformed.market().home() instanceof Production);
    }

    /** The market's level at the destination. */
    double lastLevel() {
        return reformed.market().level(destination.accounts());
    }

    double firstLevel() {
        return reformed.market()
                .levelHolding(
                        origin.accounts().assetDemand() - capitalLost(),
                        origin.accounts().debt());
    }

    private double capitalLost() {
        return (1 - capitalLeft) * origin.accounts().capital();
    }

    /** The origin's grid, with savers sharing any loss or gain of capital in proportion. Debts stay as they are. */
    AssetGrid initialGrid() {
        if (capitalLeft == 1) {
            return origin.grid();
        }
        double savings = origin.population().assets() + origin.population().debts();
        double kept = 1 - capitalLost() / savings;
        if (!(kept > 0)) {
            throw UnsolvedException.noEquilibrium(
                    "Savers hold less than the capital that is to be lost: the government owns the rest.");
        }
        return origin.grid().moved(assets -> assets > 0 ? kept * assets : assets);
    }
}

package macrolab.models.bewley.solver;

import macrolab.experiment.timing.Timing;
import macrolab.models.bewley.economy.Economy;

/**
 * One case's settings in the model's own terms. Percentages have become shares.
 *
 * @param capitalLeft the share of the baseline's capital that is there at t = 0
 */
public record Inputs(
        Economy economy, Computation computation, Timing timing, double capitalLeft, int horizon, int periodsPerYear) {

    /** A rate per period as percent a year. */
    public double yearly(double rate) {
        return 100 * Math.expm1(periodsPerYear * Math.log1p(rate));
    }
}

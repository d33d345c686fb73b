package macrolab.models.bewley;

import macrolab.experiment.timing.Timing;

/**
 * One case's settings in the model's own terms. Percentages have become shares.
 *
 * @param capitalLeft the share of the baseline's capital that is there at t = 0
 */
record Inputs(
        Economy economy, Computation computation, Timing timing, double capitalLeft, int horizon, int periodsPerYear) {

    /** A rate per period as percent a year. */
    double yearly(double rate) {
        return 100 * Math.expm1(periodsPerYear * Math.log1p(rate));
    }
}

package macrolab.language.contents;

import java.util.List;

/**
 * What the file's first simulation command asks for.
 *
 * @param foresightPeriods the length of a perfect-foresight path; 0 if the file asks for responses
 * @param logs whether responses and moments are in logs
 * @param smoothing of the Hodrick–Prescott filter on moments; 0 for none
 * @param band the shortest and longest cycle that moments keep, in periods; empty for no such filter
 * @param largestStable roots up to this size count as stable
 * @param trustsFormulas whether steady_state_model is taken without a check
 * @param variables those that the command lists
 */
public record Simulation(
        int foresightPeriods,
        int responsePeriods,
        boolean logs,
        double smoothing,
        List<Double> band,
        double largestStable,
        boolean trustsFormulas,
        List<String> variables) {
    public boolean foresight() {
        return foresightPeriods > 0;
    }
}

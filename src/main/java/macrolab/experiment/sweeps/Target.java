package macrolab.experiment.sweeps;

import macrolab.experiment.BadInputException;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;

/** A value that a fit should give one of the baseline's measures. */
public record Target(Measure measure, double value) {
    /** Refuses what a baseline cannot be fitted to. */
    public Target {
        if (measure.comparative()) {
            throw new BadInputException(
                    measure.key() + " compares a reform with the baseline, so it cannot be a target for the baseline.");
        }
        if (!Double.isFinite(value)) {
            throw new BadInputException("The target for " + measure.key() + " is " + value + "; it must be a number.");
        }
    }

    /** As a share of the target or, for a target of zero, in the measure's own units. */
    double miss(Outcome outcome) {
        return (outcome.value(measure.key()) - value) / (value == 0 ? 1 : Math.abs(value));
    }
}

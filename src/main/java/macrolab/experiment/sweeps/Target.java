package macrolab.experiment.sweeps;

import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;

/**
 * A value that a fit should give one of the baseline's measures.
 *
 * @param weight how much its squared relative miss counts
 */
public record Target(Measure measure, double value, double weight) {
    public Target(Measure measure, double value) {
        this(measure, value, 1);
    }

    /** Refuses what a baseline cannot be fitted to. */
    public Target {
        if (measure.comparative()) {
            throw new BadInputException(
                    measure.key() + " compares a reform with the baseline, so it cannot be a target for the baseline.");
        }
        if (!(weight > 0 && weight <= 1e6)) {
            throw new BadInputException(
                    "The weight of " + measure.key() + " is " + weight + "; it must be above 0 and at most a million.");
        }
        if (!Double.isFinite(value)) {
            throw new BadInputException("The target for " + measure.key() + " is " + value + "; it must be a number.");
        }
    }

    String word() {
        return measure.key() + "=" + Format.exact(value) + (weight == 1 ? "" : ":" + Format.exact(weight));
    }

    /** As a share of the target or, for a target of zero, in the measure's own units. */
    double miss(Outcome outcome) {
        return (outcome.value(measure.key()) - value) / (value == 0 ? 1 : Math.abs(value));
    }
}

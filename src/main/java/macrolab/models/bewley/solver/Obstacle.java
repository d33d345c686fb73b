package macrolab.models.bewley.solver;

import macrolab.experiment.FailureCause;

/** The causes of failure that have remedies of their own. */
public enum Obstacle implements FailureCause {
    BEYOND_THE_NATURAL_LIMIT
}

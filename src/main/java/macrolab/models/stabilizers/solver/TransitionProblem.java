package macrolab.models.stabilizers.solver;

import macrolab.models.stabilizers.economy.Impulse;

/**
 * A path under perfect foresight: from one steady state, through an impulse, to the steady state of a linear model.
 * An episode starts where it ends, and a permanent reform has an impulse of size 0.
 */
public record TransitionProblem(SteadyState origin, LinearModel destination, Impulse impulse, boolean lowerBound) {
    TransitionProblem unbounded() {
        return new TransitionProblem(origin, destination, impulse, false);
    }

    public SteadyState end() {
        return destination.steady();
    }

    /** Whether it is an episode under the lower bound. */
    boolean mayFold() {
        return lowerBound && impulse.size() != 0;
    }
}

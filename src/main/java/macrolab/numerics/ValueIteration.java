package macrolab.numerics;

/** Successive approximation, v ← T(v), until the largest relative change is within a tolerance. */
public final class ValueIteration {
    private static final int ITERATION_LIMIT = 100_000;

    private ValueIteration() {}

    /**
     * Finds the optimal policy.
     *
     * @param value any start that is −∞ in just the states with no feasible plan; becomes the value function
     */
    public static Policy solve(
            DynamicProgram program, double[] value, double tolerance, String process, Monitor monitor) {
        Policy policy = new Policy(program.shocks().size(), program.endogenousStates());
        BellmanOperators.onAllStates(program, monitor)
                .iterate(value, policy, tolerance, ITERATION_LIMIT, process, distance -> {});
        return policy;
    }

    /** One step of backward induction: turns the next period's values into this one's, and returns the best choices. */
    public static Policy step(DynamicProgram program, double[] value, Monitor monitor) {
        Policy policy = new Policy(program.shocks().size(), program.endogenousStates());
        BellmanOperators.onAllStates(program, monitor).improve(value, policy);
        return policy;
    }

    /** ‖v − Tv‖ / (1 − β), which no value is further than from the true one, however v was found. */
    public static double errorBound(DynamicProgram program, double[] value, Monitor monitor) {
        double[] image = value.clone();
        step(program, image, monitor);
        return Vectors.largestGap(value, image) / (1 - program.discount());
    }
}

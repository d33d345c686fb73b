package macrolab.numerics;

import java.util.Arrays;

/**
 * The algorithm of Alvarez and Fitzgerald (1992), Appendix II, with their constants and step numbers.
 *
 * <p>T_k(v) follows the best policy for v for k periods. From a start with T(v) ≥ v the iterates rise to the value
 * function. As in the appendix, exogenous states that lead nowhere else are solved first.
 */
public final class ModifiedPolicyIteration {
    /** ε. */
    public static final double TOLERANCE = 1e-9;

    private static final int K = 20;
    private static final int STARTING_PERIODS = 1000;
    private static final int STEP_LIMIT = 1_000_000;

    private ModifiedPolicyIteration() {}

    /**
     * Finds the optimal policy.
     *
     * @param value a guess that is −∞ in just the states with no feasible plan. Its best policy is the "reasonable"
     *     one of step 2, and its values are then discarded. It becomes the value function.
     * @param lowestReward the minimum of F over all feasible choices
     */
    public static Policy solve(
            DynamicProgram program, double[] value, double lowestReward, String process, Monitor monitor) {
        Policy policy = ValueIteration.step(program, value, monitor); // Step 2
        // An exit is worth 0 for ever, so that reward counts in the minimum too.
        double floor = Math.min(lowestReward, 0) / (1 - program.discount());
        Arrays.setAll(value, state -> policy.feasible(state) ? floor : Double.NEGATIVE_INFINITY);
        for (int[] block : program.shocks().classesDownstreamFirst()) {
            BellmanOperators operators = new BellmanOperators(program, block, monitor);
            for (int n = 0; n < STARTING_PERIODS; n++) {
                operators.follow(value, policy); // Step 3
            }
            iterate(operators, value, policy, process, monitor);
        }
        return policy;
    }

    private static void iterate(
            BellmanOperators operators, double[] value, Policy policy, String process, Monitor monitor) {
        double distance = 1;
        for (int steps = 0; steps < STEP_LIMIT; steps += K) {
            Policy previous = policy.copy();
            distance = operators.improve(value, policy); // Step 4
            monitor.iteration(process, distance);
            if (distance <= TOLERANCE) {
                return; // Steps 5 and 11
            }
            for (int period = 1; period < K; period++) {
                operators.follow(value, policy); // Step 6
            }
            if (policy.sameDecisions(previous)) { // Step 7
                while (steps < STEP_LIMIT && operators.follow(value, policy) > TOLERANCE) { // Steps 8 and 9
                    steps++;
                }
            }
        }
        throw new NotConvergedException(process, STEP_LIMIT, distance, TOLERANCE);
    }
}

package macrolab.numerics;

/**
 * A finite, discounted dynamic program, in the form (II.1) of Alvarez and Fitzgerald (1992):
 *
 * <pre>v(x, e) = max over (d, y) of F(d, x, y, e) + β Σ Q(e, e′) v(y, e′)</pre>
 *
 * State (x, e) has index e · {@link #endogenousStates()} + x. A state with no feasible plan has the value −∞.
 */
public interface DynamicProgram {
    /** Q, the chain of the exogenous state e. */
    MarkovChain shocks();

    /** β. */
    double discount();

    int endogenousStates();

    /**
     * Maximises in every state with exogenous state e.
     *
     * @param continuation β Σ Q(e, e′) v(y, e′) for each y
     * @param policy receives the best choices
     * @param best receives the maxima, at the states' indices
     */
    void maximise(int e, double[] continuation, Policy policy, double[] best);

    /** F(d, x, y, e), or −∞ where the choice is not feasible. */
    double reward(int e, int x, int y, int d);

    /** Changes in v are measured against |v|, or against this where |v| is smaller. */
    default double valueScale() {
        return Double.MIN_NORMAL;
    }
}

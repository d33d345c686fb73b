package macrolab.numerics.perturbation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** The first-order solution y(t) = G b(t−1) + R e(t), in deviations from the steady state. */
public final class DecisionRule implements Propagation {
    /** The quick roots have had their say after this many periods. */
    private static final int SETTLED_IN = 20;

    /** After these, a root that counts as a unit root still has a power above one half. */
    private static final int SQUARINGS = 19;

    private final List<Term> states;
    private final double[][] onStates;
    private final double[][] onShocks;
    private final double[][] transition;
    private final double[][] stateImpact;
    private final double[][] expectations;
    private volatile Optional<Powers> powers = Optional.empty();

    /** With E f(t+1) = H b(t), the equations are (B + C H) y(t) = −A b(t−1) − D e(t). */
    DecisionRule(LinearModel model, double[][] expected) {
        int[] backward = model.backward();
        double[][] foreseen = Matrices.times(model.expected(), expected, backward.length);
        double[][] left = Tables.map(model.current(), slope -> -slope);
        for (int equation = 0; equation < left.length; equation++) {
            for (int k = 0; k < backward.length; k++) {
                left[equation][backward[k]] -= foreseen[equation][k];
            }
        }
        double[][] both = Matrices.solve(left, Matrices.beside(model.lagged(), model.impact()));
        double[][] g = Matrices.columns(both, 0, backward.length);
        double[][] r = Matrices.columns(both, backward.length, both[0].length);
        states = model.states();
        onStates = Arrays.copyOf(g, model.variables());
        onShocks = Arrays.copyOf(r, model.variables());
        transition = Matrices.rows(g, backward);
        stateImpact = Matrices.rows(r, backward);
        expectations = Matrices.rows(g, model.forward());
    }

    /** Empty unless the pencil has exactly one stable solution. */
    public static Optional<DecisionRule> of(LinearModel model, Pencil pencil) {
        return pencil.expectations()
                .map(expectations -> new DecisionRule(model, expectations))
                .filter(DecisionRule::finite);
    }

    boolean finite() {
        return Double.isFinite(Matrices.largest(onStates) + Matrices.largest(onShocks));
    }

    /** What the columns of G multiply. */
    public List<Term> states() {
        return states;
    }

    /** G, for the model's own variables. */
    public double[][] onStates() {
        return onStates;
    }

    /** R, likewise. */
    public double[][] onShocks() {
        return onShocks;
    }

    /** The rows of G that carry the states on. */
    double[][] transition() {
        return transition;
    }

    /** The powers of the transition, if they vanish or settle soon. They are kept, since they are asked for twice. */
    Optional<Powers> powers(Monitor monitor) {
        Optional<Powers> known = powers;
        if (known.isEmpty()) {
            known = Powers.of(transition, SQUARINGS, monitor);
            powers = known;
        }
        return known;
    }

    /** The rows of G for the forward-looking variables. */
    double[][] expectations() {
        return expectations;
    }

    /** About how long a disturbance to the states takes to shrink to a share of itself, or to stop shrinking. */
    public int periodsToShrinkTo(double share, int longest) {
        double[] state = Vectors.tabulate(states.size(), k -> 1.0 / (k + 1));
        double largestStep = 0;
        for (int t = 0; t < longest; t++) {
            double[] next = Matrices.apply(transition, state);
            // Steps die out even where a unit root keeps the level.
            double step = Vectors.distance(next, state);
            largestStep = t < SETTLED_IN ? step : Math.max(largestStep, step);
            if (t >= SETTLED_IN && step <= share * largestStep) {
                return t;
            }
            state = next;
        }
        return longest;
    }

    double[][] stateImpact() {
        return stateImpact;
    }

    @Override
    public double[][][] responses(double[][] impulses, int count, int periods, Monitor monitor) {
        double[][][] responses = new double[count][onStates.length][periods];
        // Rows are impulses here, so that the products run along the long side.
        double[][] byImpulse = Matrices.transposed(impulses, count);
        double[][] fromStates = Matrices.beside(
                Matrices.transposed(onStates, states.size()), Matrices.transposed(transition, states.size()));
        int shocks = impulses.length;
        int width = onStates.length + states.size();
        double[][] now = Matrices.times(
                byImpulse,
                Matrices.beside(Matrices.transposed(onShocks, shocks), Matrices.transposed(stateImpact, shocks)),
                width);
        for (int t = 0; t < periods; t++) {
            monitor.checkpoint();
            for (int impulse = 0; impulse < count; impulse++) {
                for (int variable = 0; variable < onStates.length; variable++) {
                    responses[impulse][variable][t] = now[impulse][variable];
                }
            }
            now = Matrices.times(Matrices.columns(now, onStates.length, width), fromStates, width);
        }
        return responses;
    }

    @Override
    public Moments moments(double[][] impulses, int count, Optional<DoubleUnaryOperator> squaredGain, Monitor monitor) {
        return squaredGain
                .map(gain -> Moments.filtered(this, impulses, count, gain, monitor))
                .orElseGet(() -> Moments.of(this, impulses, count, monitor));
    }

    @Override
    public double[][] simulate(double[][] shocks) {
        double[][] path = new double[shocks.length][];
        double[] state = new double[states.size()];
        for (int t = 0; t < path.length; t++) {
            path[t] = Vectors.plus(Matrices.apply(onStates, state), 1, Matrices.apply(onShocks, shocks[t]));
            state = Vectors.plus(Matrices.apply(transition, state), 1, Matrices.apply(stateImpact, shocks[t]));
        }
        return Tables.transposed(path);
    }
}

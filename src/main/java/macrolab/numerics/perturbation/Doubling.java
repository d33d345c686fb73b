package macrolab.numerics.perturbation;

import java.util.Optional;
import java.util.function.Predicate;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/**
 * A faster way than QZ to the rule of a large model. One period links the states and expectations on its two sides:
 *
 * <pre>  b(t) = E b(t−1) + G f(t+1),   f(t) = H b(t−1) + F f(t+1).</pre>
 *
 * Joining two such spans gives one of twice the length, in the same form. If F dies out, the far future has no say and
 * H gives the only rule that can be stable. It is taken if the powers of its transition vanish or settle. Anything less
 * clear is left to QZ.
 */
public final class Doubling {
    /** Below this many states and expectations, QZ is as quick. */
    private static final int WORTH_IT = 60;

    /** A root within 1e-4 of one has not died out after so many. */
    private static final int MOST_DOUBLINGS = 18;

    private static final double DIED_OUT = 1e-9;
    private static final double ACCURATE = 1e-9;

    private Doubling() {}

    public static Optional<DecisionRule> ifQuicker(LinearModel model, double largestStable, Monitor monitor) {
        boolean usualThreshold = Math.abs(largestStable - 1) < 1e-5;
        return model.backward().length + model.forward().length >= WORTH_IT && usualThreshold
                ? solve(model, monitor)
                : Optional.empty();
    }

    static Optional<DecisionRule> solve(LinearModel model, Monitor monitor) {
        int states = model.backward().length;
        int forward = model.forward().length;
        double[][] period = Matrices.solve(
                Tables.map(model.current(), slope -> -slope), Matrices.beside(model.lagged(), model.expected()));
        double[][] e = Matrices.columns(Matrices.rows(period, model.backward()), 0, states);
        double[][] g = Matrices.columns(Matrices.rows(period, model.backward()), states, states + forward);
        double[][] h = Matrices.columns(Matrices.rows(period, model.forward()), 0, states);
        double[][] f = Matrices.columns(Matrices.rows(period, model.forward()), states, states + forward);
        for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
            monitor.checkpoint();
            double left = Matrices.largest(f) * Math.max(1, Matrices.largest(e));
            if (left < DIED_OUT) {
                return Optional.of(new DecisionRule(model, h))
                        .filter(DecisionRule::finite)
                        .filter(confirms(h))
                        .filter(rule -> rule.powers(monitor).isPresent());
            } else if (!Double.isFinite(left)) {
                break;
            }
            // The expectations at the joint, from the states before the first span and the expectations after the
            // second.
            double[][] joint = Matrices.solve(
                    Tables.plus(Matrices.identity(forward), -1, Matrices.times(h, g, forward)),
                    Matrices.beside(Matrices.times(h, e, states), f));
            double[][] fromStates = Matrices.columns(joint, 0, states);
            double[][] fromFuture = Matrices.columns(joint, states, states + forward);
            double[][] carried = Matrices.times(e, g, forward);
            h = Tables.plus(h, 1, Matrices.times(f, fromStates, states));
            g = Tables.plus(g, 1, Matrices.times(carried, fromFuture, forward));
            e = Tables.plus(Matrices.times(e, e, states), 1, Matrices.times(carried, fromStates, states));
            f = Matrices.times(f, fromFuture, forward);
        }
        return Optional.empty();
    }

    /** The rule that follows from some expectations must give them back. */
    private static Predicate<DecisionRule> confirms(double[][] expectations) {
        return rule -> Matrices.largest(Tables.plus(rule.expectations(), -1, expectations))
                <= ACCURATE * Math.max(1, Matrices.largest(expectations));
    }
}

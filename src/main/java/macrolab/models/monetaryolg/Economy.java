package macrolab.models.monetaryolg;

import java.util.function.DoubleUnaryOperator;
import macrolab.numerics.Roots;

/**
 * The young buy money from the old. With u(c) = c^γ and v′(c) = c^−g, real balances b satisfy
 * b u′(e1 − b) = β b′ v′(e2 + b′). The left side is the shadow value of money, and rises with b. The right side rises
 * and then falls, so one b can have two successors, while each b′ has one predecessor.
 */
record Economy(double youngExponent, double oldCurvature, double discount, double youngEndowment, double oldEndowment) {
    private static final double TINY = 1e-200;

    double shadowValue(double b) {
        return youngExponent * b * Math.pow(youngEndowment - b, youngExponent - 1);
    }

    double reward(double next) {
        return discount * next * Math.pow(oldEndowment + next, -oldCurvature);
    }

    /** The b′ at which the reward is highest, among those that the young can afford. */
    double turningPoint() {
        return oldCurvature > 1 ? Math.min(youngEndowment, oldEndowment / (oldCurvature - 1)) : youngEndowment;
    }

    /** The b that comes before a b′. */
    double before(double next) {
        return next <= 0 ? 0 : balancesAt(reward(next));
    }

    double balancesAt(double shadowValue) {
        double most = youngEndowment * (1 - 1e-15);
        return shadowValue(most) <= shadowValue ? most : Roots.between(b -> shadowValue(b) - shadowValue, 0, most);
    }

    /** The successor below the turning point, or the turning point if b is too large to have one. */
    double lower(double b) {
        return successor(b, 0);
    }

    /** The successor above the turning point; likewise, or the young's whole endowment if it would be more. */
    double upper(double b) {
        return successor(b, youngEndowment);
    }

    /** Zero if money can have no lasting value. */
    double steadyState() {
        DoubleUnaryOperator gap = b -> Math.log(shadowValue(b) / reward(b));
        double most = youngEndowment * (1 - 1e-15);
        return gap.applyAsDouble(TINY) >= 0 ? 0 : gap.applyAsDouble(most) <= 0 ? most : Roots.between(gap, TINY, most);
    }

    /** The most that money can be worth in any equilibrium. */
    double largest() {
        return steadyState() <= turningPoint() ? steadyState() : before(turningPoint());
    }

    private double successor(double b, double far) {
        double wanted = b < youngEndowment ? shadowValue(b) : Double.POSITIVE_INFINITY;
        if (wanted >= reward(turningPoint())) {
            return turningPoint();
        }
        return wanted <= reward(far)
                ? far
                : Roots.between(
                        next -> reward(next) - wanted, Math.min(far, turningPoint()), Math.max(far, turningPoint()));
    }
}

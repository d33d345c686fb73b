package macrolab.models.twoagents;

import java.util.Arrays;
import macrolab.experiment.ChainStates;
import macrolab.experiment.Settings;
import macrolab.numerics.FixedPower;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Vectors;

/**
 * Each agent has c + k′ = (1 − δ + r) k + w l, with k′ ≥ 0, and the firm makes A K^α from one unit of labour.
 * The right side is the agent's cash.
 */
final class Economy {
    final double beta;
    final double sigma;
    final MarkovChain chain;
    private final double alpha;
    private final double delta;
    private final double[] productivity;
    private final double[] firstsLabour;
    private final FixedPower power;
    private final FixedPower marginal;
    private final FixedPower inverse;

    Economy(Settings settings) {
        beta = settings.number(Parameters.BETA);
        sigma = settings.number(Parameters.SIGMA);
        alpha = settings.number(Parameters.ALPHA);
        delta = settings.share(Parameters.DELTA);
        chain = ChainStates.chain(settings.get(Parameters.TRANSITIONS));
        productivity = Vectors.from(settings.numbers(Parameters.PRODUCTIVITY), a -> a);
        firstsLabour = Vectors.from(settings.numbers(Parameters.LABOUR), l -> l);
        power = new FixedPower(alpha);
        marginal = new FixedPower(-sigma);
        inverse = new FixedPower(-1 / sigma);
    }

    int states() {
        return chain.size();
    }

    double productivity(int z) {
        return productivity[z];
    }

    /** 1 − δ + r. */
    double grossReturn(int z, double capital) {
        return 1 - delta + alpha * productivity[z] * power.of(capital) / capital;
    }

    /** w l. */
    double earnings(int agent, int z, double capital) {
        return (1 - alpha) * productivity[z] * power.of(capital) * labour(agent, z);
    }

    double labour(int agent, int z) {
        return agent == 0 ? firstsLabour[z] : 1 - firstsLabour[z];
    }

    /** w / ((1 − δ + r) K), which falls as K rises. */
    double wagesOverWealth(int z, double capital) {
        return (1 - alpha) * productivity[z] * power.of(capital) / (grossReturn(z, capital) * capital);
    }

    /** The least that an agent can earn in the next period, in today's goods. */
    double sureEarnings(int agent, int z, double capital) {
        double least = Double.POSITIVE_INFINITY;
        for (int next : chain.successors(z)) {
            least = Math.min(
                    least, labour(agent, next) == 0 ? 0 : earnings(agent, next, capital) / grossReturn(next, capital));
        }
        return least;
    }

    double cash(int agent, int z, double own, double capital) {
        return grossReturn(z, capital) * own + earnings(agent, z, capital);
    }

    double totalCash(int z, double capital) {
        return (1 - delta) * capital + productivity[z] * power.of(capital);
    }

    double marginalUtility(double consumption) {
        return marginal.of(consumption);
    }

    double consumptionAt(double marginalUtility) {
        return inverse.of(marginalUtility);
    }

    /** In the steady state at mean productivity, with full insurance. */
    double risklessCapital() {
        return Math.pow(
                alpha * Vectors.dot(chain.stationary(), productivity) / (1 / beta - 1 + delta), 1 / (1 - alpha));
    }

    /** The capital that the economy could not pass even by saving everything. */
    double mostCapital() {
        return Math.pow(Arrays.stream(productivity).max().orElseThrow() / delta, 1 / (1 - alpha));
    }

    /** The consumption of each agent that the Euler equations ask for, given their saving and a rule for tomorrow. */
    double[] implied(Rule tomorrow, int z, double[] saved) {
        double[] expected = new double[2];
        for (int next : chain.successors(z)) {
            double[] consumption = tomorrow.consumption(next, saved);
            double weight = beta * chain.probability(z, next) * grossReturn(next, saved[0] + saved[1]);
            expected[0] += weight * marginalUtility(consumption[0]);
            expected[1] += weight * marginalUtility(consumption[1]);
        }
        return new double[] {consumptionAt(expected[0]), consumptionAt(expected[1])};
    }

    /** A better guess of each agent's saving: one Newton step on its budget, as if consumption were in proportion to saving plus sure earnings. */
    double[] saving(Rule tomorrow, int z, double[] cash, double[] saved) {
        double[] consumption = implied(tomorrow, z, saved);
        return Vectors.tabulate(2, agent -> {
            double slope = consumption[agent] / (saved[agent] + sureEarnings(agent, z, saved[0] + saved[1]));
            return saved[agent] + (cash[agent] - saved[agent] - consumption[agent]) / (1 + slope);
        });
    }
}

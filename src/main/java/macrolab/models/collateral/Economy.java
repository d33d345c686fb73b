package macrolab.models.collateral;

import macrolab.experiment.ChainStates;
import macrolab.experiment.Settings;
import macrolab.numerics.FixedPower;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Vectors;

/** Preferences, endowments and the collateral rule. */
final class Economy {
    final double beta;
    final double sigma;
    /** k, the value of shares that backs each unit of debt. */
    final double collateral;

    final MarkovChain chain;
    private final double dividendShare;
    private final double[] totals;
    private final double[] firsts;
    private final FixedPower power;

    Economy(Settings settings) {
        beta = settings.number(Parameters.BETA);
        sigma = settings.number(Parameters.SIGMA);
        collateral = settings.number(Parameters.COLLATERAL);
        dividendShare = settings.share(Parameters.DIVIDEND);
        chain = ChainStates.chain(settings.get(Parameters.TRANSITIONS));
        totals = Vectors.from(settings.numbers(Parameters.TOTAL), e -> e);
        firsts = Vectors.from(settings.numbers(Parameters.FIRST), e -> e);
        power = new FixedPower(sigma);
    }

    int states() {
        return totals.length;
    }

    double total(int z) {
        return totals[z];
    }

    double dividend(int z) {
        return dividendShare * totals[z];
    }

    double endowment(int agent, int z) {
        return agent == 0 ? firsts[z] : totals[z] - dividend(z) - firsts[z];
    }

    /** c^σ, the inverse of marginal utility. */
    double weight(double consumption) {
        return power.of(consumption);
    }

    /** Of a share that pays its mean dividend for certain. */
    double risklessPrice() {
        return dividendShare * Vectors.dot(chain.stationary(), totals) / (1 - beta);
    }
}

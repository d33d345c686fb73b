package macrolab.models.twoagents;

import java.util.Arrays;
import java.util.SplittableRandom;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;

/** A simulation under one rule, from equal holdings of the capital that there would be without risk, less its first periods. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record History(int[] shocks, double[][] capital) {
    private static final int BURN_IN = 500;

    static History of(Economy economy, Rule rule, int periods, long seed, Monitor monitor) {
        int[] shocks = economy.chain.path(0, BURN_IN + periods, new SplittableRandom(seed));
        double[][] capital = new double[2][periods];
        double[] held = {economy.risklessCapital() / 2, economy.risklessCapital() / 2};
        for (int t = 0; t < shocks.length; t++) {
            monitor.checkpoint();
            if (t >= BURN_IN) {
                capital[0][t - BURN_IN] = held[0];
                capital[1][t - BURN_IN] = held[1];
            }
            held = saving(economy, rule, shocks[t], held);
        }
        return new History(Arrays.copyOfRange(shocks, BURN_IN, shocks.length), capital);
    }

    static double[] saving(Economy economy, Rule rule, int z, double[] held) {
        double[] consumption = rule.consumption(z, held);
        double total = held[0] + held[1];
        return Vectors.tabulate(2, i -> Math.max(1e-12, economy.cash(i, z, held[i], total) - consumption[i]));
    }

    int length() {
        return shocks.length;
    }

    int shock(int t) {
        return shocks[t];
    }

    double total(int t) {
        return capital[0][t] + capital[1][t];
    }
}

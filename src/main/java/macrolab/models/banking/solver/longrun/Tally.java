package macrolab.models.banking.solver.longrun;

import macrolab.numerics.Vectors;

/** An amount by shock and slot, to be summed over many populations. Most amounts are zero over long stretches. */
public final class Tally {
    private final double[][] amount;
    private final int[] from;
    private final int[] to;

    public Tally(double[][] amount) {
        this.amount = amount;
        from = new int[amount.length];
        to = new int[amount.length];
        for (int e = 0; e < amount.length; e++) {
            for (int slot = 0; slot < amount[e].length; slot++) {
                if (amount[e][slot] != 0) {
                    // Whole fours, which are what a dot product adds up fastest.
                    from[e] = to[e] == 0 ? slot / 4 * 4 : from[e];
                    to[e] = Math.min(slot / 4 * 4 + 4, amount[e].length);
                }
            }
        }
    }

    double total(int e, double[] mass) {
        return Vectors.dot(mass, amount[e], from[e], to[e]);
    }
}

package macrolab.models.lifecycle.solver.households;

import java.util.List;
import macrolab.numerics.Vectors;

/** A sum for each {@link Total}. */
@SuppressWarnings("EnumOrdinal") // It is only a place in the array.
public final class Totals {
    private final double[] sums = new double[Total.values().length];

    public double of(Total total) {
        return sums[total.ordinal()];
    }

    public double perHousehold(Total total) {
        return of(total) / of(Total.HOUSEHOLDS);
    }

    /** Deposits less loans. */
    public double nominal() {
        return of(Total.DEPOSITS) - of(Total.LOANS);
    }

    public double netWorth() {
        return nominal() + of(Total.BUSINESS) + of(Total.HOUSING);
    }

    public void add(Totals others) {
        Vectors.addScaled(sums, 1, others.sums);
    }

    void add(Total total, double amount) {
        sums[total.ordinal()] += amount;
    }

    public static Totals sum(List<Totals> parts) {
        Totals whole = new Totals();
        parts.forEach(whole::add);
        return whole;
    }
}

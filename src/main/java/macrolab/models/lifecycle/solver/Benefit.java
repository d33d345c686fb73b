package macrolab.models.lifecycle.solver;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import macrolab.numerics.Vectors;

/** What a reform is worth to a group of households. Its sums are in goods, for each household of the whole economy. */
@SuppressWarnings("EnumOrdinal") // It is only a place in the array.
public final class Benefit {
    private static final int CAUSES = Cause.values().length;

    private final double[] byCause = new double[CAUSES];
    private double households;
    private double wealth;
    private double income;
    private double revaluation;
    private double gainers;

    /**
     * One household's lot.
     *
     * @param wealth W, with its expected income
     * @param income of a year, after tax
     * @param byCause in the order of {@link Cause}
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Lot(double wealth, double income, double revaluation, double[] byCause, boolean gains) {}

    void add(double mass, Lot lot) {
        households += mass;
        wealth += mass * lot.wealth();
        income += mass * lot.income();
        revaluation += mass * lot.revaluation();
        gainers += lot.gains() ? mass : 0;
        Vectors.addScaled(byCause, mass, lot.byCause());
    }

    void add(double share, Benefit other) {
        households += share * other.households;
        wealth += share * other.wealth;
        income += share * other.income;
        revaluation += share * other.revaluation;
        gainers += share * other.gainers;
        Vectors.addScaled(byCause, share, other.byCause);
    }

    static Benefit sum(Stream<Benefit> parts) {
        Benefit whole = new Benefit();
        parts.forEachOrdered(part -> whole.add(1, part));
        return whole;
    }

    public double households() {
        return households;
    }

    /** For each household of the group. */
    public double gain() {
        return Vectors.sum(byCause) / households;
    }

    /** For each household of the group. */
    public double gain(Cause cause) {
        return byCause[cause.ordinal()] / households;
    }

    /** The goods that the night itself brings each household, as against what they are worth to it. */
    public double revaluation() {
        return revaluation / households;
    }

    /** An amount for each household as a share of its wealth W, which is the paper's measure. */
    public double ofWealth(double goods) {
        return goods * households / wealth;
    }

    /** An amount for each household as a share of its income in a year. */
    public double ofIncome(double goods) {
        return goods * households / income;
    }

    public double shareGaining() {
        return gainers / households;
    }

    /** The cause that does most in the direction of the whole. */
    public Cause mainCause() {
        return Collections.max(
                List.of(Cause.values()), Comparator.comparingDouble(cause -> gain(cause) * Math.signum(gain())));
    }
}

package macrolab.models.health.economy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One kind of newborn. It stands for a stretch of endowments, in poverty lines.
 *
 * @param share of all newborns
 */
public record Birth(int bracket, boolean highRisk, double from, double to, double share) {
    static final int POOR_BRACKETS = 6;
    public static final int BRACKETS = 18;

    public static List<Birth> all(Economy.People people) {
        List<Birth> births = new ArrayList<>();
        int others = BRACKETS - POOR_BRACKETS;
        IntToDoubleFunction edge = k -> k <= POOR_BRACKETS
                ? (double) k / POOR_BRACKETS
                : 1 + (people.topEndowment() - 1) * (k - POOR_BRACKETS) / others;
        for (boolean highRisk : List.of(false, true)) {
            double ofType = highRisk ? people.highRiskShare() : 1 - people.highRiskShare();
            for (int k = 0; k < BRACKETS; k++) {
                double share =
                        k < POOR_BRACKETS ? people.poorShare() / POOR_BRACKETS : (1 - people.poorShare()) / others;
                births.add(new Birth(k, highRisk, edge.applyAsDouble(k), edge.applyAsDouble(k + 1), share * ofType));
            }
        }
        return births;
    }

    public double endowment() {
        return (from + to) / 2;
    }

    public boolean poor() {
        return bracket < POOR_BRACKETS;
    }

    /** The part of the stretch at or below a limit. */
    public double partBelow(double limit) {
        return Math.max(0, Math.min(1, (limit - from) / (to - from)));
    }
}

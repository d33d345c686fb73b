package macrolab.models.lifecycle.solver;

import java.util.List;
import macrolab.models.lifecycle.economy.Ages;

/**
 * Who gains from a reform, among those alive in year 0.
 *
 * @param byAge in the bands of {@link Ages#BANDS}
 * @param byTenure in the order of {@link Tenure}
 * @param byEarnings by last year's e, from the lowest
 * @param byWealth in fifths by last year's net worth
 */
public record Welfare(
        Benefit overall,
        List<Benefit> byAge,
        List<Benefit> byTenure,
        List<Benefit> byEarnings,
        List<Benefit> byWealth) {
    public Benefit of(Tenure tenure) {
        return byTenure.get(List.of(Tenure.values()).indexOf(tenure));
    }
}

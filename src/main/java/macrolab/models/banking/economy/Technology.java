package macrolab.models.banking.economy;

import java.util.Collections;
import java.util.List;

/**
 * What banking, housing and work cost and yield.
 *
 * @param depositCost η_D
 * @param loanCost η_L
 * @param maintenance μ
 * @param rentalCost γ
 * @param resaleShare φ
 * @param wages w(s) for each living state; a state with no wage is retirement
 * @param productivity the factor on wages in each aggregate state
 * @param houseSizes the set K, starting with 0
 */
public record Technology(
        double depositCost,
        double loanCost,
        double maintenance,
        double rentalCost,
        double resaleShare,
        List<Double> wages,
        List<Double> productivity,
        List<Double> houseSizes) {

    /** w(s, z). */
    public double wage(int s, int z) {
        return wages.get(s) * productivity.get(z);
    }

    public boolean retired(int s) {
        return wages.get(s) == 0;
    }

    public double largestHouse() {
        return houseSizes.get(houseSizes.size() - 1);
    }

    /** What the national accounts impute to a unit of owned housing: section 4.5 sets γ to twice this. */
    double imputedRent() {
        return rentalCost / 2;
    }

    /** Names a living state by its wage, where that says something. */
    public static String stateName(List<Double> wages, int s) {
        List<Double> working = wages.stream().filter(wage -> wage > 0).toList();
        double wage = wages.get(s);
        if (wage == 0) {
            return wages.size() - working.size() == 1 ? "Retired" : "Retired " + (s + 1);
        }
        if (working.size() == 2 && !working.get(0).equals(working.get(1))) {
            return wage == Collections.max(working) ? "High wage" : "Low wage";
        }
        return working.size() == 1 ? "Working" : "Working " + (s + 1);
    }
}

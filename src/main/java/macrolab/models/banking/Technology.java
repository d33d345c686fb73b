package macrolab.models.banking;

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
record Technology(
        double depositCost,
        double loanCost,
        double maintenance,
        double rentalCost,
        double resaleShare,
        List<Double> wages,
        List<Double> productivity,
        List<Double> houseSizes) {

    /** w(s, z). */
    double wage(int s, int z) {
        return wages.get(s) * productivity.get(z);
    }

    boolean retired(int s) {
        return wages.get(s) == 0;
    }

    double largestHouse() {
        return houseSizes.get(houseSizes.size() - 1);
    }

    /** What the national accounts impute to a unit of owned housing: section 4.5 sets γ to twice this. */
    double imputedRent() {
        return rentalCost / 2;
    }
}

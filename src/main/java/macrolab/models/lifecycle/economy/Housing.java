package macrolab.models.lifecycle.economy;

import java.util.List;

/**
 * The homes on offer. Home 0 is rented, and the others are the houses for sale.
 *
 * @param maintenance μ
 * @param resaleShare φ
 */
public record Housing(List<Double> sizes, double rent, double maintenance, double resaleShare) {
    public int homes() {
        return sizes.size() + 1;
    }

    /** k. */
    public double house(int home) {
        return home == 0 ? 0 : sizes.get(home - 1);
    }

    /** [k′ ≠ k] (k′ − φ k). */
    public double purchase(int from, int to) {
        return from == to ? 0 : house(to) - resaleShare * house(from);
    }
}

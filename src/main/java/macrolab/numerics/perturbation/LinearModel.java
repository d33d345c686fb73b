package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Linearised equations with one lag and one lead: A b(t−1) + B y(t) + C E f(t+1) + D e(t) = 0, where b are the
 * entries of y that have a lag and f those that have a lead. Longer lags and leads, and lagged shocks, become further
 * entries of y, after the model's own variables.
 */
public final class LinearModel {
    private final int variables;
    private final List<Term> meanings = new ArrayList<>();
    private final Map<Term, Integer> places = new HashMap<>();
    private final List<Map<Term, Double>> rows = new ArrayList<>();
    private final int[] backward;
    private final int[] forward;
    private final double[][] lagged;
    private final double[][] current;
    private final double[][] expected;
    private final double[][] impact;

    /** @param equations for each equation, its slope in each term */
    public LinearModel(List<Map<Term, Double>> equations, int shocks) {
        variables = equations.size();
        for (int variable = 0; variable < variables; variable++) {
            places.put(new Term(false, variable, 0), variable);
            meanings.add(new Term(false, variable, 0));
            rows.add(new HashMap<>());
        }
        for (int equation = 0; equation < variables; equation++) {
            Map<Term, Double> row = rows.get(equation);
            double largest = equations.get(equation).values().stream()
                    .mapToDouble(Math::abs)
                    .max()
                    .orElse(1);
            equations.get(equation).forEach((term, slope) -> {
                // A shock that is still to come is expected to be zero.
                if (slope != 0 && !(term.shock() && term.lead() > 0)) {
                    row.put(withinOnePeriod(term), slope / largest);
                }
            });
        }
        backward = entriesAt(-1);
        forward = entriesAt(1);
        lagged = new double[size()][backward.length];
        current = new double[size()][size()];
        expected = new double[size()][forward.length];
        impact = new double[size()][shocks];
        for (int equation = 0; equation < size(); equation++) {
            fill(equation);
        }
    }

    /** The same term, as an entry of y at t − 1, t or t + 1, or as a shock at t. */
    private Term withinOnePeriod(Term term) {
        int step = Integer.signum(term.lead());
        return step == 0 ? term : new Term(false, place(term.at(term.lead() - step)), step);
    }

    /** The entry of y that equals a term. A new entry comes with the equation that says so. */
    private int place(Term term) {
        Integer known = places.get(term);
        if (known != null) {
            return known;
        }
        Term definition = withinOnePeriod(term);
        int place = meanings.size();
        places.put(term, place);
        meanings.add(term);
        rows.add(Map.of(new Term(false, place, 0), 1.0, definition, -1.0));
        return place;
    }

    private int[] entriesAt(int lead) {
        return rows.stream()
                .flatMap(row -> row.keySet().stream())
                .filter(term -> term.lead() == lead)
                .mapToInt(Term::index)
                .distinct()
                .sorted()
                .toArray();
    }

    private void fill(int equation) {
        rows.get(equation).forEach((term, slope) -> {
            if (term.shock()) {
                impact[equation][term.index()] = slope;
            } else if (term.lead() < 0) {
                lagged[equation][Arrays.binarySearch(backward, term.index())] = slope;
            } else if (term.lead() > 0) {
                expected[equation][Arrays.binarySearch(forward, term.index())] = slope;
            } else {
                current[equation][term.index()] = slope;
            }
        });
    }

    /** The model's own variables, which come first in y. */
    public int variables() {
        return variables;
    }

    /** What each entry of b(t−1) is, dated from t. */
    public List<Term> states() {
        return Arrays.stream(backward)
                .mapToObj(meanings::get)
                .map(term -> term.at(term.lead() - 1))
                .toList();
    }

    public int forwardLooking() {
        return forward.length;
    }

    int size() {
        return meanings.size();
    }

    int[] backward() {
        return backward;
    }

    int[] forward() {
        return forward;
    }

    /** A. */
    double[][] lagged() {
        return lagged;
    }

    /** B. */
    double[][] current() {
        return current;
    }

    /** C. */
    double[][] expected() {
        return expected;
    }

    /** D. */
    double[][] impact() {
        return impact;
    }
}

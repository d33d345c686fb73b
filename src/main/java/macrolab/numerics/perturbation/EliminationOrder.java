package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The order in which to eliminate a period's unknowns, so that a stacked system stays sparse. It plays the elimination
 * of a few periods through on the pattern of entries alone, always taking the unknown that fills in least (Markowitz
 * 1957), and keeps the order of the last.
 */
public final class EliminationOrder {
    private static final int PERIODS_PLAYED = 3;

    private EliminationOrder() {}

    /**
     * Where each variable should stand among a period's unknowns.
     *
     * @param equations the dated variables of each equation
     */
    public static int[] places(List<List<Term>> equations) {
        int size = equations.size();
        int longestLag = Math.max(
                0,
                equations.stream()
                        .flatMap(List::stream)
                        .mapToInt(term -> -term.lead())
                        .max()
                        .orElse(0));
        List<BitSet> rows = new ArrayList<>();
        for (int t = 0; t < PERIODS_PLAYED + longestLag; t++) {
            for (List<Term> equation : equations) {
                BitSet row = new BitSet();
                for (Term term : equation) {
                    if (t + term.lead() >= 0) {
                        row.set((t + term.lead()) * size + term.index());
                    }
                }
                rows.add(row);
            }
        }
        int[] places = new int[size];
        for (int t = 0; t < PERIODS_PLAYED; t++) {
            int first = t * size;
            List<BitSet> open = new ArrayList<>(rows.stream()
                    .filter(row -> !row.get(first, first + size).isEmpty())
                    .toList());
            BitSet left = new BitSet();
            left.set(0, size);
            for (int place = 0; place < size; place++) {
                int variable = cheapest(open, first, left, size);
                eliminate(open, first + variable);
                left.clear(variable);
                places[variable] = place;
            }
        }
        return places;
    }

    private static int cheapest(List<BitSet> rows, int first, BitSet left, int size) {
        int[] count = new int[size];
        int[] shortest = new int[size];
        for (BitSet row : rows) {
            int length = row.cardinality();
            for (int column = row.nextSetBit(first);
                    column >= 0 && column < first + size;
                    column = row.nextSetBit(column + 1)) {
                int variable = column - first;
                shortest[variable] = count[variable]++ == 0 ? length : Math.min(shortest[variable], length);
            }
        }
        int best = left.nextSetBit(0);
        for (int variable = best; variable >= 0; variable = left.nextSetBit(variable + 1)) {
            if ((count[variable] - 1L) * (shortest[variable] - 1) < (count[best] - 1L) * (shortest[best] - 1)) {
                best = variable;
            }
        }
        return best;
    }

    /** The shortest row with the column is the pivot, and is left empty. */
    private static void eliminate(List<BitSet> rows, int column) {
        List<BitSet> having = rows.stream().filter(row -> row.get(column)).toList();
        having.stream().min(Comparator.comparingInt(BitSet::cardinality)).ifPresent(pivot -> {
            for (BitSet row : having) {
                row.or(pivot);
                row.clear(column);
            }
            pivot.clear();
        });
    }
}

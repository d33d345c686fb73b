package macrolab.models.equations.economy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The paths that a case draws, all known in the first period.
 *
 * @param shocks the values of some shocks, by their index
 */
public record Plan(Map<Integer, List<Double>> shocks, List<Hold> holds) {
    public static final Plan NONE = new Plan(Map.of(), List.of());

    /** A variable's levels from the first period, and the shock that is to bring them about. */
    public record Hold(int variable, int shock, List<Double> levels) {}

    public boolean isEmpty() {
        return shocks.isEmpty() && holds.isEmpty();
    }

    /** The periods that the longest path has. */
    public int length() {
        return Stream.concat(shocks.values().stream(), holds.stream().map(Hold::levels))
                .mapToInt(List::size)
                .max()
                .orElse(0);
    }
}

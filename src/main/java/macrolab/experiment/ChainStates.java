package macrolab.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Vectors;

/**
 * The states of a Markov chain that is entered as a list of levels and a matrix. A new state starts as a twin of the
 * last.
 *
 * @param name what one state is called before its number, such as "Skill"
 */
public record ChainStates(String noun, String name, int limit, String levelsKey, String matrixKey)
        implements Dimension {
    @Override
    public int size(Settings settings) {
        return value(settings, matrixKey).items().size();
    }

    @Override
    public String label(Settings settings, int index) {
        return name + " " + (index + 1);
    }

    @Override
    public Map<String, Value> grown(Settings settings) {
        return resized(settings, Resizing.twinning(size(settings) - 1));
    }

    @Override
    public Map<String, Value> shrunk(Settings settings) {
        return resized(settings, Resizing.merging(size(settings) - 1, size(settings) - 2));
    }

    /** The chain of a valid matrix. Its rows may miss 1 by a rounding error, which would leak households. */
    public static MarkovChain chain(Value matrix) {
        return new MarkovChain(matrix.items().stream()
                .map(row ->
                        row.numbers().stream().mapToDouble(Double::doubleValue).toArray())
                .map(row -> Vectors.times(1 / Vectors.sum(row), row))
                .toArray(double[][]::new));
    }

    /** A matrix whose long run depends on where it starts. */
    public static Optional<Problem> unmixed(String matrixKey, Settings settings) {
        return Optional.of(new Problem(
                        0,
                        matrixKey,
                        List.of(),
                        matrixKey
                                + " splits households into groups that never mix, so their shares are not determined;"
                                + " some state must be reachable from every other."))
                .filter(any -> !chain(value(settings, matrixKey)).hasOneLongRun());
    }

    /** A list and a matrix of different sizes. */
    public Optional<Problem> mismatched(Settings settings) {
        int levels = value(settings, levelsKey).items().size();
        return Optional.of(new Problem(
                        0,
                        levelsKey,
                        List.of(),
                        levelsKey + " has " + Format.plural(levels, "level") + ", but " + matrixKey + " has "
                                + Format.plural(size(settings), "row") + "; there must be one level for each row."))
                .filter(any -> levels != size(settings));
    }

    private Map<String, Value> resized(Settings settings, Resizing resizing) {
        return Map.of(
                levelsKey,
                resizing.entries(value(settings, levelsKey)),
                matrixKey,
                resizing.transitions(value(settings, matrixKey)));
    }

    private static Value value(Settings settings, String key) {
        return requireNonNull(settings.values().get(key));
    }
}

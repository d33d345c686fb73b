package macrolab.experiment;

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
        return settings.at(matrixKey).items().size();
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
        String message =
                matrixKey + " splits households into groups that never mix, so their shares are not determined;"
                        + " some state must be reachable from every other.";
        return chain(settings.at(matrixKey)).hasOneLongRun()
                ? Optional.empty()
                : Optional.of(new Problem(0, matrixKey, List.of(), message));
    }

    /** A list and a matrix of different sizes. */
    public Optional<Problem> mismatched(Settings settings) {
        int levels = settings.at(levelsKey).items().size();
        String message = levelsKey + " has " + Format.plural(levels, "level") + ", but " + matrixKey + " has "
                + Format.plural(size(settings), "row") + "; there must be one level for each row.";
        return levels == size(settings) ? Optional.empty() : Optional.of(new Problem(0, levelsKey, List.of(), message));
    }

    private Map<String, Value> resized(Settings settings, Resizing resizing) {
        return new Settings(Map.of(levelsKey, resizing.entries(settings.at(levelsKey))))
                .with(matrixKey, resizing.transitions(settings.at(matrixKey)))
                .values();
    }
}

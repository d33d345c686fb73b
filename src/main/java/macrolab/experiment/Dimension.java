package macrolab.experiment;

import java.util.List;
import java.util.Map;

/** Something an economy has several of, such as household states, which gives lists and matrices their entries. */
public interface Dimension {
    /** One of them, such as "household state". */
    String noun();

    /** The most there may be. */
    int limit();

    /** Whether states can be added and removed. */
    default boolean resizable() {
        return true;
    }

    /** How many there are in settings whose values each have the right form. */
    int size(Settings settings);

    /** A short name for one entry. */
    String label(Settings settings, int index);

    /** Where those who leave by a matrix's extra last state are replaced, as shares by state; empty if nobody leaves. */
    default List<Double> entrants(Settings settings) {
        return List.of();
    }

    /** The values that change when one is added, chosen so that the settings stay valid. */
    Map<String, Value> grown(Settings settings);

    /** The index of the one that {@link #shrunk} takes away. */
    default int removed(Settings settings) {
        return size(settings) - 1;
    }

    /** The values that change when one is taken away. */
    Map<String, Value> shrunk(Settings settings);
}

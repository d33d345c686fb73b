package macrolab.experiment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Adds a twin of one state to lists and matrices, or merges one state into another. Probabilities keep their sums. */
public final class Resizing {
    private static final int TWIN = -1;

    private final int state;
    private final int heir;

    private Resizing(int state, int heir) {
        this.state = state;
        this.heir = heir;
    }

    /** The twins share the state's probability equally, so the economy stays the same until one is edited. */
    public static Resizing twinning(int state) {
        return new Resizing(state, TWIN);
    }

    /** The heir takes over the probability of the state that goes. */
    public static Resizing merging(int state, int heir) {
        return new Resizing(state, heir);
    }

    /** A list with one entry for each state. */
    public Value entries(Value list) {
        List<Value> items = new ArrayList<>(list.items());
        if (heir == TWIN) {
            items.add(state, items.get(state));
        } else {
            items.remove(state);
        }
        return new Value.Array(items);
    }

    /** Resizes a list by state. One value for all states stays as it is. */
    public Value oneOrEach(Value value) {
        return value.items().size() > 1 ? entries(value) : value;
    }

    public Value shares(Value list) {
        BigDecimal share = BigDecimal.valueOf(list.items().get(state).number());
        if (heir == TWIN) {
            return entries(list.with(List.of(state), Value.of(share.doubleValue() / 2)));
        }
        // In decimal, so that 0.1 and 0.2 make 0.3.
        double merged =
                share.add(BigDecimal.valueOf(list.items().get(heir).number())).doubleValue();
        return entries(list.with(List.of(heir), Value.of(Math.min(merged, 1))));
    }

    /** A transition matrix, or a list of them. */
    public Value transitions(Value matrix) {
        if (matrix.depth() == 3) {
            return new Value.Array(
                    matrix.items().stream().map(this::transitions).toList());
        }
        return entries(new Value.Array(matrix.items().stream().map(this::shares).toList()));
    }
}

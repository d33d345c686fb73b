package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Comparison;
import macrolab.experiment.Replication;

/** Collects the figures that one table or section of a paper prints, beside ours. */
public final class Printed {
    private final String source;
    private final List<Comparison> rows = new ArrayList<>();

    public Printed(String source) {
        this.source = source;
    }

    /**
     * Adds a figure.
     *
     * @param cause what is known about a gap, should there be one
     */
    public Printed row(String label, String printed, double computed, String cause) {
        rows.add(new Comparison(source, label, printed, computed, cause));
        return this;
    }

    /**
     * Ends the list.
     *
     * @param note how the source was read
     */
    public Replication noted(String note) {
        return new Replication(rows, Map.of(source, note));
    }
}

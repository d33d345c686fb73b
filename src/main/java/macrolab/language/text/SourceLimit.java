package macrolab.language.text;

import macrolab.experiment.Format;

/** How large a model file may be. Each limit is several times what the largest published files need. */
public enum SourceLimit {
    CHARACTERS(2_000_000, "characters, with the files that it includes"),
    EXPANDED_CHARACTERS(5_000_000, "characters once its macros are expanded"),
    MACRO_STEPS(2_000_000, "steps of macro expansion"),
    MACRO_ITEMS(100_000, "items or characters in one macro value"),
    NESTING(100, "levels of brackets, macro directives or macro calls"),
    OPERATIONS_IN_A_ROW(2_000, "operations in one chain"),
    OPERATIONS(2_000_000, "operations in its equations"),
    INCLUDES(200, "included files"),
    VARIABLES(2_000, "variables, counting one more for each lead or lag beyond the first"),
    SHOCKS(1_000, "shocks"),
    PARAMETERS(10_000, "parameters"),
    LEAD(200, "periods in a lead or a lag"),
    PERIODS(50_000, "periods in a path");

    private final int most;
    private final String counted;

    SourceLimit(int most, String counted) {
        this.most = most;
        this.counted = counted;
    }

    public int most() {
        return most;
    }

    /** Refuses a count that is over the limit. */
    public void check(double count, Span where) {
        if (!(count <= most)) {
            throw new SourceException(
                    where, "A model file may have at most " + Format.count(most) + " " + counted + ".");
        }
    }
}

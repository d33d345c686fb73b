package macrolab.models.hank;

import macrolab.experiment.exhibits.Numbers;

/** What is followed after a shock, in the order of {@link Equations}. */
enum Variable {
    OUTPUT("output", "Output", "% of output", 1),
    INFLATION("inflation", "Inflation", "points a year", 4),
    NOMINAL_RATE("nominalRate", "Nominal rate", "points a year", 4),
    REAL_RATE("realRate", "Real rate", "points a year", 4),
    INCOME("income", "Income after tax", "% of output", 1),
    CONSUMPTION("consumption", "Consumption", "% of output", 1),
    DEBT("debt", "Public debt", "% of annual output", 0.25);

    final String key;
    final String label;
    final String unit;
    private final double scale;

    Variable(String key, String label, String unit, double scale) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.scale = scale;
    }

    @SuppressWarnings("EnumOrdinal") // The order is the equations'.
    Numbers in(double[] changes) {
        return Numbers.tabulate(
                changes.length / Equations.COUNT, t -> scale * changes[t * Equations.COUNT + ordinal()]);
    }
}

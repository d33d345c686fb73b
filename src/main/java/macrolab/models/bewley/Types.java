package macrolab.models.bewley;

import java.util.Map;
import macrolab.experiment.Dimension;
import macrolab.experiment.Parameter;
import macrolab.experiment.Resizing;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.models.bewley.report.Measures;

/** Permanent types of household. With one type their lists are empty. */
record Types(Parameter discountFactor) implements Dimension {
    static final String DISCOUNT_FACTORS = "typeDiscountFactors";
    static final String SHARES = "typeShares";

    @Override
    public String noun() {
        return "permanent type";
    }

    @Override
    public int limit() {
        return Measures.MOST_TYPES;
    }

    @Override
    public int size(Settings settings) {
        return Math.max(1, list(settings, DISCOUNT_FACTORS).items().size());
    }

    @Override
    public String label(Settings settings, int index) {
        return "Type " + (index + 1);
    }

    @Override
    public Map<String, Value> grown(Settings settings) {
        boolean first = list(settings, DISCOUNT_FACTORS).items().isEmpty();
        Resizing twin = Resizing.twinning(size(settings) - 1);
        return Map.of(
                DISCOUNT_FACTORS,
                twin.entries(first ? Value.list(settings.number(discountFactor)) : list(settings, DISCOUNT_FACTORS)),
                SHARES,
                twin.shares(first ? Value.list(1) : list(settings, SHARES)));
    }

    @Override
    public Map<String, Value> shrunk(Settings settings) {
        int size = size(settings);
        Resizing merge = Resizing.merging(size - 1, size - 2);
        return size == 2
                ? Map.of(DISCOUNT_FACTORS, Value.list(), SHARES, Value.list())
                : Map.of(
                        DISCOUNT_FACTORS,
                        merge.entries(list(settings, DISCOUNT_FACTORS)),
                        SHARES,
                        merge.shares(list(settings, SHARES)));
    }

    static boolean given(Settings settings) {
        return !list(settings, DISCOUNT_FACTORS).items().isEmpty();
    }

    private static Value list(Settings settings, String key) {
        return settings.values().getOrDefault(key, Value.list());
    }
}

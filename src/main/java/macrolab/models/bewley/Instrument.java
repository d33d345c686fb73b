package macrolab.models.bewley;

import java.util.Arrays;

/** What the government can adjust to balance its budget. Each word is also the key of a parameter and of a value. */
enum Instrument {
    TRANSFER("transfer", "Transfer", false),
    LABOUR_TAX("labourTax", "Labour tax", true),
    CAPITAL_TAX("capitalTax", "Capital tax", true),
    PURCHASES("purchases", "Purchases", false);

    private final String key;
    private final String label;
    private final boolean rate;

    Instrument(String key, String label, boolean rate) {
        this.key = key;
        this.label = label;
        this.rate = rate;
    }

    static Instrument named(String key) {
        return Arrays.stream(values())
                .filter(instrument -> instrument.key.equals(key))
                .findFirst()
                .orElseThrow();
    }

    String key() {
        return key;
    }

    String label() {
        return label;
    }

    String unit() {
        return rate ? "%" : "goods a period";
    }

    /** In its unit. */
    double shown(Fiscal fiscal) {
        return (rate ? 100 : 1) * fiscal.of(this);
    }
}

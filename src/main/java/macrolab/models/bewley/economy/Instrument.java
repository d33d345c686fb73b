package macrolab.models.bewley.economy;

import java.util.Arrays;

/** What the government can adjust to balance its budget. Each word is also the key of a parameter and of a value. */
public enum Instrument {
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

    public static Instrument named(String key) {
        return Arrays.stream(values())
                .filter(instrument -> instrument.key.equals(key))
                .findFirst()
                .orElseThrow();
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return rate ? "%" : "goods a period";
    }

    /** In its unit. */
    public double shown(Fiscal fiscal) {
        return (rate ? 100 : 1) * fiscal.of(this);
    }
}

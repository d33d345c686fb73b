package macrolab.models.stabilizers.economy;

import java.util.List;

/** The exogenous variables, each a deviation from the steady state: ln a, ε, ln(μ_t/μ) and ω. */
public enum Shock {
    PRODUCTIVITY(0, "productivity", "Productivity"),
    MONETARY(1, "monetary", "Monetary"),
    MARKUP(2, "markup", "Markup"),
    /** A rise in everyone's patience. It happens only in an episode. */
    THRIFT(3, "thrift", "Thrift");

    /** Those that drive the business cycle. */
    public static final List<Shock> CYCLICAL = List.of(PRODUCTIVITY, MONETARY, MARKUP);

    /** The place of extra purchases, in goods, which come only on top of an episode. */
    public static final int STIMULUS = 4;

    public static final int COUNT = 5;

    private final int index;
    private final String key;
    private final String label;

    Shock(int index, String key, String label) {
        this.index = index;
        this.key = key;
        this.label = label;
    }

    /** Its place in an array of all the shocks. */
    public int index() {
        return index;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}

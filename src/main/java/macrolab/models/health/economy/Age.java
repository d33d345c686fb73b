package macrolab.models.health.economy;

/** The three periods of a life. */
public enum Age {
    YOUNG(0, "young", "25–44"),
    MIDDLE(1, "middle", "45–64"),
    OLD(2, "old", "65–84");

    private final int index;
    private final String key;
    private final String years;

    Age(int index, String key, String years) {
        this.index = index;
        this.key = key;
        this.years = years;
    }

    /** The periods lived before it. */
    public int index() {
        return index;
    }

    public String key() {
        return key;
    }

    public String years() {
        return years;
    }

    public boolean works() {
        return this != OLD;
    }
}

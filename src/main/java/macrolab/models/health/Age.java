package macrolab.models.health;

/** The three periods of a life. */
enum Age {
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
    int index() {
        return index;
    }

    String key() {
        return key;
    }

    String years() {
        return years;
    }

    boolean works() {
        return this != OLD;
    }
}

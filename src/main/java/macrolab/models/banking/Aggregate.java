package macrolab.models.banking;

import java.util.Locale;

/** The economy-wide quantities that are followed through time. */
enum Aggregate {
    G("g", "Government spending"),
    GNP("gnp", "GNP"),
    EMPLOYMENT("employment", "Employment"),
    DEPOSITS("deposits", "Deposits"),
    LOANS("loans", "Loans"),
    HOUSING("housing", "Housing");

    private final String key;
    private final String label;

    Aggregate(String key, String label) {
        this.key = key;
        this.label = label;
    }

    String key() {
        return key;
    }

    String label() {
        return label;
    }

    String inSentence() {
        return this == GNP ? label : label.toLowerCase(Locale.ROOT);
    }

    /** One household's part in it. For g, the houses of estates come on top. */
    double of(Decision decision) {
        return switch (this) {
            case G -> decision.surplus();
            case GNP -> decision.gnp();
            case EMPLOYMENT -> decision.work();
            case DEPOSITS -> decision.deposits();
            case LOANS -> decision.loans();
            case HOUSING -> decision.nextHouse();
        };
    }

    /** The unit that charts show it in. */
    String unit() {
        return switch (this) {
            case G, GNP -> "% of baseline GNP";
            case EMPLOYMENT -> "% of households";
            case DEPOSITS, LOANS, HOUSING -> "% of baseline annual GNP";
        };
    }

    /** Turns an amount per head into that unit. */
    double toUnit(LongRun baseline) {
        return switch (this) {
            case G, GNP -> 100 / baseline.gnp();
            case EMPLOYMENT -> 100;
            case DEPOSITS, LOANS, HOUSING -> 100 / baseline.annualGnp();
        };
    }
}

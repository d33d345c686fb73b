package macrolab.models.banking.solver.longrun;

import java.util.Locale;
import macrolab.models.banking.economy.Decision;

/** The economy-wide quantities that are followed through time. */
public enum Aggregate {
    G("g", "Government spending"),
    GNP("gnp", "GNP"),
    EMPLOYMENT("employment", "Employment"),
    DEPOSITS("deposits", "Deposits"),
    LOANS("loans", "Loans"),
    HOUSING("housing", "Housing"),
    CONSUMPTION("privateConsumption", "Consumption");

    private final String key;
    private final String label;

    Aggregate(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String inSentence() {
        return this == GNP ? label : label.toLowerCase(Locale.ROOT);
    }

    /** One household's part in it. For g it is the residual, before the houses of estates and any smoothing. */
    public double of(Decision decision) {
        return switch (this) {
            case G -> decision.surplus();
            case GNP -> decision.gnp();
            case EMPLOYMENT -> decision.work();
            case DEPOSITS -> decision.deposits();
            case LOANS -> decision.loans();
            case HOUSING -> decision.nextHouse();
            case CONSUMPTION -> decision.consumption() + decision.imputedRent();
        };
    }

    /** The unit that charts show it in. */
    public String unit() {
        return switch (this) {
            case G, GNP, CONSUMPTION -> "% of baseline GNP";
            case EMPLOYMENT -> "% of households";
            case DEPOSITS, LOANS, HOUSING -> "% of baseline annual GNP";
        };
    }

    /** Turns an amount per head into that unit. */
    public double toUnit(LongRun baseline) {
        return switch (this) {
            case G, GNP, CONSUMPTION -> 100 / baseline.gnp();
            case EMPLOYMENT -> 100;
            case DEPOSITS, LOANS, HOUSING -> 100 / baseline.annualGnp();
        };
    }
}

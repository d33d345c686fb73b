package macrolab.models.banking.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.GridRule;

/** The kinds of household that results are broken down by, as they are at the start of a period. */
public enum Group {
    ALL("All households"),
    WORKING("Working age"),
    RETIRED("Retired"),
    OWNERS("Owners"),
    RENTERS("Renters"),
    BORROWERS("Borrowers"),
    SAVERS("Savers");

    private final String label;

    Group(String label) {
        this.label = label;
    }

    /** Those with anyone in them, beginning with {@link #ALL}. */
    public static List<Group> present(CrossSection crossSection) {
        return Arrays.stream(values())
                .filter(group -> crossSection.share(group::contains) > GridRule.NOBODY)
                .toList();
    }

    public String label() {
        return label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean contains(Decision household) {
        return switch (this) {
            case ALL -> true;
            case WORKING -> !household.retired();
            case RETIRED -> household.retired();
            case OWNERS -> household.house() > 0;
            case RENTERS -> household.house() == 0;
            case BORROWERS -> household.assets() < 0;
            case SAVERS -> household.assets() >= 0;
        };
    }
}

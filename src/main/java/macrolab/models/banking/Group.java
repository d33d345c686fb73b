package macrolab.models.banking;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of household that results are broken down by, as they are at the start of a period. */
enum Group {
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
    static List<Group> present(CrossSection crossSection) {
        return Arrays.stream(values())
                .filter(group -> crossSection.share(group::contains) > GridRule.NOBODY)
                .toList();
    }

    String label() {
        return label;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean contains(Decision household) {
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

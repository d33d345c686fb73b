package macrolab.experiment.facts;

import java.util.List;
import macrolab.experiment.exhibits.Numbers;

/** The items of households' balance sheets that the Distributional Financial Accounts give by age. */
public enum ByAge {
    NET_WORTH("netWorth", "Net worth", "net worth", 239_500, 1_067_800, 1_622_400, 1_409_600),
    HOUSING("housing", "Housing", "real estate", 158_000, 369_100, 401_300, 371_600),
    MORTGAGES("mortgages", "Mortgages", "home mortgages", 83_400, 143_800, 90_500, 54_100),
    DEPOSITS("deposits", "Deposits", "deposits", 33_000, 98_000, 145_400, 177_800);

    public static final List<String> BANDS = List.of("Under 40", "40–54", "55–69", "70 on");
    public static final String CREDIT =
            "U.S. means are for 2022 Q4, from the Federal Reserve's Distributional Financial Accounts.";
    public static final String NO_EQUITY =
            "The model has no equity and no pension funds, which U.S. net worth includes.";

    private static final List<String> SUFFIXES = List.of("Under40", "40To54", "55To69", "From70");

    private final String key;
    private final String label;
    private final String column;

    @SuppressWarnings("ImmutableEnumChecker") // Numbers cannot be changed.
    private final Numbers unitedStates;

    ByAge(String key, String label, String column, double... unitedStates) {
        this.key = key;
        this.label = label;
        this.column = column;
        this.unitedStates = Numbers.of(unitedStates);
    }

    /** That of a model's value for one of the bands, in years of mean earnings for each household. */
    public String key(int band) {
        return key + SUFFIXES.get(band);
    }

    public String label() {
        return label;
    }

    /** Its heading in the published file, in lower case. */
    public String column() {
        return column;
    }

    /** Dollars for each household, by band. */
    public Numbers unitedStates() {
        return unitedStates;
    }
}

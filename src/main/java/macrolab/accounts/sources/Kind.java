package macrolab.accounts.sources;

import java.util.Set;
import macrolab.experiment.BadInputException;

/** What a file of data can be, and where to get one. */
public enum Kind {
    SERIES(
            "a series by date, as FRED gives it",
            "Download a price index such as CPIAUCSL and a rate such as TB3MS from fred.stlouisfed.org.",
            "history"),
    NATIONAL_ACCOUNTS(
            "tables of the national accounts",
            "Download NIPA tables 1.1.5, 3.1, 3.4, 3.5, 3.6 and 3.12, or the workbooks of sections 1 and 3, or the flat file NipaDataA.txt, from apps.bea.gov/iTable.",
            "budget"),
    BALANCE_SHEETS(
            "sectors' balance sheets",
            "Download the Financial Accounts as CSV, z1_csv_files.zip, from federalreserve.gov/releases/z1; the Data Download Program no longer has them.",
            "balance-sheets"),
    WEALTH_SHARES(
            "the Distributional Financial Accounts",
            "Download dfa.zip, or its dfa-networth-levels.csv, from federalreserve.gov/releases/z1/dataviz/dfa.",
            "wealth"),
    WEALTH_BY_AGE(
            "households' balance sheets by age",
            "Download dfa.zip, or its dfa-age-levels-detail.csv, from federalreserve.gov/releases/z1/dataviz/dfa.",
            "ages"),
    RECIPE("a recipe for the budget", "\"accounts sample recipe\" prints one.", "budget --recipe");

    private final String noun;
    private final String where;
    private final String command;

    Kind(String noun, String where, String command) {
        this.noun = noun;
        this.where = where;
        this.command = command;
    }

    /** Where to download it, in a sentence. */
    public String where() {
        return where;
    }

    /** The fault of a file that holds these instead. */
    BadInputException lackedBy(Set<Kind> held) {
        String holds = held.stream()
                .findFirst()
                .map(kind -> "This holds " + kind.noun + ", which \"accounts " + kind.command + "\" reads.")
                .orElse("This is in no layout that Macrolab knows.");
        return new BadInputException(holds + " What is needed here is " + noun + ". " + where);
    }
}

package macrolab.accounts.sources;

import java.util.NavigableMap;
import macrolab.files.DataFile;
import macrolab.files.cells.DecimalMark;
import macrolab.files.series.Labelled;

/** The built-in figures. Each file's first line gives its publisher and vintage. */
public final class UnitedStates {
    public static final DataFile PRICES_AND_RATES = table("inflation-and-bill-rate");
    public static final DataFile NATIONAL_ACCOUNTS = table("national-accounts");
    public static final DataFile FINANCIAL_ACCOUNTS = table("financial-accounts");
    public static final DataFile WEALTH_SHARES = table("wealth-shares");

    public static final DataFile WEALTH_BY_AGE = table("wealth-by-age");

    private UnitedStates() {}

    /** "gnp" or "gdp", in billions. */
    public static NavigableMap<Integer, Double> annual(String product) {
        return Download.of(table("product")).series(DecimalMark.POINT).stream()
                .map(Labelled::series)
                .filter(series -> series.name().equals(product))
                .findFirst()
                .orElseThrow()
                .annualMeans();
    }

    private static DataFile table(String name) {
        return new DataFile(DataFile.US + "/" + name + ".csv", true);
    }
}

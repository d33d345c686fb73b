package macrolab.desktop.tools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import macrolab.accounts.BalanceSheets;
import macrolab.accounts.sources.Download;
import macrolab.accounts.sources.FinancialAccounts;
import macrolab.accounts.sources.Kind;
import macrolab.accounts.sources.PricesAndRates;
import macrolab.accounts.sources.UnitedStates;
import macrolab.experiment.BadInputException;
import macrolab.files.DataFile;

/**
 * The files that the Data page has of each kind.
 *
 * @param shown the kind whose tool is on show
 * @param sectors those of the balance sheets
 */
record DataFiles(Kind shown, Map<Kind, List<DataFile>> files, List<String> sectors) {
    /** Series are two files: the prices, and the rate. */
    static final DataFiles UNITED_STATES = new DataFiles(
            Kind.SERIES,
            Map.of(
                    Kind.SERIES,
                    List.of(UnitedStates.PRICES_AND_RATES, UnitedStates.PRICES_AND_RATES),
                    Kind.BALANCE_SHEETS,
                    List.of(UnitedStates.FINANCIAL_ACCOUNTS),
                    Kind.NATIONAL_ACCOUNTS,
                    List.of(UnitedStates.NATIONAL_ACCOUNTS),
                    Kind.WEALTH_SHARES,
                    List.of(UnitedStates.WEALTH_SHARES),
                    Kind.WEALTH_BY_AGE,
                    List.of(UnitedStates.WEALTH_BY_AGE),
                    Kind.RECIPE,
                    List.of(DataFile.RECIPE)),
            FinancialAccounts.SECTORS);

    List<DataFile> of(Kind kind) {
        return requireNonNull(files.get(kind));
    }

    DataFile first(Kind kind) {
        return of(kind).get(0);
    }

    List<DataFile> rest(Kind kind) {
        return of(kind).subList(1, of(kind).size());
    }

    DataFiles showing(Kind kind) {
        return new DataFiles(kind, files, sectors);
    }

    /** Reads the files, which takes time. One of no known kind goes to the tool on show, which says what is wrong. */
    DataFiles opening(List<DataFile> opened) {
        Map<Kind, List<DataFile>> sorted = new EnumMap<>(Kind.class);
        for (DataFile file : opened) {
            Set<Kind> kinds = Download.kindsOf(file);
            // A folder of accounts has some plain series too, which are not what it was opened for.
            (kinds.isEmpty() ? Set.of(shown) : kinds)
                    .stream()
                            .filter(kind -> kind != Kind.SERIES || kinds.size() <= 1)
                            .forEach(kind -> sorted.computeIfAbsent(kind, any -> new ArrayList<>())
                                    .add(file));
        }
        sorted.computeIfPresent(
                Kind.SERIES,
                (kind, series) -> List.of(
                        giving(series, PricesAndRates::hasPrices).orElse(of(kind).get(0)),
                        giving(series, PricesAndRates::hasRate).orElse(of(kind).get(1))));
        Map<Kind, List<DataFile>> next = new EnumMap<>(files);
        next.putAll(sorted);
        Kind kind = sorted.containsKey(shown) ? shown : Collections.min(sorted.keySet());
        List<DataFile> sheets = sorted.get(Kind.BALANCE_SHEETS);
        return new DataFiles(
                kind == Kind.RECIPE ? Kind.NATIONAL_ACCOUNTS : kind,
                next,
                sheets == null ? sectors : orElse(() -> BalanceSheets.sectors(sheets), List.of()));
    }

    private static Optional<DataFile> giving(List<DataFile> series, Predicate<DataFile> gives) {
        return series.stream()
                .filter(file -> orElse(() -> gives.test(file), true))
                .findFirst();
    }

    /** A file with a fault is kept, to be read again when it is mended. */
    private static <T> T orElse(Supplier<T> reading, T ifFaulty) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            return ifFaulty;
        }
    }
}

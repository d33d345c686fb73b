package macrolab.accounts.sources;

import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.DataFile;
import macrolab.files.cells.CsvCells;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.FileFault;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Grids;
import macrolab.files.cells.Limits;
import macrolab.files.series.DatedTable;
import macrolab.files.series.Labelled;
import macrolab.files.series.SeriesReader;
import org.apache.commons.lang3.StringUtils;

/** What a file, an archive or a folder holds, with each table's kind recognised by its layout. */
public final class Download {
    /** The window asks again at every edit, and a workbook takes seconds. The key holds the files' sizes and times. */
    private static final Map<DataFile, SoftReference<Download>> READ = new ConcurrentHashMap<>();

    private static final Map<Kind, List<String>> OWN_LAYOUTS = new EnumMap<>(Map.of(
            Kind.BALANCE_SHEETS,
            List.of("sector", "side", "instrument"),
            Kind.NATIONAL_ACCOUNTS,
            List.of("table", "line", "year", "value"),
            Kind.RECIPE,
            List.of("section", "item", "factor")));

    final List<NipaTable> tables = new ArrayList<>();
    final Map<String, NavigableMap<Integer, Double>> stocks = new HashMap<>();
    final Set<String> notices = new LinkedHashSet<>();
    final Set<String> credits = new LinkedHashSet<>();

    private final DataFile file;
    private final List<?> state;
    private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    private final List<Grid> series = new ArrayList<>();
    private final Map<DecimalMark, List<Labelled>> seriesByMark = new ConcurrentHashMap<>();
    private final List<DatedTable> byGroup = new ArrayList<>();
    private boolean ownLayout;
    private int grids;

    private Download(DataFile file, List<?> state) {
        this.file = file;
        this.state = state;
        if (file.packed()) {
            take(CsvCells.grid(file.text(), Limits.DOWNLOAD));
        } else {
            Grids.each(Path.of(file.name()), this::take);
        }
    }

    /** Reads it, unless it is as it was when it was last read. */
    public static Download of(DataFile file) {
        return FileFault.naming(file.name(), () -> {
            List<?> state = file.packed()
                    ? List.of()
                    : Grids.files(Path.of(file.name())).stream()
                            .map(Path::toFile)
                            .map(each -> List.of(each, each.length(), each.lastModified()))
                            .toList();
            Download known =
                    Optional.ofNullable(READ.get(file)).map(SoftReference::get).orElse(null);
            if (known == null || !known.state.equals(state) || known.isQuickToRead()) {
                known = new Download(file, state);
                READ.put(file, new SoftReference<>(known));
            }
            return known;
        });
    }

    /** None if it cannot be read; the tool that is given it says why. */
    public static Set<Kind> kindsOf(DataFile file) {
        try {
            return Collections.unmodifiableSet(of(file).kinds);
        } catch (BadInputException e) {
            return Set.of();
        }
    }

    /**
     * Whether it is in a publisher's layout, as against Macrolab's own rows. Those may have no heading, so a file of no known kind passes.
     *
     * @throws BadInputException if it is of another kind
     */
    public boolean published(Kind wanted) {
        if (!kinds.isEmpty() || grids != 1) {
            require(wanted);
        }
        return !inOwnLayout();
    }

    public boolean inOwnLayout() {
        return kinds.isEmpty() || ownLayout;
    }

    /** Whose figures they are, and of when. */
    public String credit() {
        return String.join(" ", credits);
    }

    /** Every series of a file of series. */
    public List<Labelled> series(DecimalMark told) {
        require(Kind.SERIES);
        return FileFault.naming(
                file.name(),
                () -> seriesByMark.computeIfAbsent(told, mark -> {
                    Map<String, List<Labelled>> bySheet = new LinkedHashMap<>();
                    series.forEach(grid -> bySheet.put(grid.name(), SeriesReader.in(grid, mark)));
                    return SeriesReader.together(bySheet);
                }));
    }

    public WealthByGroup wealth() {
        require(Kind.WEALTH_SHARES);
        return FileFault.naming(file.name(), () -> WealthByGroup.among(byGroup));
    }

    public WealthByAge ages() {
        require(Kind.WEALTH_BY_AGE);
        return FileFault.naming(file.name(), () -> WealthByAge.among(byGroup));
    }

    private void require(Kind wanted) {
        if (!kinds.contains(wanted)) {
            throw wanted.lackedBy(kinds).in(file.name());
        }
    }

    /** A small file can be rewritten within one tick of its clock. */
    private boolean isQuickToRead() {
        return !file.packed() && grids == 1 && Path.of(file.name()).toFile().length() < 1 << 16;
    }

    private void take(Grid grid) {
        grids += grid.lines().isEmpty() && !grid.name().isEmpty() ? 0 : 1;
        Optional<Kind> own = OWN_LAYOUTS.entrySet().stream()
                .filter(layout -> grid.lines().stream()
                        .limit(30)
                        .anyMatch(line ->
                                line.cells().size() < 200 && line.names().containsAll(layout.getValue())))
                .map(Map.Entry::getKey)
                .findFirst();
        if (own.isPresent()) {
            // Among a folder's downloads, rows of our own are not read.
            if (file.packed()
                    || !(Files.isDirectory(Path.of(file.name())) || grid.name().matches("(?i).*\\.[ct]sv"))) {
                kinds.add(own.get());
                ownLayout = true;
            }
            return;
        }
        Optional<BeaSheet> sheet = BeaSheet.in(grid);
        Optional<NipaTable> flat = BeaFlatFile.in(grid);
        if (sheet.isPresent()) {
            take(sheet.get());
        } else if (flat.isPresent()) {
            found(Kind.NATIONAL_ACCOUNTS, "", "U.S. Bureau of Economic Analysis.");
            tables.add(flat.get());
        } else if (!DatedTable.in(grid, DecimalMark.UNCLEAR)
                        .map(table -> tookAccounts(table, grid.note()))
                        .orElse(false)
                && hasSeries(grid)) {
            found(Kind.SERIES, grid.note(), "");
            series.add(grid);
        }
    }

    /** A table whose dates have a fault is one of series too, so that the fault is named when they are asked for. */
    private static boolean hasSeries(Grid grid) {
        try {
            return !SeriesReader.in(grid, DecimalMark.UNCLEAR).isEmpty();
        } catch (BadInputException e) {
            return true;
        }
    }

    private void take(BeaSheet sheet) {
        kinds.add(Kind.NATIONAL_ACCOUNTS);
        credits.add("U.S. Bureau of Economic Analysis"
                + sheet.vintage().map(when -> ", " + when).orElse("") + ".");
        if (sheet.inCurrentDollars()) {
            // The published years come before the means of quarters.
            tables.add(sheet.annual() ? 0 : tables.size(), sheet.table(notices::add));
        }
    }

    /** Returns false if it is no table of accounts. */
    private boolean tookAccounts(DatedTable table, String note) {
        List<Integer> columns = table.columns();
        if (table.column("category") >= 0 && table.column("net worth") >= 0) {
            found(
                    WealthByAge.fits(table) ? Kind.WEALTH_BY_AGE : Kind.WEALTH_SHARES,
                    note,
                    "Federal Reserve, Distributional Financial Accounts.");
            byGroup.add(table);
        } else if (columns.stream().map(table::name).anyMatch(FinancialAccounts::isCode)) {
            found(Kind.BALANCE_SHEETS, note, "Federal Reserve, Financial Accounts of the United States.");
            FinancialAccounts.collect(table, stocks);
        } else if (columns.size() > 10
                && columns.stream()
                        .noneMatch(column -> NipaTable.code(table.name(column)).isEmpty())) {
            found(Kind.NATIONAL_ACCOUNTS, note, "");
            List<NipaTable.Entry> entries = columns.stream()
                    .map(table::series)
                    .map(one -> new NipaTable.Entry(0, NipaTable.code(one.name()), "", one.annualMeans()))
                    .toList();
            tables.add(new NipaTable("", entries));
        } else {
            return false;
        }
        return true;
    }

    private void found(Kind kind, String note, String publisher) {
        kinds.add(kind);
        credits.add(note.isEmpty() ? publisher : StringUtils.abbreviate(Format.printable(note), "…", 200));
    }
}

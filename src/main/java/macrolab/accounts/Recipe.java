package macrolab.accounts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.accounts.sources.Download;
import macrolab.accounts.sources.Kind;
import macrolab.accounts.sources.NationalAccounts;
import macrolab.accounts.sources.NipaTable;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.DataFile;
import macrolab.files.Records;

/** Which lines of the national accounts make each item of the budget. */
record Recipe(Item gdp, List<Item> items, List<Item> checks, List<String> notices) {
    /** In place of a table: the sum of the section's other items. */
    private static final String OTHERS = "others";

    enum Section {
        GDP,
        REVENUE,
        OUTLAY,
        /** A total less its parts, which must come to zero. */
        CHECK
    }

    /**
     * A series times a factor.
     *
     * @param assumed whether the appendix leaves out its line or its factor
     * @param optional whether it is zero in files that lack it
     */
    record Term(double factor, NationalAccounts.Wanted series, boolean assumed, boolean optional, String note) {}

    /**
     * A sum of terms.
     *
     * @param residual whether the section's other items are taken from it
     * @param measure the key of the model's figure to compare it with, or empty
     */
    record Item(Section section, String name, List<Term> terms, boolean residual, String measure) {}

    static Recipe read(DataFile file) {
        Download.of(file).published(Kind.RECIPE);
        return file.parse(
                List.of("section", "item", "factor", "table", "line"),
                List.of("series", "within", "basis", "measure", "note"),
                Recipe::of);
    }

    List<Item> in(Section section) {
        return items.stream().filter(item -> item.section() == section).toList();
    }

    Stream<Item> withGdp() {
        return Stream.concat(Stream.of(gdp), items.stream());
    }

    List<Term> terms() {
        return withGdp().flatMap(item -> item.terms().stream()).toList();
    }

    private static Recipe of(Records records) {
        List<Item> all = records.rows().stream()
                .collect(Collectors.groupingBy(row -> row.required("item"), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Recipe::item)
                .toList();
        List<Item> products =
                all.stream().filter(item -> item.section() == Section.GDP).toList();
        List<Item> items = all.stream()
                .filter(item -> item.section() == Section.REVENUE || item.section() == Section.OUTLAY)
                .toList();
        if (products.size() != 1 || products.get(0).residual() || items.isEmpty()) {
            throw new BadInputException(
                    "A recipe needs one item in the section gdp, and at least one revenue or outlay.");
        }
        List<Item> residuals = items.stream().filter(Item::residual).toList();
        if (residuals.stream().map(Item::section).distinct().count() < residuals.size()) {
            throw new BadInputException("Only one item of a section can subtract the others.");
        }
        List<String> measures = items.stream()
                .map(Item::measure)
                .filter(measure -> !measure.isEmpty())
                .toList();
        if (Set.copyOf(measures).size() < measures.size()) {
            throw new BadInputException("Two items have the same measure; keep it on one.");
        }
        List<Item> checks =
                all.stream().filter(item -> item.section() == Section.CHECK).toList();
        return new Recipe(products.get(0), items, checks, records.notices());
    }

    private static Item item(List<Records.Row> rows) {
        Section section = section(rows.get(0));
        List<Term> terms = new ArrayList<>();
        for (Records.Row row : rows) {
            String basis = row.text("basis").toLowerCase(Locale.ROOT);
            if (section(row) != section) {
                throw row.fault("puts \"" + row.text("item") + "\" in a second section.");
            } else if (!List.of("", "appendix", "assumed", "checked", "optional")
                    .contains(basis)) {
                throw row.fault("has the basis \"" + Format.brief(row.text("basis"))
                        + "\"; it must be appendix, assumed, checked, optional or empty.");
            } else if (!row.text("table").equalsIgnoreCase(OTHERS)) {
                double factor = row.number("factor");
                terms.add(new Term(
                        factor, series(row), basis.equals("assumed"), basis.equals("optional"), row.text("note")));
            } else if (row.number("factor") != -1) {
                throw row.fault("must have a factor of -1: the other items can only be subtracted.");
            }
        }
        String measure = rows.stream()
                .map(row -> row.text("measure"))
                .filter(key -> !key.isEmpty())
                .findFirst()
                .orElse("");
        return new Item(section, rows.get(0).text("item"), terms, terms.size() < rows.size(), measure);
    }

    private static Section section(Records.Row row) {
        return Arrays.stream(Section.values())
                .filter(section -> section.name().equalsIgnoreCase(row.required("section")))
                .findFirst()
                .orElseThrow(() -> row.fault("has the section \"" + Format.brief(row.text("section"))
                        + "\"; it must be gdp, revenue, outlay or check."));
    }

    private static NationalAccounts.Wanted series(Records.Row row) {
        BiFunction<String, String, List<String>> list =
                (column, separator) -> Stream.of(row.text(column).split(separator, -1))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList();
        int line = row.text("line").isEmpty() && !(row.text("series") + row.text("description")).isEmpty()
                ? 0
                : row.whole("line");
        return new NationalAccounts.Wanted(
                NipaTable.number(row.required("table")),
                line,
                list.apply("series", " "),
                list.apply("description", ">"),
                list.apply("within", " "));
    }
}

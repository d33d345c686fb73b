package macrolab.accounts;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import macrolab.files.DataFile;
import macrolab.files.Records;

/** A file of the national accounts: a value for each table, line and year. */
record NationalAccounts(String note, Map<Line, Map<Integer, Double>> values, List<String> notices) {
    /** A line of a table, whose number is text: 3.1 is not 3.10. */
    record Line(String table, int number) {
        static Line of(Records.Row row) {
            String table = row.required("table").toLowerCase(Locale.ROOT).replaceAll("^(nipa )?(table )?|\\.$", "");
            return new Line(table.replace(',', '.'), row.whole("line"));
        }

        String name() {
            return "table " + table + " line " + number;
        }
    }

    static NationalAccounts read(DataFile file) {
        return file.parse(List.of("table", "line", "year", "value"), List.of(), records -> {
            Map<Line, Map<Integer, Double>> values = new HashMap<>();
            for (Records.Row row : records.rows()) {
                // The published tables mark a gap with dots, and a gap matters only in a line that is used.
                if (row.text("value").matches("(?i)|\\.{2,}|…+|-+|\\(?n/?a\\)?")) {
                    continue;
                }
                double value = row.number("value");
                Double earlier = values.computeIfAbsent(Line.of(row), any -> new HashMap<>())
                        .putIfAbsent(row.whole("year"), value);
                if (earlier != null && earlier != value) {
                    throw row.fault("gives " + Line.of(row).name() + " a second value for " + row.whole("year")
                            + ". A spreadsheet may have turned a table such as 3.10 into 3.1.");
                }
            }
            return new NationalAccounts(records.note(), values, records.notices());
        });
    }

    List<Integer> years() {
        return values.values().stream()
                .flatMap(byYear -> byYear.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** NaN if it is missing. */
    double at(Line line, int year) {
        return values.getOrDefault(line, Map.of()).getOrDefault(year, Double.NaN);
    }
}

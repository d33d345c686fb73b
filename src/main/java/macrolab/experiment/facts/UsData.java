package macrolab.experiment.facts;

import java.util.List;
import macrolab.experiment.exhibits.Table;

/** Tables 1 to 5 of the banking paper, as printed. */
public final class UsData {
    /** The mark of a figure that the paper misprints. */
    private static final String MISPRINT = " †";

    private static final String CREDIT = "From Díaz-Giménez, Prescott, Fitzgerald and Alvarez (1992), who used ";
    private static final String FLOW_OF_FUNDS = "the Federal Reserve's Flow of Funds.";
    private static final String BEA = "the Bureau of Economic Analysis's accounts";

    public static final Table HOUSEHOLDS =
            table("1", "U.S. household sector", "Stocks over GNP. " + CREDIT + FLOW_OF_FUNDS, """
        1959|1975|1986
        =Total assets|3.86|3.64|4.15
        Tangible assets|1.95|2.06|2.09
        -Residential structures|0.81|0.84|0.86
        -Land|0.52|0.54|0.63
        -Plant, equipment and inventories|0.24|0.31|0.24
        -Consumer durables|0.38|0.37|0.36
        Debt assets|1.10|1.17|1.54
        -Financial corporate debt|0.64|0.72|0.81
        -Pension fund reserves|0.17|0.27|0.48
        -Nonfinancial corporate debt|0.09|0.08|0.07
        -Government debt|0.20|0.10|0.18
        Equity assets, with mutual funds|0.81|0.41|0.52
        =Total liabilities|0.45|0.60|0.70
        -Owed to financial corporations|0.39|0.55|0.65
        -Owed to nonfinancial corporations|0.05|0.04|0.04
        -Owed to government|0.01|0.01|0.01
        =Net worth|3.41|3.04|3.45""");

    public static final Table CORPORATIONS = table(
            "2",
            "U.S. corporate sector",
            "Stocks over GNP. † Misprinted for 1975: Table 1 has 0.55 and 0.41, and the last row here fits 0.41. "
                    + CREDIT + FLOW_OF_FUNDS,
            """
        1959|1975|1986
        =Total assets|1.76|2.05|2.24
        Tangible assets|0.97|1.06|1.02
        -Residential structures|0.01|0.02|0.01
        -Land|0.16|0.10|0.12
        -Plant, equipment and inventories|0.80|0.94|0.89
        Debt assets|0.79|0.99|1.22
        -Household debt, financial holders|0.39|0.65†|0.65
        -Household debt, nonfinancial holders|0.05|0.04|0.04
        -Government debt|0.35|0.30|0.53
        =Total liabilities|0.96|1.12|1.44
        -To households, by financial firms|0.81|0.99|1.29
        -To households, by nonfinancial firms|0.09|0.08|0.07
        -To government|0.06|0.05|0.08
        =Net worth|0.80|0.93|0.80
        -Households' equities, at market value|0.81|0.47†|0.52
        -Imputed unassigned net liabilities|-0.01|0.52|0.28""");

    public static final Table VALUE_ADDED =
            table("3a", "U.S. finance, value added", "Percent of GNP. " + CREDIT + BEA + ".", """
        1950|1960|1970|1980|1989
        Banks and credit agencies|1.3|1.7|1.8|2.1|2.7
        Insurance|1.2|1.6|1.5|1.8|1.9
        Other|0.2|0.4|0.4|0.4|0.9
        =Finance and insurance|2.7|3.7|3.7|4.4|5.6""");

    public static final Table PRODUCT = table(
            "3b", "U.S. finance, product", "Percent of GNP. " + CREDIT + BEA + " and corporate tax returns.", """
        1958|1967|1976|1982
        Industry product|5.8|5.8|6.1|7.6
        Final product|2.7|3.1|3.2|4.1
        Value added|3.2|3.2|3.1|4.0
        Bad debt|0.1|0.1|0.2|0.3""");

    public static final Table RATES =
            table("4", "U.S. household borrowing and lending", CREDIT + "the Federal Reserve's data.", """
        1986
        #Borrowing, stock over GNP
        Mortgages|0.60
        Consumer credit|0.16
        Bank loans|0.04
        #Borrowing rates, % a year
        New mortgages|10.2
        New car, 48 months|14.0
        Personal credit, 24 months|16.5
        Credit card|18.3
        Prime rate|8.3
        #Lending, stock over GNP
        Checkable deposits and currency|0.13
        Time deposits|0.56
        Government securities|0.14
        #Lending rates, % a year
        NOW accounts|5.0
        Certificates of deposit, 6 months|6.7
        T-bill, 6 months|6.3""");

    public static final Table HOUSING =
            table("5", "U.S. housing in 1986", "Percent of GNP. " + CREDIT + "the Survey of Current Business.", """
        Owner-occupied|All housing
        Rents|7.2|9.9
        Less maintenance, insurance and repair|1.0|1.6
        =Value added|6.1|8.3
        -Property taxes|1.2|1.4
        -Depreciation|1.6|2.3
        -Wages||0.1
        -Interest payments|3.6|4.4
        -Rental income|-0.3|0.0
        -Corporate profits||0.1""");

    private UsData() {}

    /** The figure in a row, counting its columns of numbers from 0. */
    public static double at(Table table, String label, int column) {
        return table.rows().stream()
                .filter(row -> row.cells().get(0).shown().equals(label))
                .map(row -> ((Table.Amount) row.cells().get(column + 1)).value())
                .findFirst()
                .orElseThrow();
    }

    /** The first line heads the columns. A label starts with # for a heading, = for a total and - for a detail. */
    private static Table table(String number, String title, String note, String text) {
        List<List<String>> lines =
                text.lines().map(line -> List.of(line.split("\\|", -1))).toList();
        Table.Builder table = Table.of("us-table-" + number, "Table " + number + ": " + title, note)
                .columns(lines.get(0));
        for (List<String> line : lines.subList(1, lines.size())) {
            char mark = line.get(0).charAt(0);
            String label = line.get(0).replaceFirst("^[#=-]", "");
            if (mark == '#') {
                table.heading(label);
            } else {
                table.row(
                        mark == '=' ? Table.Level.TOTAL : mark == '-' ? Table.Level.DETAIL : Table.Level.ITEM,
                        label + (line.stream().anyMatch(cell -> cell.endsWith("†")) ? MISPRINT : ""),
                        line.stream().skip(1).map(UsData::cell).toList());
            }
        }
        return table.build();
    }

    private static Table.Cell cell(String printed) {
        String number = printed.replace("†", "");
        return number.isEmpty() ? Table.BLANK : new Table.Amount(Double.parseDouble(number), number);
    }
}

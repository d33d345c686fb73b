package macrolab.models.health.studies;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import macrolab.models.health.economy.Policy;

/** The thesis's printed figures. In a row of reforms the benchmark comes first, then A-1 to D-2. */
final class ThesisTables {

    record Row(String key, List<String> printed) {}

    static final List<Row> BENCHMARK = rows(
            "insured 84.8",
            "privatelyInsured 72.5",
            "medicaid 12.3",
            "healthSpending 16.6",
            "hours 30.6",
            "oldShare 18",
            "marginalTax10 20",
            "marginalTax50 25.4",
            "marginalTax99 27",
            "premium 10.1",
            "publicSpending 4.8",
            "savingRate 25.8");

    static final Map<Policy.Financing, List<Row>> REFORMS = Map.of(
            Policy.Financing.INCOME_TAX,
                    rows(
                            "insured 84.8 100 100 89.5 81.2 100 49.1 94.2",
                            "marginalTax 24.6 29.4 30.39 25.9 30.6 25.2 23.1 27.5",
                            "hours 30.6 28.7 28.5 30.2 29.7 30.66 30.76 29.8",
                            "effectiveHours 61.1 57.3 56.97 60.4 59.3 61.3 61.11 59.43",
                            "healthSpending 16.6 16.91 17.7 17.02 17.4 17.04 15.38 16.89",
                            "premium 10.8 2.11 2.11 10.8 9.7 9.5 12.14 9.68",
                            "output 100 97.96 98.06 99.9 98.7 100.2 100.01 99.15",
                            "savingRate 25.8 26.6 26.9 25.9 27.2 26.7 25.76 26.17",
                            "consumption 100 97.1 95.6 99.2 97.1 99.1 102.4 98.3",
                            "meanHealth 46.6 46.88 46.84 46.7 46.79 47.1 46.35 46.78",
                            "welfare 0 2.6 2.8 -0.28 -2.4 -0.63 1.76 -0.22",
                            "welfareOthers 0 5.96 4.85 -1.07 -1.64 -0.29 1.58 0.81",
                            "welfarePoor 0 -4.27 -1.39 1.34 -2.73 -1.32 2.14 -2.3",
                            "shareGaining 0 72.6 76.7 10.96 0 0 73.97 67.1"),
            Policy.Financing.PAYROLL_TAX,
                    rows(
                            "insured 84.8 100 100 89.5 84.6 100 49.1 74.7",
                            "payrollTax 2.5 7.87 11.2 7.81 2.7 5.56 -7.77 9.3",
                            "marginalTax 24.6 24.7 24.5 24.1 24.6 24.2 26.2 24.6",
                            "hours 30.6 28.87 27.8 29.18 30.5 30.06 32.67 28.9",
                            "effectiveHours 61.1 57.73 55.8 58.4 60.93 60.15 64.86 57.5",
                            "healthSpending 16.6 16.84 17.73 17.06 16.59 17.06 15.33 16.32",
                            "premium 10.8 4.22 4.22 10.05 10.1 9.66 12.17 10.5",
                            "consumption 100 97.2 95.1 97.4 99.9 98 105.9 95.8",
                            "meanHealth 46.6 46.88 46.83 46.69 46.82 47.4 46.39 46.4",
                            "welfare 0 1.81 2.52 -1.57 1.09 -1.32 3.84 -3.5",
                            "welfareOthers 0 5.45 4.37 -1.92 3.09 -0.76 2.89 -2.87",
                            "welfarePoor 0 -5.63 -1.26 -0.85 0.11 -2.46 5.78 -4.8",
                            "shareGaining 0 72.6 76.7 9.59 15.07 0 75.3 0"),
            Policy.Financing.LUMP_SUM,
                    rows(
                            "insured 84.8 100 100 89.5 80.44 100 49.1 94.2",
                            "marginalTax 24.6 25.4 25.4 24.7 25.0 24.6 25.2 25.3",
                            "hours 30.6 30.56 30.6 30.66 31.08 30.81 29.89 30.7",
                            "effectiveHours 61.06 60.97 61.2 61.26 61.94 61.53 59.41 61.2",
                            "healthSpending 16.6 16.67 17.5 16.98 17.3 16.81 15.46 16.8",
                            "premium 10.1 2.11 2.11 10.1 9.7 9.66 11.18 9.64",
                            "consumption 100 99.3 98.6 99.8 98.9 99.6 101.2 99.6",
                            "meanHealth 46.6 46.82 46.85 46.7 46.8 46.96 46.3 46.78",
                            "welfare 0 2.73 3.0 -0.25 -2.51 -0.38 1.75 -0.14",
                            "welfareOthers 0 5.97 4.94 -1.1 -1.44 -0.1 1.59 0.81",
                            "welfarePoor 0 -3.89 -0.87 1.49 -3.04 -0.95 2.07 -2.1",
                            "shareGaining 0 72.6 76.7 10.96 0 5.48 73.97 67.12"));

    private static final Map<String, Double> FIRST_TABLE = Map.of("premium", 10.1, "effectiveHours", 61.06);

    private static final String READING =
            " The thesis's average income tax is read as the mean marginal rate, since its tax cannot average that much."
                    + " Output and consumption are against a benchmark of 100.";

    static final Map<String, String> NOTES = Map.of(
            "Table C.1",
                    "The benchmark. Nine parameters that the thesis leaves out were fitted to it, so agreement here is no test."
                            + " Its ratio of retired to active is read as the share of the old in the population.",
            "Table 2.1", "A public plan for all, without and with Medicaid, paid for by the income tax." + READING,
            "Table 2.2", "More Medicaid: offers for all the poor, and three times the limit." + READING,
            "Table 2.3", "A mandate to buy private insurance." + READING,
            "Table 2.4",
                    "No tax deduction, without and with a credit. The thesis does not give the credit; ours, 2.84% of GDP per head, is a guess, and about 5% would give its coverage."
                            + READING,
            "Table 2.5",
                    "Paid for by the payroll tax. Minus signs are restored to the gain of the poor in A-2 and of the others in C, as the means require."
                            + " Column B-2 contradicts the thesis's own text." + READING,
            "Table 2.6",
                    "Paid for by a lump sum. A minus sign is restored to the mean gain in B-1, as its parts require."
                            + READING);

    private ThesisTables() {}

    /** Table 2.1 prints other benchmark figures than Tables 2.2 to 2.4 in two rows. */
    static double benchmark(Row row, String source) {
        return source.equals("Table 2.1") && FIRST_TABLE.containsKey(row.key())
                ? requireNonNull(FIRST_TABLE.get(row.key()))
                : Double.parseDouble(row.printed().get(0));
    }

    static String source(String reform, Policy.Financing financing) {
        return switch (financing) {
            case INCOME_TAX -> "Table 2." + (reform.charAt(0) - 'A' + 1);
            case PAYROLL_TAX -> "Table 2.5";
            case LUMP_SUM -> "Table 2.6";
        };
    }

    /** The key and the columns are separated by spaces. */
    private static List<Row> rows(String... lines) {
        return Arrays.stream(lines)
                .map(line -> List.of(line.split(" ", -1)))
                .map(parts -> new Row(parts.get(0), parts.subList(1, parts.size())))
                .toList();
    }
}

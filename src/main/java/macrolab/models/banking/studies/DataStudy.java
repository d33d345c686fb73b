package macrolab.models.banking.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.facts.UsData;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.NamedStudy;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.report.Account;
import macrolab.models.banking.report.Measures;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.longrun.LongRun;

/** The U.S. data that the paper calibrates to, beside the baseline's Table 7. */
public final class DataStudy extends NamedStudy {
    private static final List<String> YEARS = List.of("1959", "1975", "1986");
    private static final List<String> RATIOS = List.of("housingToGnp", "depositsToGnp", "loansToGnp");
    private static final int LAST = 2;

    private final CaseSolver<Solution> cases;

    public DataStudy(CaseSolver<Solution> cases) {
        super(
                "data",
                "U.S. data",
                "The paper's Tables 1 to 5, beside this baseline's balance sheets, accounts and interest rates.");
        this.cases = cases;
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Solution baseline = cases.baseline(experiment, progress);
        Outcome outcome = Measures.outcome(baseline, RATIOS::contains);
        Optional<LongRun> longRun = baseline.longRun();
        ToDoubleBiFunction<List<Account>, String> own = (accounts, label) -> longRun.map(
                        found -> Account.first(accounts, label).ratio().applyAsDouble(found))
                .orElse(Double.NaN);
        ToDoubleFunction<String> stock = label -> own.applyAsDouble(Account.BALANCE_SHEETS, label);
        List<Page> pages = List.of(
                Page.of(
                        "Beside the model",
                        Panel.of(households(stock)),
                        Panel.of(governmentDebt(stock)),
                        Panel.of(valueAdded(label -> own.applyAsDouble(Account.NATIONAL_ACCOUNTS, label))),
                        Panel.of(rates(longRun.map(LongRun::economy)))),
                Page.of("Tables 1 and 2", Panel.of(UsData.HOUSEHOLDS), Panel.of(UsData.CORPORATIONS)),
                Page.of(
                        "Tables 3 and 5",
                        Panel.of(UsData.VALUE_ADDED),
                        Panel.of(UsData.PRODUCT),
                        Panel.of(UsData.HOUSING)),
                Page.of("Table 4", Panel.of(UsData.RATES)));
        String summary = !outcome.solved()
                ? outcome.summary()
                : "The model's households have tangible capital of "
                        + against(stock.applyAsDouble("Tangible capital"), "Tangible assets")
                        + " in the U.S. in 1986, deposits of " + against(stock.applyAsDouble("Deposits"), "Debt assets")
                        + ", and loans of " + against(stock.applyAsDouble("Loans"), "Total liabilities")
                        + ", all over GNP.";
        Map<String, Double> values = new LinkedHashMap<>();
        RATIOS.forEach(key -> values.put(key, outcome.value(key)));
        return new Findings(outcome.status(), summary, outcome.warnings(), values, pages);
    }

    private static String against(double own, String label) {
        return Format.fixed(own, 2) + " against " + Format.fixed(UsData.at(UsData.HOUSEHOLDS, label, LAST), 2);
    }

    private static BarFigure households(ToDoubleFunction<String> stock) {
        List<String> rows = List.of("Tangible assets", "Debt assets", "Total liabilities", "Net worth");
        return byYear(
                "us-households",
                "Households' balance sheet",
                "Table 1, and Table 7a here. The model has no equity.",
                List.of("Tangible assets", "Debt assets", "Liabilities", "Net worth"),
                year -> Numbers.from(rows, row -> UsData.at(UsData.HOUSEHOLDS, row, year)),
                Numbers.from(List.of("Tangible capital", "Deposits", "Loans", "Net worth"), stock));
    }

    private static BarFigure governmentDebt(ToDoubleFunction<String> stock) {
        return byYear(
                "us-government-debt",
                "Who holds the government's debt",
                "Tables 1 and 2, and Table 7a here, where banks hold it all.",
                List.of("Households", "Corporations"),
                year -> Numbers.from(
                        List.of(UsData.HOUSEHOLDS, UsData.CORPORATIONS),
                        table -> UsData.at(table, "Government debt", year)),
                Numbers.of(0, stock.applyAsDouble("Debt") + stock.applyAsDouble("Reserves")));
    }

    private static BarFigure byYear(
            String id, String title, String note, List<String> categories, IntFunction<Numbers> data, Numbers own) {
        List<BarFigure.Bars> bars = new ArrayList<>();
        for (int year = 0; year < YEARS.size(); year++) {
            bars.add(new BarFigure.Bars("U.S. " + YEARS.get(year), Ink.of(year + 1), data.apply(year)));
        }
        bars.add(new BarFigure.Bars("Model", Ink.BASELINE, own));
        return Chart.of(id, title, note).y(Axis.of("Stock", "over GNP")).bars(categories, bars);
    }

    private static BarFigure valueAdded(ToDoubleFunction<String> flow) {
        return pair(
                "us-value-added",
                "Banking and housing",
                "Tables 3a (1989) and 5 (1986), and Table 7b here, where houses include durables.",
                List.of("Banks' value added", "Housing's value added", "Housing's maintenance"),
                Axis.of("Flow", "% of GNP"),
                Numbers.of(
                        UsData.at(UsData.VALUE_ADDED, "Banks and credit agencies", 4),
                        UsData.at(UsData.HOUSING, "Value added", 1),
                        UsData.at(UsData.HOUSING, "Less maintenance, insurance and repair", 1)),
                Numbers.from(List.of("Banking", "Housing", "Maintenance, within housing"), flow));
    }

    private static BarFigure rates(Optional<Economy> economy) {
        Numbers own = economy.map(known -> Numbers.from(
                        List.of(
                                known.bankRates(0).deposit(),
                                known.policy().get(0).billRate(),
                                known.bankRates(0).loan()),
                        Economy::annualPercent))
                .orElse(Numbers.tabulate(3, i -> Double.NaN));
        return pair(
                "us-rates",
                "Interest rates",
                "Table 4: NOW accounts, T-bills and new mortgages in 1986."
                        + (economy.filter(Economy::hasAggregateShocks).isPresent()
                                ? " The model is in its first state."
                                : ""),
                List.of("Deposits", "T-bills", "Loans"),
                Axis.of("Nominal rate", "% a year"),
                Numbers.from(
                        List.of("NOW accounts", "T-bill, 6 months", "New mortgages"),
                        row -> UsData.at(UsData.RATES, row, 0)),
                own);
    }

    private static BarFigure pair(
            String id, String title, String note, List<String> categories, Axis y, Numbers data, Numbers own) {
        BarFigure.Bars observed = new BarFigure.Bars("U.S.", Ink.of(LAST + 1), data);
        return Chart.of(id, title, note)
                .y(y)
                .bars(categories, List.of(observed, new BarFigure.Bars("Model", Ink.BASELINE, own)));
    }
}

package macrolab.models.banking.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import macrolab.experiment.Comparison;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.pages.CaseSolver;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.report.Account;
import macrolab.models.banking.report.Measures;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Cycles;
import macrolab.numerics.Estimate;

/** The paper's Tables 7 to 9 and Experiment II, each figure as printed and as computed now. */
public final class PaperFigures {

    private static final String UNKNOWN = "Not known.";
    private static final String MISPRINT = "A misprint: the same table gives 3.01 as banking's value added.";

    private static final String SPLIT_8 = "Not known: the split into private and public does not reproduce.";
    private static final String SPLIT_S =
            "The paper does not define S, and its split does not reproduce under our reading.";

    private static final Map<String, String> NOTES = Map.of(
            "Table 7a", "Stocks over annual GNP.",
            "Table 7b", "Percent of GNP.",
            "Table 8",
                    "Switching to zero inflation, in percent of wealth. Its β of 0.96 is read as annual. The paper does not define S; ours applies equation (34) to mean utility in the two steady states.",
            "Table 9",
                    "Switching to 4% inflation, in percent of wealth. The table fits compounded rates for the old policy, 4.894% and 5.848% in our units, and they are used here alone; elsewhere 5% means 1 + 0.05/8.",
            "Experiment II",
                    "Fluctuations are the percent standard deviation of log quarterly GNP about its Hodrick-Prescott trend. Welfare is in percent of wealth.");

    private final Model model;
    private final CaseSolver<Solution> cases;
    private final Progress progress;
    private final List<Comparison> rows = new ArrayList<>();

    private PaperFigures(Model model, CaseSolver<Solution> cases, Progress progress) {
        this.cases = cases;
        this.model = model;
        this.progress = progress;
    }

    public static Replication of(Model model, CaseSolver<Solution> cases, Progress progress) {
        PaperFigures figures = new PaperFigures(model, cases, progress);
        progress.stage("Tables 7 to 9", 0);
        Solution calibrated = cases.baseline(figures.experiment(Map.of(), List.of()), progress.silent());
        figures.table7(calibrated.longRun().orElseThrow());
        figures.table8(2, "0.20", "2.62", "-2.42", "0.18", "0.57", "-0.39");
        figures.table8(4, "0.41", "2.99", "-2.58", "0.36", "1.08", "-0.71");
        figures.table8(6, "0.63", "3.42", "-2.79", "0.56", "1.55", "-0.99");
        figures.table9(5, "2.00", "0.90", "1.10");
        figures.table9(6, "3.58", "1.29", "2.29");
        progress.stage("Experiment II", 0.3);
        figures.experimentII();
        return new Replication(figures.rows, NOTES);
    }

    private void table7(LongRun calibrated) {
        List<Account> stocks = Account.BALANCE_SHEETS;
        List<Account> flows = Account.NATIONAL_ACCOUNTS;
        line("Table 7a", stocks.get(0), calibrated, "2.71", UNKNOWN);
        line("Table 7a", stocks.get(1), calibrated, "1.01", UNKNOWN);
        line("Table 7a", stocks.get(2), calibrated, "0.46", UNKNOWN);
        line("Table 7a", stocks.get(3), calibrated, "3.26", rounded("2.71 + 1.01 − 0.46"));
        line("Table 7a", stocks.get(8), calibrated, "0.01", UNKNOWN);
        line("Table 7a", stocks.get(9), calibrated, "0.54", rounded("1.01 − 0.46 − 0.01"));
        line("Table 7b", flows.get(0), calibrated, "15.74", UNKNOWN);
        line("Table 7b", flows.get(1), calibrated, "3.01", UNKNOWN);
        line("Table 7b", flows.get(2), calibrated, "81.25", UNKNOWN);
        line("Table 7b", flows.get(3), calibrated, "82.61", UNKNOWN);
        line("Table 7b", flows.get(4), calibrated, "50.29", UNKNOWN);
        line("Table 7b", flows.get(5), calibrated, "29.30", UNKNOWN);
        line("Table 7b", flows.get(6), calibrated, "13.56", UNKNOWN);
        line("Table 7b", flows.get(7), calibrated, "3.10", MISPRINT);
        line("Table 7b", flows.get(8), calibrated, "16.55", UNKNOWN);
        line("Table 7b", flows.get(9), calibrated, "0.84", UNKNOWN);
    }

    private static String rounded(String sum) {
        return "The printed figure is " + sum + ", a sum of rounded lines.";
    }

    private void line(String table, Account account, LongRun calibrated, String printed, String cause) {
        String label = account.section() + ": " + account.label().toLowerCase(Locale.ROOT);
        rows.add(new Comparison(table, label, printed, account.ratio().applyAsDouble(calibrated), cause));
    }

    private void table8(int inflation, String... printed) {
        Outcome outcome = cut(PaperEconomies.TABLE_8, inflation, 0);
        List<String> names = List.of("S", "S1", "S2", "M", "M1", "M2");
        List<String> keys = List.of(
                "welfareSteadyState",
                "welfareSteadyStatePrivate",
                "welfareSteadyStatePublic",
                "welfare",
                "welfarePrivate",
                "welfarePublic");
        Map<String, Value> lowerWage = new HashMap<>(PaperEconomies.TABLE_8);
        lowerWage.put("wages", Value.list(1, 0.25));
        Outcome other = cut(lowerWage, inflation, 0);
        UnaryOperator<String> total = key ->
                "Not known. With w(2) = 0.25 for the printed 0.4, it is " + Format.fixed(other.value(key), 3) + ".";
        List<String> causes =
                List.of(total.apply(keys.get(0)), SPLIT_S, SPLIT_S, total.apply(keys.get(3)), SPLIT_8, SPLIT_8);
        for (int i = 0; i < printed.length; i++) {
            String label = "From " + inflation + "%: " + names.get(i);
            rows.add(new Comparison("Table 8", label, printed[i], outcome.value(keys.get(i)), causes.get(i)));
        }
    }

    private void table9(int inflation, String... printed) {
        double compounded = Economy.annualPercent(Math.pow(1 + inflation / 100.0, 1.0 / Economy.PERIODS_A_YEAR) - 1);
        Outcome outcome = cut(Map.of(), compounded, 4);
        Outcome simple = cut(Map.of(), inflation, 4);
        List<String> names = List.of("total", "private", "public");
        List<String> keys = List.of("welfare", "welfarePrivate", "welfarePublic");
        for (int i = 0; i < printed.length; i++) {
            String label = "From " + inflation + "%: " + names.get(i);
            String cause = "Not known. Without compounding it is " + Format.fixed(simple.value(keys.get(i)), 3) + ".";
            rows.add(new Comparison("Table 9", label, printed[i], outcome.value(keys.get(i)), cause));
        }
    }

    private void experimentII() {
        List<Solution> solutions =
                cases.solve(experiment(PaperEconomies.EXPERIMENT_II, PaperEconomies.INTEREST_RULES), progress.silent());
        List<Outcome> outcomes = solutions.stream()
                .map(solution -> Measures.outcome(solution, key -> true))
                .toList();
        fluctuations("benchmark", "1.242", outcomes.get(0));
        fluctuations("procyclical", "1.245", outcomes.get(1));
        fluctuations("countercyclical", "1.272", outcomes.get(2));
        List<Cycles> cycles = solutions.stream()
                .map(solution -> solution.cycles().orElseThrow())
                .toList();
        difference("procyclical", "0.003", cycles.get(1).above(cycles.get(0)));
        difference("countercyclical", "0.030", cycles.get(2).above(cycles.get(0)));
        welfare("procyclical", "0.01", outcomes.get(1));
        welfare("countercyclical", "-0.17", outcomes.get(2));
    }

    private void fluctuations(String policy, String printed, Outcome outcome) {
        String cause = "Both are simulated; our standard error is "
                + Format.fixed(outcome.value("gnpVolatilityError"), 3) + ".";
        rows.add(new Comparison(
                "Experiment II", "Fluctuations: " + policy, printed, outcome.value("gnpVolatility"), cause));
    }

    private void difference(String policy, String printed, Estimate ours) {
        double errors = Math.abs(ours.value() - Double.parseDouble(printed)) / ours.standardError();
        String cause = "The policies share their shocks, so our standard error is "
                + Format.fixed(ours.standardError(), 4) + ", and the gap is " + Format.fixed(errors, 0)
                + " times that. The paper does not give its own sample's length.";
        rows.add(new Comparison(
                "Experiment II", Format.capitalised(policy) + " less benchmark", printed, ours.value(), cause));
    }

    private void welfare(String policy, String printed, Outcome outcome) {
        String cause = "The paper names no starting state. Ours averages " + Format.fixed(outcome.value("welfareZ1"), 3)
                + " from z = 1 and " + Format.fixed(outcome.value("welfareZ2"), 3) + " from z = 2.";
        rows.add(new Comparison("Experiment II", "Welfare: " + policy, printed, outcome.value("welfare"), cause));
    }

    private Outcome cut(Map<String, Value> economy, double from, double to) {
        Scenario.Reform reform = new Scenario.Reform("", Map.of("inflation", Value.of(to)));
        Settings baseline = new Settings(economy).with(model.parameter("inflation"), from);
        return experiment(baseline.values(), List.of(reform))
                .outcomes(progress.silent())
                .get(1);
    }

    private Experiment experiment(Map<String, Value> baseline, List<Scenario.Reform> reforms) {
        return Experiment.of(model, Scenario.of(model.id(), baseline, reforms));
    }
}

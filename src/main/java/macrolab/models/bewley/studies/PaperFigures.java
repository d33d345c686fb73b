package macrolab.models.bewley.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import macrolab.experiment.Comparison;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.experiment.pages.Printed;

/** The published figures of the two papers, as the VFI Toolkit's replications quote them, beside ours. */
public final class PaperFigures {
    private static final String AIYAGARI = "Aiyagari (1994), Table II";
    private static final String HUGGETT = "Huggett (1993), bond prices";
    private static final int PAPERS_STATES = 7;
    private static final int MANY_STATES = 27;

    private record Rate(double deviation, double persistence, double riskAversion, String printed) {}

    private record Price(double limit, String printed) {}

    private PaperFigures() {}

    public static Replication ofAiyagari(Model model, Progress progress) {
        progress.stage("Solving " + AIYAGARI, 0);
        List<Comparison> rows = Stream.of(
                        new Rate(0.2, 0.6, 3, "3.8767"),
                        new Rate(0.4, 0.9, 3, "1.2894"),
                        new Rate(0.4, 0.9, 5, "-0.3456"))
                .parallel()
                .map(row -> new Comparison(
                        AIYAGARI,
                        "r at sd " + row.deviation() + ", persistence " + row.persistence() + ", risk aversion "
                                + Format.exact(row.riskAversion()),
                        row.printed(),
                        rate(model, row, PAPERS_STATES, progress),
                        "An independent solver agrees with ours. The chain matters more than this gap: 27 states give "
                                + Format.fixed(rate(model, row, MANY_STATES, progress), 2) + "."))
                .toList();
        String note =
                "The interest rate in percent, with 7 income states by Tauchen's method over three standard deviations each way.";
        return new Replication(rows, Map.of(AIYAGARI, note));
    }

    public static Replication ofHuggett(Model model, Progress progress) {
        progress.stage("Solving " + HUGGETT, 0);
        String cause = "An independent solver agrees with ours; why the paper's price is lower is not known.";
        Printed printed = new Printed(HUGGETT);
        for (Price row : List.of(
                new Price(2, "1.0124"), new Price(4, "0.9962"), new Price(6, "0.9944"), new Price(8, "0.9935"))) {
            double price = value(model, Map.of("borrowingLimit", Value.of(row.limit())), "bondPrice", progress);
            printed.row("q at a credit limit of " + Format.exact(row.limit()), row.printed(), price, cause);
        }
        return printed.noted("The price of a bond that pays 1 in two months, at a risk aversion of 1.5.");
    }

    private static double rate(Model model, Rate row, int states, Progress progress) {
        Map<String, Value> baseline = new LinkedHashMap<>();
        baseline.put("incomeMethod", Value.of("tauchen"));
        baseline.put("incomeStates", Value.of(states));
        baseline.put("incomeSd", Value.of(row.deviation()));
        baseline.put("incomePersistence", Value.of(row.persistence()));
        baseline.put("riskAversion", Value.of(row.riskAversion()));
        return value(model, baseline, "interestRate", progress);
    }

    private static double value(Model model, Map<String, Value> baseline, String key, Progress progress) {
        Experiment experiment = Experiment.of(model, Scenario.of(model.id(), baseline, List.of()));
        return model.outcomes(experiment, Set.of(key), progress.silent()).get(0).value(key);
    }
}

package macrolab.models.stabilizers.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.NamedStudy;
import macrolab.models.stabilizers.report.Explanation;

/** The five experiments on the baseline side by side, and the gap to what the paper's abstract reports. */
public final class ExperimentsStudy extends NamedStudy {
    private static final List<Scenario.Reform> SINGLY = List.of(
            new Scenario.Reform("Proportional taxes cut", Map.of("proportionalTaxLevel", Value.of(90))),
            new Scenario.Reform("Income tax cut", Map.of("taxShift", Value.of(-2))),
            new Scenario.Reform("Transfers cut", Map.of("transferLevel", Value.of(20))),
            new Scenario.Reform("Flat tax", Map.of("taxSchedule", Value.of("flat"))));

    private static final List<String> KEYS = List.of(
            "gdpVarianceChange",
            "hoursVarianceChange",
            "consumptionVarianceChange",
            "gdpChange",
            "hoursChange",
            "consumptionChange");

    /** Under a flat tax, the rate that everyone pays. */
    private static final String FLAT_RATE = "patientTaxRate";

    public ExperimentsStudy() {
        super(
                "experiments",
                "The five experiments",
                "Weakens each stabiliser of the baseline in turn, and sets the result against the paper's headline.");
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        List<Outcome> outcomes = new ArrayList<>(solve(experiment, SINGLY, progress));
        double flatRate = outcomes.get(SINGLY.size()).value(FLAT_RATE);
        if (!Double.isNaN(flatRate)) {
            Map<String, Value> together = new HashMap<>(Map.of("flatRate", Value.of(flatRate)));
            Stream.of(0, 2, 3).forEach(i -> together.putAll(SINGLY.get(i).changes()));
            outcomes.add(solve(experiment, List.of(new Scenario.Reform("All together", together)), progress)
                    .get(1));
        }
        Report report = new Report(outcomes, List.of());
        if (!report.baseline().solved()) {
            return Findings.blockedBy(report.baseline());
        }
        Table.Builder table = Table.of(
                        "experiments",
                        "The five experiments",
                        "Percent changes from the baseline. A variance that rises shows a stabiliser that was working. These are not the paper's figures.")
                .columns(List.of("Var. GDP", "Var. hours", "Var. cons.", "GDP", "Hours", "Consumption"));
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < report.reforms().size(); i++) {
            Outcome outcome = report.reforms().get(i);
            table.row(Table.Level.ITEM, outcome.name(), 2, KEYS, outcome::value);
            for (String key : KEYS) {
                values.put((char) ('A' + i) + "." + key, outcome.value(key));
            }
        }
        List<String> names = report.reforms().stream().map(Outcome::name).toList();
        Numbers variances = Numbers.from(report.reforms(), outcome -> outcome.value(KEYS.get(0)));
        BarFigure figure = Chart.of("experiments-variance", "Effect on the variance of GDP", Explanation.GAP)
                .y(Axis.of("Change from the baseline", "%"))
                .bars(names, List.of(new BarFigure.Bars("Variance of GDP", Ink.of(1), variances)));
        String summary = report.firstFailure()
                .map(Outcome::summary)
                .orElseGet(() -> "Weakening all stabilisers changes the variance of GDP by " + signed(variances.get(4))
                        + ", and the flat tax alone by " + signed(variances.get(3))
                        + ". The paper's abstract reports little effect.");
        Page page = Page.of(title(), Panel.of(figure), Panel.of(table.build()));
        return new Findings(report.status(), summary, report.warnings(), values, List.of(page));
    }

    private List<Outcome> solve(Experiment experiment, List<Scenario.Reform> reforms, Progress progress) {
        Set<String> wanted = Stream.concat(KEYS.stream(), Stream.of(FLAT_RATE)).collect(Collectors.toSet());
        Model model = experiment.model();
        return model.outcomes(Experiment.of(model, experiment.scenario().withReforms(reforms)), wanted, progress);
    }

    private static String signed(double change) {
        return (change > 0 ? "+" : "") + Format.typeset(Format.fixed(change, 1)) + "%";
    }
}

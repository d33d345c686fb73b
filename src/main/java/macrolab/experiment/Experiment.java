package macrolab.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import macrolab.experiment.exhibits.LoneBaseline;

/** A scenario that has been checked against its model, with every parameter filled in. */
public final class Experiment {
    public static final String BASELINE = "Baseline";

    /**
     * The baseline or one reform.
     *
     * @param column 0 for the baseline, 1 for the first reform
     * @param action the reform as the subject of a sentence, such as "Cutting inflation from 6% to 4%"
     */
    public record Case(int column, String name, String action, Settings settings) {}

    private final Model model;
    private final Scenario scenario;
    private final List<Case> cases;

    private Experiment(Model model, Scenario scenario) {
        this.model = model;
        this.scenario = scenario;
        Settings baseline = scenario.settings(model.parameters(), 0);
        List<String> names = names(model, scenario);
        List<Case> all = new ArrayList<>(List.of(new Case(0, BASELINE, BASELINE, baseline)));
        for (int column = 1; column < names.size(); column++) {
            Settings reform = scenario.settings(model.parameters(), column);
            String action = new Changes(model.parameters(), baseline, reform)
                    .action(
                            names.get(column),
                            !scenario.reforms().get(column - 1).name().isBlank());
            all.add(new Case(column, names.get(column), action, reform));
        }
        cases = List.copyOf(all);
    }

    /**
     * Checks a scenario.
     *
     * @throws BadInputException naming each fault in the scenario
     */
    public static Experiment of(Model model, Scenario scenario) {
        if (scenario.reforms().size() > Scenario.REFORM_LIMIT) {
            throw new BadInputException("reforms has " + scenario.reforms().size() + " entries; the limit is "
                    + Scenario.REFORM_LIMIT + ". For more, use a sweep.");
        }
        Validation.require(Validation.of(model, scenario));
        return new Experiment(model, scenario);
    }

    /** A different name for each column of a scenario, valid or not. */
    public static List<String> names(Model model, Scenario scenario) {
        Settings baseline = scenario.settings(model.parameters(), 0);
        List<String> names = new ArrayList<>(List.of(BASELINE));
        for (Scenario.Reform reform : scenario.reforms()) {
            Settings settings = baseline.with(reform.changes());
            Changes changes = new Changes(model.parameters(), baseline, settings);
            String name = reform.name().isBlank() ? changes.name("Reform " + names.size()) : reform.name();
            if (reform.name().isBlank()
                    && names.contains(name)
                    && Validation.ofValues(model.parameters(), settings).isEmpty()) {
                name += changes.manner();
            }
            while (names.contains(name)) {
                name += " (" + names.size() + ")";
            }
            names.add(name);
        }
        return names;
    }

    public Model model() {
        return model;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The same baseline with other reforms, which are checked. */
    public Experiment withReforms(List<Scenario.Reform> reforms) {
        return of(model, scenario.withReforms(reforms));
    }

    /** The baseline, then the reforms. */
    public List<Case> cases() {
        return cases;
    }

    public Case baseline() {
        return cases.get(0);
    }

    public List<Case> reforms() {
        return cases.subList(1, cases.size());
    }

    /** A warning for each value that a case sets to no effect: the baseline against the defaults, a reform against it. */
    public List<String> idleSettings(Case subject) {
        Settings before = subject.column() == 0
                ? Settings.defaults(model.parameters())
                : baseline().settings();
        return model.parameters().stream()
                .filter(parameter -> !subject.settings().get(parameter).equals(before.get(parameter)))
                // A reform may use what the baseline only passes on.
                .filter(parameter -> subject.column() > 0
                        || cases.stream()
                                .allMatch(any ->
                                        parameter.idleBecause(any.settings()).isPresent()))
                .flatMap(parameter -> parameter.idleBecause(subject.settings()).stream()
                        .map(reason -> "The value entered for " + parameter.phrase() + " (" + parameter.key()
                                + ") has no effect, because " + reason + "."))
                .toList();
    }

    /** Every value of every case, without the exhibits. */
    public List<Outcome> outcomes(Progress progress) {
        return model.outcomes(this, model.measures().stream().map(Measure::key).collect(Collectors.toSet()), progress);
    }

    public Report solve(Progress progress) {
        return solve(progress, preview -> {});
    }

    /**
     * Solves every case.
     *
     * @param preview may be given the quick parts of the report while its slow parts are still to come */
    public Report solve(Progress progress, Consumer<Report> preview) {
        return inked(model.solve(this, progress, early -> preview.accept(inked(early))));
    }

    private Report inked(Report report) {
        return reforms().isEmpty()
                ? new Report(
                        report.outcomes(),
                        report.pages().stream()
                                .map(page -> page.map(LoneBaseline::coloured))
                                .toList())
                : report;
    }

    /** The line under a case's sentence; empty unless it is a reform that is solved and can be compared. */
    public String reason(Report report, int column) {
        Outcome outcome = report.outcomes().get(column);
        boolean comparable = column > 0
                && outcome.solved()
                && report.baseline().solved()
                && outcome.whyNoWelfare().isEmpty();
        return comparable ? model.reason(cases.get(column).settings(), report.baseline(), outcome) : "";
    }
}

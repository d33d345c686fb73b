package macrolab.experiment.monetary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.NamedStudy;

/**
 * One household's biography under the baseline and under each reform, with the same luck.
 *
 * @param <S> a case's solution
 * @param <L> a life
 */
public abstract class OneLife<S extends CaseSolution, L> extends NamedStudy {
    public static final Parameter HOUSEHOLD = Parameter.of(
                    new Section("Life", true), "household", "Household number", 1)
            .shape(new Shape.Whole())
            .range(Range.closed(1, 1_000_000))
            .meaning("Which household to follow; each number has its own luck.");
    public static final Parameter AGE_AT_SWITCH = Parameter.of(HOUSEHOLD.section(), "switchAfter", "Reform after", 0)
            .unit("years")
            .range(Range.closed(0, 99))
            .meaning("How long the household has been working when the reform is announced.");

    /** Something to tabulate; NaN in a life that lacks it. */
    public record Event<L>(String key, String label, ToDoubleFunction<L> value) {}

    private final CaseSolver<S> cases;

    protected OneLife(CaseSolver<S> cases) {
        super(
                "life",
                "One life",
                "Follows one household from its first job to its death, with the same luck under each policy.",
                HOUSEHOLD,
                AGE_AT_SWITCH);
        this.cases = cases;
    }

    /** Empty if the case has no way from the baseline to follow. */
    protected abstract Optional<L> life(
            S solution, S baseline, int household, double yearsBeforeSwitch, Progress progress);

    protected abstract PriceJump jump(S solution);

    protected abstract List<Event<L>> events();

    /** What the times of events are counted from, as a sentence. */
    protected abstract String counted();

    /** Of the table of events. */
    protected int decimals() {
        return 2;
    }

    protected abstract List<Panel> charts(Cases<L> lives);

    /** It follows "Household 1". */
    protected abstract String story(Cases<L> lives);

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        List<S> solutions = cases.solve(experiment, progress);
        int number = options.whole(HOUSEHOLD);
        double years = options.number(AGE_AT_SWITCH);
        Cases<L> lives = Cases.of(
                solutions,
                solution -> solution.solved()
                        ? life(solution, solutions.get(0), number, years, progress)
                        : Optional.empty());
        if (lives.isEmpty()) {
            return Findings.blockedBy(solutions.get(0));
        }
        List<String> warnings = new ArrayList<>();
        for (S solution : solutions) {
            solution.warnings()
                    .forEach(warning -> warnings.add(solution.subject().name() + ": " + warning));
            if (!solution.solved()) {
                warnings.add(Findings.blockedBy(solution).summary());
            } else if (solution.isReform() && years == 0 && !jump(solution).equals(PriceJump.NONE)) {
                warnings.add(
                        "A household that starts work at the price jump has nothing for it to shrink. Let the reform come after some years.");
            }
        }
        Map<String, Double> values = new LinkedHashMap<>();
        Cases.Columns<L> table = lives.table("life-events", "Events", counted());
        for (Event<L> event : events()) {
            table.row(event.label(), decimals(), event.value());
            for (Drawn<L> life : lives.all()) {
                String prefix = life.ink().colour() == 0
                        ? "baseline."
                        : "reform" + life.ink().colour() + ".";
                values.put(prefix + event.key(), event.value().applyAsDouble(life.value()));
            }
        }
        List<Page> pages = List.of(new Page("Life", charts(lives)), Page.of("Events", table.panel()));
        return new Findings(Status.SOLVED, "Household " + number + " " + story(lives), warnings, values, pages);
    }
}

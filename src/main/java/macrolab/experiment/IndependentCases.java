package macrolab.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/**
 * A model whose baseline and reforms are separate economies, with no transition or welfare between them.
 *
 * @param <R> what the solve of one economy finds
 */
public abstract class IndependentCases<R> implements Model {
    private final Recent<Settings, R> recent = new Recent<>(12, any -> 1);

    private static final class Case<R> extends CaseSolution {
        private volatile Optional<R> result = Optional.empty();

        Case(Experiment.Case subject) {
            super(subject);
        }
    }

    /**
     * Solves one economy, or throws {@link UnsolvedException} or a failure to converge.
     *
     * @param partial may be given unfinished results, for the window to show
     */
    protected abstract R solveCase(Settings settings, Progress progress, Consumer<R> partial);

    protected abstract List<Gauge<R>> gauges();

    protected abstract String summary(R result);

    /** At least one case is given. */
    protected abstract List<Page> pages(List<Drawn<R>> cases);

    /** The result sentence, for a model that words it with the case as its subject. */
    protected String sentence(CaseSolution subject, R result) {
        return lead(subject) + summary(result);
    }

    private static String lead(CaseSolution each) {
        return each.isReform() ? each.subject().name() + ". " : "";
    }

    protected List<String> warnings(R result) {
        return List.of();
    }

    protected Map<String, Numbers> series(R result) {
        return Map.of();
    }

    @Override
    public List<Measure> measures() {
        return Gauge.measures(gauges());
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        return report(solveCases(experiment, progress, cases -> preview.accept(report(cases))));
    }

    @Override
    public List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        return solveCases(experiment, progress, cases -> {}).stream()
                .map(this::outcome)
                .toList();
    }

    /** Of the cases that have one. */
    protected final List<Drawn<R>> results(Experiment experiment, Progress progress) {
        return solveCases(experiment, progress, cases -> {}).stream()
                .flatMap(each -> each
                        .result
                        .map(found -> new Drawn<>(
                                each.subject().name(), Ink.of(each.subject().column()), found))
                        .stream())
                .toList();
    }

    /** The result for the defaults with some changes, for a replication or a study. It throws if there is none. */
    public R solved(Map<String, Value> changes, Progress progress) {
        Settings settings = Settings.defaults(parameters()).with(changes);
        return recent.get(settings, () -> solveCase(settings, progress, partial -> {}));
    }

    private List<Case<R>> solveCases(Experiment experiment, Progress progress, Consumer<List<Case<R>>> watcher) {
        List<Case<R>> cases =
                experiment.cases().stream().map(subject -> new Case<R>(subject)).toList();
        for (Case<R> each : cases) {
            Experiment.Case subject = each.subject();
            progress.stage(
                    "Solving " + (each.isReform() ? subject.name() : "the baseline"),
                    (double) subject.column() / cases.size());
            experiment.idleSettings(subject).forEach(each::warn);
            Consumer<R> show = partial -> {
                each.result = Optional.of(partial);
                watcher.accept(cases);
            };
            each.attempt(() -> {
                R result = recent.get(subject.settings(), () -> solveCase(subject.settings(), progress, show));
                each.result = Optional.of(result);
                warnings(result).forEach(each::warn);
            });
            each.result = each.result.filter(any -> each.solved());
        }
        return cases;
    }

    private Outcome outcome(Case<R> each) {
        Optional<R> result = each.result;
        return each.outcome(
                () -> result.map(found -> sentence(each, found)).orElse(lead(each) + "Solving…"),
                result.map(found -> Gauge.values(gauges(), found, key -> true)).orElse(Map.of()),
                result.map(this::series).orElse(Map.of()));
    }

    private Report report(List<Case<R>> cases) {
        List<Outcome> outcomes = cases.stream().map(this::outcome).toList();
        List<Drawn<R>> drawn = CaseSolution.drawn(cases, each -> each.result);
        Page nothing =
                Page.of("Overview", Panel.empty("Nothing to show", cases.get(0).failure()));
        List<Page> pages = new ArrayList<>(drawn.isEmpty() ? List.of(nothing) : pages(drawn));
        // A chart that is empty because a case failed must say that, and not what it says when nothing is asked.
        cases.stream()
                .filter(each -> !each.solved())
                .findFirst()
                .filter(any -> !drawn.isEmpty())
                .ifPresent(failed -> pages.replaceAll(page -> new Page(
                        page.title(),
                        page.panels().stream()
                                .map(panel -> panel.views().get(0).exhibit() instanceof Notice
                                        ? Panel.empty(
                                                panel.title(),
                                                "There is nothing to draw for “"
                                                        + failed.subject().name() + "”. " + failed.failure())
                                        : panel)
                                .toList())));
        Table values = Report.valueTable(measures(), outcomes);
        pages.add(Page.of("Numbers", Panel.of(new Table(values.id(), "Results", "", values.header(), values.rows()))));
        return new Report(outcomes, pages);
    }
}

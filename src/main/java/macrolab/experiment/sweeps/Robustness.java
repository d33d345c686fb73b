package macrolab.experiment.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import org.apiguardian.api.API;

/**
 * The same reforms under several baselines, each fitted again if there are targets.
 *
 * @param measure what is compared across the baselines
 */
@API(status = API.Status.INTERNAL)
public record Robustness(
        Experiment experiment, Variation variation, List<Free> free, List<Target> targets, Measure measure) {
    /**
     * One baseline, and the reforms under it.
     *
     * @param changes to the baseline: the varied value, and any that were fitted
     */
    public record Run(
            Map<String, Value> changes, Experiment experiment, Report report, List<String> warningsOfTheFit) {}

    /** Refuses, before any solve, what could not be done. */
    public Robustness {
        String key = variation.parameter().key();
        if (measure.comparative() && experiment.reforms().isEmpty()) {
            throw new BadInputException(
                    "The scenario has no reform to compare; add one, or choose a --measure of the baseline.");
        } else if (free.stream().anyMatch(moved -> moved.parameter().key().equals(key))) {
            throw new BadInputException(key + " is both varied and fitted; keep one.");
        } else if (!free.isEmpty() || !targets.isEmpty()) {
            Fit.check(experiment, free, targets);
        }
        for (int point = 0; point < variation.count(); point++) {
            changed(experiment, Map.of(key, Value.of(variation.value(point))));
        }
    }

    private static Experiment changed(Experiment experiment, Map<String, Value> changes) {
        return Experiment.of(experiment.model(), experiment.scenario().overriding(changes));
    }

    /** The command-line words that repeat it, after the scenario's name. */
    public List<String> command() {
        return Stream.of(
                        Stream.of(
                                "robustness",
                                "--measure=" + measure.key(),
                                "--vary=" + variation.parameter().key() + "=" + Format.exact(variation.from()) + ":"
                                        + Format.exact(variation.to()) + ":" + variation.count()),
                        free.stream().map(moved -> "--free=" + moved.word()),
                        targets.stream().map(target -> "--target=" + target.word()))
                .flatMap(words -> words)
                .toList();
    }

    public List<Run> run(Progress progress) {
        List<Run> runs = new ArrayList<>();
        for (int point = 0; point < variation.count(); point++) {
            progress.stage("Solving each baseline", (double) point / variation.count());
            Map<String, Value> changes =
                    new LinkedHashMap<>(Map.of(variation.parameter().key(), Value.of(variation.value(point))));
            List<String> warnings = new ArrayList<>();
            if (!targets.isEmpty()) {
                Fit.Result fit =
                        Fit.of(changed(experiment, changes), free, targets, 0).run(progress.silent());
                changes.putAll(fit.fitted());
                if (fit.findings().status() != Status.SOLVED) {
                    warnings.add(fit.findings().summary());
                }
            }
            Experiment varied = changed(experiment, changes);
            runs.add(new Run(changes, varied, new Report(varied.outcomes(progress.silent()), List.of()), warnings));
        }
        return runs;
    }

    public Findings findings(List<Run> runs) {
        List<Experiment.Case> cases = measure.comparative() ? experiment.reforms() : experiment.cases();
        List<String> warnings = new ArrayList<>();
        for (Run run : runs) {
            Stream.of(
                            run.warningsOfTheFit().stream(),
                            run.report().firstFailure().map(Outcome::summary).stream(),
                            run.report().warnings().stream())
                    .flatMap(each -> each)
                    .forEach(warning -> warnings.add("With " + place(run) + ": " + warning));
        }
        Status status = runs.stream()
                .map(run -> run.report().status().equals(Status.SOLVED)
                                && !run.warningsOfTheFit().isEmpty()
                        ? Status.NOT_CONVERGED
                        : run.report().status())
                .filter(each -> each != Status.SOLVED)
                .findFirst()
                .orElse(Status.SOLVED);
        String note = targets.isEmpty() ? "No other parameter moves." : "Each baseline is fitted again to the targets.";
        List<Run> ascending = IntStream.range(0, runs.size())
                .mapToObj(rank -> runs.get(variation.ascending(rank)))
                .toList();
        LineFigure figure = LineFigure.of(
                "robustness",
                measure.label() + " under each baseline",
                note,
                variation.axis(),
                Axis.of(measure.label(), measure.unit()),
                cases.stream()
                        .map(subject -> new LineFigure.Line(
                                subject.name(),
                                Ink.of(subject.column()),
                                LineFigure.Style.POINTS,
                                variation.ascendingValues(),
                                Numbers.from(ascending, run -> value(run, subject))))
                        .toList());
        String summary = cases.stream().map(subject -> range(runs, subject)).collect(Collectors.joining(" "));
        return new Findings(
                status,
                summary,
                warnings,
                Map.of(),
                List.of(Page.of("Robustness", Panel.of(figure), Panel.of(table(runs, cases, note)))));
    }

    private Table table(List<Run> runs, List<Experiment.Case> cases, String note) {
        Table.Builder table = Table.of("robustness-table", "Robustness", measure.labelWithUnit() + ". " + note)
                .corner(variation.axis().title())
                .columns(free.stream().map(Free::label).toList())
                .columns(cases.stream().map(Experiment.Case::name).toList());
        for (Run run : runs) {
            Settings baseline = run.experiment().baseline().settings();
            table.row(
                    Table.Level.ITEM,
                    Table.exact(baseline.number(variation.parameter())),
                    Stream.concat(
                                    free.stream().map(moved -> Table.exact(moved.valueIn(baseline))),
                                    cases.stream()
                                            .map(subject -> Table.number(value(run, subject), measure.decimals())))
                            .toList());
        }
        return table.build();
    }

    private double value(Run run, Experiment.Case subject) {
        Outcome outcome = run.report().outcomes().get(subject.column());
        return outcome.longRunHolds() ? outcome.value(measure.key()) : Double.NaN;
    }

    private String place(Run run) {
        return Free.of(variation.parameter()).spoken(run.experiment().baseline().settings());
    }

    private String range(List<Run> runs, Experiment.Case subject) {
        List<Run> ranked = runs.stream()
                .filter(run -> Double.isFinite(value(run, subject)))
                .sorted(Comparator.comparingDouble(run -> value(run, subject)))
                .toList();
        if (ranked.isEmpty()) {
            return subject.name() + " has no value under any baseline.";
        }
        Run lowest = ranked.get(0);
        Run highest = ranked.get(ranked.size() - 1);
        Function<Run, String> told =
                run -> Format.typeset(measure.spoken(value(run, subject))) + ", with " + place(run);
        return subject.name() + " gives from " + told.apply(lowest) + ", to " + told.apply(highest)
                + (value(lowest, subject) * value(highest, subject) < 0 ? ": the sign changes." : ".");
    }
}

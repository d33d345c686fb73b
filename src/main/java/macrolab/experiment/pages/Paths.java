package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;

/**
 * Panels of what a model follows through time.
 *
 * @param dates the places on the time axis that are drawn
 * @param whyNone what stands in a panel's place if no case has a path
 */
public record Paths<T>(Cases<T> cases, Axis time, Numbers dates, LineFigure.Style style, String whyNone) {
    /** One quantity, and the baseline's level of it, which is drawn flat unless the baseline is one of the cases. */
    public record Series<T>(Chart chart, Function<T, Numbers> path, OptionalDouble before) {
        public static <T> Series<T> of(Chart chart, Function<T, Numbers> path) {
            return new Series<>(chart, path, OptionalDouble.empty());
        }

        /** The path of a value that the long run has too. */
        public static <T> Series<T> of(Measure measure, String note, double before, Function<T, Numbers> path) {
            Chart chart = Chart.of("path-" + measure.slug(), measure.label(), note)
                    .y(Axis.of(measure.label(), measure.unit()));
            return new Series<>(chart, path, OptionalDouble.of(before));
        }
    }

    /** 0, 1, 2, …. */
    public static Numbers counting(int size) {
        return Numbers.tabulate(size, t -> t);
    }

    public static Numbers years(int periods, int periodsPerYear) {
        return Numbers.tabulate(periods, t -> (double) t / periodsPerYear);
    }

    /** A path that stays where it ends. */
    public static Numbers held(Numbers path, int length, DoubleUnaryOperator inUnits) {
        return Numbers.tabulate(length, t -> inUnits.applyAsDouble(path.get(Math.min(t, path.size() - 1))));
    }

    /** A view for each of some kinds, named after its axis. */
    public <K> Panel panel(String title, List<K> kinds, Function<K, Series<T>> declared) {
        Function<Series<T>, String> label = series -> series.chart().y().label();
        return cases.panel(
                title,
                whyNone,
                () -> Chart.views(title, kinds.stream().map(declared).toList(), label, this::figure));
    }

    public LineFigure figure(Series<T> series) {
        List<LineFigure.Line> lines = new ArrayList<>();
        series.before()
                .ifPresent(level -> lines.add(LineFigure.Line.of(
                        Experiment.BASELINE, Ink.BASELINE, dates, Numbers.tabulate(dates.size(), t -> level))));
        lines.addAll(cases.lines(style, dates, series.path()));
        return series.chart().axes(time, series.chart().y()).lines(lines);
    }
}

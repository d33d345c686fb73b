package macrolab.experiment.exhibits;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.numerics.Vectors;

/** A chart's reforms less its baseline. */
public final class Differences {
    private static final String SUFFIX = "-difference";

    /** Lines that stay within this share of the chart's height are drawn on top of one another. */
    private static final double TOO_CLOSE = 0.02;

    /** A smaller gap, as a share of the values, is the solvers' own error. */
    private static final double NOISE = 1e-6;

    private Differences() {}

    /** Empty unless it is a line chart in which some line has a counterpart in the baseline. */
    public static Optional<LineFigure> of(Exhibit exhibit) {
        if (!(exhibit instanceof LineFigure figure) || exhibit.id().endsWith(SUFFIX)) {
            return Optional.empty();
        }
        List<LineFigure.Line> baselines = figure.lines().stream()
                .filter(line -> line.ink().colour() == 0
                        && !line.ink().faint()
                        && line.name().startsWith(Experiment.BASELINE)
                        && isFunction(line))
                .toList();
        List<LineFigure.Line> gaps = figure.lines().stream()
                .filter(line -> line.ink().colour() > 0 && isFunction(line))
                .flatMap(line -> baselines.stream()
                        .filter(baseline -> matches(line, baseline, baselines.size()))
                        .limit(1)
                        .map(baseline -> less(line, baseline)))
                .toList();
        String unit = figure.y().unit().startsWith("%") ? "points" : figure.y().unit();
        return Optional.of(LineFigure.of(
                                figure.id() + SUFFIX,
                                figure.title() + ", less the baseline",
                                // A note may speak of a guide, such as a diagonal, which the difference does not have.
                                figure.lines().stream().anyMatch(line -> line.style() == LineFigure.Style.GUIDE)
                                        ? ""
                                        : figure.note(),
                                figure.x(),
                                new Axis(figure.y().label() + " less the baseline's", unit, Axis.Scale.FROM_ZERO),
                                gaps)
                        .withShading(figure.shading()))
                .filter(any -> !gaps.isEmpty());
    }

    /** The difference chart, if the lines differ and yet cannot be told apart. */
    public static Optional<LineFigure> ifNeeded(Exhibit exhibit) {
        return of(exhibit).filter(gaps -> needed(exhibit, gaps));
    }

    /** Whether the lines differ and yet cannot be told apart, given their difference chart. */
    public static boolean needed(Exhibit exhibit, LineFigure gaps) {
        DoubleSummaryStatistics all = heights((LineFigure) exhibit).summaryStatistics();
        double widest = heights(gaps).map(Math::abs).max().orElse(0);
        return widest < TOO_CLOSE * (all.getMax() - all.getMin())
                && widest > NOISE * Math.max(all.getMax(), -all.getMin());
    }

    /** What each panel of a page shows at first: its first view, or that view's difference if it needs one. */
    public static List<Exhibit> opening(Page page) {
        return page.panels().stream()
                .map(panel -> panel.views().get(0).exhibit())
                .map(whole -> ifNeeded(whole).map(Exhibit.class::cast).orElse(whole))
                .toList();
    }

    /** The exhibits, each followed by its difference if it needs one. */
    public static List<Exhibit> added(List<Exhibit> exhibits) {
        return with(exhibits, Differences::ifNeeded);
    }

    /** The exhibits, each followed by its difference if it has one. */
    public static List<Exhibit> everyOne(List<Exhibit> exhibits) {
        return with(exhibits, Differences::of);
    }

    private static List<Exhibit> with(List<Exhibit> exhibits, Function<Exhibit, Optional<LineFigure>> difference) {
        return exhibits.stream()
                .flatMap(exhibit -> Stream.concat(Stream.of(exhibit), difference.apply(exhibit).stream()))
                .toList();
    }

    /** Several lines of a case are told apart by what follows its name, as in "Baseline: low". */
    private static boolean matches(LineFigure.Line line, LineFigure.Line baseline, int baselines) {
        return baselines > 1
                ? line.name().endsWith(baseline.name().substring(Experiment.BASELINE.length()))
                        && !baseline.name().equals(Experiment.BASELINE)
                : line.ink().dash() == line.ink().colour()
                        && line.style() != LineFigure.Style.MARKS
                        && line.style() != LineFigure.Style.GUIDE;
    }

    private static boolean isFunction(LineFigure.Line line) {
        return line.x().size() > 1
                && IntStream.range(1, line.x().size())
                        .allMatch(i -> line.x().get(i) > line.x().get(i - 1));
    }

    private static LineFigure.Line less(LineFigure.Line line, LineFigure.Line baseline) {
        double[] x = baseline.x().toArray();
        double[] y = baseline.y().toArray();
        Numbers gaps = Numbers.tabulate(line.x().size(), i -> {
            double at = line.x().get(i);
            int place = Arrays.binarySearch(x, at);
            int before = -place - 2;
            if (place < 0 && (before < 0 || before == x.length - 1)) {
                return Double.NaN;
            }
            return line.y().get(i)
                    - (place >= 0
                            ? y[place]
                            : baseline.style() == LineFigure.Style.STEPS ? y[before] : Vectors.interpolate(x, y, at));
        });
        return new LineFigure.Line(
                line.name().replaceFirst(" \\(Gini .*\\)$", ""), line.ink(), line.style(), line.x(), gaps);
    }

    private static DoubleStream heights(LineFigure figure) {
        return figure.lines().stream()
                .flatMapToDouble(line -> line.y().stream())
                .filter(Double::isFinite);
    }
}

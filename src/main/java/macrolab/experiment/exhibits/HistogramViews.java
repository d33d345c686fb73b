package macrolab.experiment.exhibits;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.numerics.Vectors;
import org.apiguardian.api.API;

/** Other ways to draw a histogram, from the households behind it. */
@API(status = API.Status.INTERNAL)
public final class HistogramViews {
    private static final int BINS = 40;
    private static final int POINTS = 200;

    /** The share left out at each end of a view that is meant to show everyone. */
    private static final double TAIL = 0.001;

    /** In percent. The usual axes leave out less. */
    private static final double WORTH_A_NOTE = 0.6;

    /** A view of the whole distribution. */
    public enum View {
        LOGARITHMIC,
        CUMULATIVE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private HistogramViews() {}

    public static boolean canBeBinnedAgain(Exhibit exhibit) {
        return exhibit instanceof LineFigure figure
                && !figure.lines().isEmpty()
                && figure.lines().stream().allMatch(line -> line.households().isPresent());
    }

    /** With bins that suit a range, and a note of who lies outside it. Any other figure stays as it is. */
    public static Figure within(Figure any, double low, double high) {
        if (!canBeBinnedAgain(any)) {
            return any;
        }
        LineFigure figure = (LineFigure) any;
        double step = households(figure).mapToDouble(Distribution::step).max().orElse(0);
        double wanted = (high - low) / BINS;
        double width = step == 0 ? wanted : Math.ceil(wanted / step) * step;
        double start = step == 0 ? low : Math.floor(low / width) * width;
        int bins = Math.max(2, (int) Math.ceil((high - start) / width - 1e-9));
        return withTailsNoted(unnoted(figure)
                .withLines(figure.lines().stream()
                        .map(line ->
                                line.households().orElseThrow().histogram(line.name(), line.ink(), start, width, bins))
                        .toList()));
    }

    /** With some of its lines. A note that counts households line by line is made to fit them. */
    public static LineFigure withOnly(LineFigure figure, Predicate<LineFigure.Line> kept) {
        LineFigure fewer = figure.withLines(figure.lines().stream().filter(kept).toList());
        if (!canBeBinnedAgain(figure) || fewer.lines().isEmpty()) {
            return fewer;
        }
        return withTailsNoted(fewer.noted(unnoted(figure).note().replace(crowds(figure), crowds(fewer))));
    }

    /** The share of each line's households who are in its crowd, to end a sentence with. */
    public static String crowds(LineFigure figure) {
        return inTurn(
                households(figure).map(held -> percent(held.percentInCrowd())).toList());
    }

    /** Says how many households lie beyond the bins, if they are more than a few. */
    public static LineFigure withTailsNoted(LineFigure figure) {
        return (LineFigure) figure.remarked(tails(figure));
    }

    /** Empty for any other exhibit, and for a logarithmic view where nobody has a positive amount. */
    public static Optional<LineFigure> of(Exhibit exhibit, View view) {
        return Optional.of(exhibit)
                .filter(HistogramViews::canBeBinnedAgain)
                .map(LineFigure.class::cast)
                .flatMap(figure -> view == View.LOGARITHMIC ? logarithmic(figure) : cumulative(figure));
    }

    private static Optional<LineFigure> logarithmic(LineFigure figure) {
        return span(figure, amount -> amount > 0).map(span -> {
            double ratio = Math.pow(span.getMax() / span.getMin(), 1.0 / BINS);
            double[] edges =
                    edgesOnTheGrid(Vectors.tabulate(BINS + 2, k -> span.getMin() * Math.pow(ratio, k - 1)), figure);
            List<String> without = households(figure)
                    .map(held -> percent(held.percentUpTo(new double[] {0, 1})[0] + held.percentInCrowd()))
                    .toList();
            List<LineFigure.Line> lines = figure.lines().stream()
                    .map(line -> {
                        double[] upTo = line.households().orElseThrow().percentUpTo(edges);
                        Numbers heights = Numbers.tabulate(edges.length, edge -> {
                            int bin = Math.min(edge, edges.length - 2);
                            return (upTo[bin + 1] - upTo[bin]) * Math.log(2) / Math.log(edges[bin + 1] / edges[bin]);
                        });
                        return new LineFigure.Line(
                                line.name(), line.ink(), LineFigure.Style.STEPS, Numbers.of(edges), heights);
                    })
                    .toList();
            return LineFigure.of(
                    figure.id() + "-" + View.LOGARITHMIC.word(),
                    figure.title() + ", log scale",
                    "With nothing or in debt, not drawn: " + inTurn(without),
                    figure.x().scaled(Axis.Scale.LOGARITHMIC),
                    new Axis("Households", "% per doubling", Axis.Scale.FROM_ZERO),
                    lines);
        });
    }

    /** Halfway between the levels of an even grid, so that no bin is narrower than its step. */
    private static double[] edgesOnTheGrid(double[] edges, LineFigure figure) {
        double step = households(figure).mapToDouble(Distribution::step).max().orElse(0);
        double[] moved = Arrays.stream(edges)
                .map(edge -> (Math.floor(edge / step) + 0.5) * step)
                .distinct()
                .toArray();
        return step == 0 || moved.length < 2 ? edges : moved;
    }

    private static Optional<LineFigure> cumulative(LineFigure figure) {
        return span(figure, amount -> true).map(span -> {
            Numbers centres = figure.lines().get(0).x();
            double low = Math.min(
                    span.getMin(),
                    households(figure).mapToDouble(Distribution::crowd).min().orElseThrow());
            double high = centres.get(centres.size() - 1);
            double[] amounts = Vectors.tabulate(POINTS + 1, k -> low + (high - low) * k / POINTS);
            List<LineFigure.Line> lines = figure.lines().stream()
                    .map(line -> {
                        Distribution held = line.households().orElseThrow();
                        double[] upTo = held.percentUpTo(amounts);
                        double crowd = held.percentInCrowd();
                        Numbers heights = Numbers.tabulate(
                                amounts.length, k -> upTo[k] + (amounts[k] >= held.crowd() ? crowd : 0));
                        return LineFigure.Line.of(line.name(), line.ink(), Numbers.of(amounts), heights);
                    })
                    .toList();
            return LineFigure.of(
                    figure.id() + "-" + View.CUMULATIVE.word(),
                    figure.title() + ", cumulative",
                    "",
                    figure.x(),
                    new Axis("Households at or below", "%", Axis.Scale.FROM_ZERO),
                    lines);
        });
    }

    /** Of nearly all the amounts that pass a test; empty unless they differ. */
    private static Optional<DoubleSummaryStatistics> span(LineFigure figure, DoublePredicate test) {
        return Optional.of(households(figure)
                        .flatMap(held -> held.sample(test).stream())
                        .flatMapToDouble(sample -> DoubleStream.of(sample.quantile(TAIL), sample.quantile(1 - TAIL)))
                        .summaryStatistics())
                .filter(span -> span.getMax() > span.getMin());
    }

    private static LineFigure unnoted(LineFigure figure) {
        return figure.noted(figure.note().replace(tails(figure), "").strip());
    }

    private static String tails(LineFigure figure) {
        List<Double> outside = figure.lines().stream()
                .filter(line -> !line.ink().faint() && line.x().size() > 1)
                .map(line -> line.households().orElseThrow().percentOutsideCrowd()
                        - line.y().stream().sum() * (line.x().get(1) - line.x().get(0)))
                .toList();
        return outside.stream().allMatch(share -> share < WORTH_A_NOTE)
                ? ""
                : "Beyond the axis: "
                        + inTurn(outside.stream().map(HistogramViews::percent).toList());
    }

    private static String percent(double percent) {
        return Format.fixed(Math.max(0, percent), 1) + "%";
    }

    private static String inTurn(List<String> shares) {
        return shares.stream().distinct().count() == 1
                ? shares.get(0) + "."
                : Format.series(shares, "and") + ", in turn.";
    }

    private static Stream<Distribution> households(LineFigure figure) {
        return figure.lines().stream().map(line -> line.households().orElseThrow());
    }
}

package macrolab.experiment.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.numerics.WeightedSample;

/** The stretch of asset levels where households are, which a model's charts against wealth share. */
public record WealthAxis(Axis axis, double low, double high) {
    private static final Axis DENSITY =
            Axis.of("Households", "% per unit of goods").scaled(Axis.Scale.FROM_ZERO);
    private static final double SHOWN = 0.995;
    private static final int POINTS = 120;
    private static final int BINS = 50;

    /** The share of households at each level of a grid, whose first level is the borrowing limit. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Holdings(double[] levels, double[] shares) {}

    public static WealthAxis around(String label, List<Holdings> cases) {
        return new WealthAxis(
                Axis.of(label, "goods"),
                cases.stream().mapToDouble(held -> held.levels()[0]).min().orElseThrow(),
                cases.stream()
                        .mapToDouble(held -> Math.max(
                                Distribution.end(new WeightedSample(held.levels(), held.shares()), SHOWN),
                                held.levels()[2]))
                        .max()
                        .orElseThrow());
    }

    /** A function on a grid as a line, thinned to the points that a chart can show. */
    public LineFigure.Line line(String name, Ink ink, double[] levels, IntToDoubleFunction value) {
        int inside = (int) Arrays.stream(levels).filter(level -> level <= high).count();
        int last = Math.min(Math.max(inside, 1), levels.length - 1);
        List<Integer> shown = IntStream.rangeClosed(0, POINTS)
                .map(k -> k * last / POINTS)
                .distinct()
                .boxed()
                .toList();
        return LineFigure.Line.of(
                name, ink, Numbers.from(shown, i -> levels[i]), Numbers.from(shown, value::applyAsDouble));
    }

    /** The crowd at the limit would flatten the rest, so it is counted in the note, after the lead. */
    public LineFigure histogram(String id, String title, String lead, List<Drawn<Holdings>> cases) {
        double width = (high - low) / BINS;
        List<LineFigure.Line> lines = cases.stream()
                .map(drawn -> spread(drawn.value()).histogram(drawn.name(), drawn.ink(), low, width, BINS))
                .toList();
        LineFigure figure = LineFigure.of(id, title, lead, axis, DENSITY, lines);
        return HistogramViews.withTailsNoted(
                (LineFigure) figure.remarked("At the limit, not drawn: " + HistogramViews.crowds(figure)));
    }

    /** Each level's households are spread to the midpoints on either side, or bins would hold unequal numbers of levels. */
    private static Distribution spread(Holdings held) {
        double[] levels = held.levels();
        int last = levels.length - 1;
        // Those at the limit are not spread, so the next level's households reach down to it.
        Numbers below =
                Numbers.tabulate(levels.length, i -> i == 0 ? 0 : (levels[i] - levels[i - 1]) / (i == 1 ? 1 : 2));
        Numbers above = Numbers.tabulate(levels.length, i -> (levels[Math.min(i + 1, last)] - levels[i]) / 2);
        return new Distribution(Numbers.of(levels), Numbers.of(held.shares()), below, above, 0, levels[0]);
    }
}

package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Distribution;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.HistogramViews;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.WeightedSample;

/** Histograms of an amount that households hold, on shared bins. */
public final class Histograms {
    private static final int BINS = 18;
    private static final int MOST_BINS = 400;
    private static final double SHOWN = 0.998;
    private static final Axis DENSITY =
            Axis.of("Households", "% per unit of goods").scaled(Axis.Scale.FROM_ZERO);

    /**
     * The measure of households at each amount.
     *
     * @param below how far down from each amount its households are spread, and {@code above} how far up. On an uneven grid,
     *     bins would otherwise hold unequal numbers of levels.
     */
    public record Held(Numbers amounts, Numbers mass, Numbers below, Numbers above) {
        public WeightedSample sample() {
            int[] held =
                    IntStream.range(0, mass.size()).filter(i -> mass.get(i) > 0).toArray();
            return new WeightedSample(
                    Arrays.stream(held).mapToDouble(amounts::get).toArray(),
                    Arrays.stream(held).mapToDouble(mass::get).toArray());
        }
    }

    /** Bin i covers the amounts above start + i · width, up to the next. */
    private final double start;

    private final double width;
    private final int count;
    private final double step;
    private final Axis axis;

    /**
     * Bins are a whole number of grid steps wide, or they would hold unequal numbers of grid points.
     *
     * @param samples the first sets the width, and all of them the range
     */
    public Histograms(Axis axis, List<WeightedSample> samples, double step) {
        this.axis = axis;
        this.step = step;
        double low =
                samples.stream().mapToDouble(sample -> sample.quantile(0)).min().orElseThrow();
        double high = samples.stream()
                .mapToDouble(sample -> Distribution.end(sample, SHOWN))
                .max()
                .orElseThrow();
        WeightedSample first = samples.get(0);
        double end = Distribution.end(first, SHOWN);
        // Where a long tail is cut off, most households are still in a small part of the range.
        int bins = end < first.quantile(SHOWN) ? 2 * BINS : BINS;
        double wanted = Math.max((end - first.quantile(0)) / bins, (high - low) / MOST_BINS);
        width = Math.max(1, Math.ceil(wanted / step)) * step;
        start = Math.min(0, Math.floor(low / width - (low < 0 ? 1e-6 : 0))) * width;
        count = (int) Math.ceil((high - start) / width) + 1;
    }

    /** The crowd at exactly zero would flatten the rest, so it is counted in the note, after the lead. */
    public LineFigure of(String id, String title, String lead, Cases<Held> cases) {
        List<LineFigure.Line> lines = new ArrayList<>();

        for (Drawn<Held> drawn : cases.all()) {
            Held held = drawn.value();
            boolean onTheGrid = held.above().stream().allMatch(reach -> reach == 0);
            Distribution households =
                    new Distribution(held.amounts(), held.mass(), held.below(), held.above(), onTheGrid ? step : 0, 0);
            lines.add(households.histogram(drawn.name(), drawn.ink(), start, width, count));
        }
        LineFigure figure = LineFigure.of(id, title, lead, axis, DENSITY, lines);
        boolean crowded =
                lines.stream().anyMatch(line -> line.households().orElseThrow().percentInCrowd() > 0);
        return HistogramViews.withTailsNoted(
                crowded
                        ? (LineFigure) figure.remarked("At exactly 0, not drawn: " + HistogramViews.crowds(figure))
                        : figure);
    }
}

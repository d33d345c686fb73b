package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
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
    private final Axis axis;

    /**
     * Bins are a whole number of grid steps wide, or they would hold unequal numbers of grid points.
     *
     * @param samples the first sets the width, and all of them the range
     */
    public Histograms(Axis axis, List<WeightedSample> samples, double step) {
        this.axis = axis;
        double low =
                samples.stream().mapToDouble(sample -> sample.quantile(0)).min().orElseThrow();
        double high = samples.stream()
                .mapToDouble(sample -> sample.quantile(SHOWN))
                .max()
                .orElseThrow();
        double wanted = Math.max(
                (samples.get(0).quantile(SHOWN) - samples.get(0).quantile(0)) / BINS, (high - low) / MOST_BINS);
        width = Math.max(1, Math.ceil(wanted / step)) * step;
        start = Math.min(0, Math.floor(low / width)) * width;
        count = (int) Math.ceil((high - start) / width) + 1;
    }

    /** The crowd at exactly zero would flatten the rest, so it is counted in the note, after the lead. */
    public LineFigure of(String id, String title, String lead, Cases<Held> cases) {
        List<LineFigure.Line> lines = new ArrayList<>();
        List<Double> atZero = new ArrayList<>();
        for (Drawn<Held> drawn : cases.all()) {
            double[] density = new double[count];
            double none = 0;
            for (int i = 0; i < drawn.value().mass().size(); i++) {
                double held = drawn.value().amounts().get(i);
                double mass = drawn.value().mass().get(i);
                if (held == 0) {
                    none += mass;
                } else if (mass > 0) {
                    spread(
                            100 * mass / width,
                            held - drawn.value().below().get(i),
                            held + drawn.value().above().get(i),
                            density);
                }
            }
            lines.add(drawn.line(
                    LineFigure.Style.HISTOGRAM,
                    Numbers.tabulate(count, bin -> start + (bin + 0.5) * width),
                    Numbers.of(density)));
            atZero.add(none);
        }
        String note = atZero.stream().allMatch(none -> none == 0)
                ? ""
                : " At exactly 0, not drawn: "
                        + Format.series(
                                atZero.stream()
                                        .map(none -> Format.fixed(100 * none, 1) + "%")
                                        .toList(),
                                "and")
                        + (atZero.size() > 1 ? ", in turn." : ".");
        return LineFigure.of(id, title, (lead + note).strip(), axis, DENSITY, lines);
    }

    private void spread(double height, double from, double to, double[] density) {
        int last = bin(to);
        for (int bin = bin(from); bin <= last && bin < count; bin++) {
            double edge = bin == last ? to : start + (bin + 1) * width;
            double part = bin == last ? height : height * (edge - from) / (to - from);
            density[bin] += part;
            height -= part;
            from = edge;
        }
    }

    private int bin(double amount) {
        return Math.max(0, (int) Math.ceil((amount - start) / width - 1e-9) - 1);
    }
}

package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.WeightedSample;

/** Who holds what in the long run. */
final class DistributionFigures {
    private static final int BINS = 18;
    private static final int MOST_BINS = 400;
    private static final double SHOWN = 0.998;
    private static final Axis DENSITY =
            Axis.of("Households", "% per unit of goods").scaled(Axis.Scale.FROM_ZERO);

    private final List<Drawn<LongRun>> longRuns;
    private final LongRun reference;

    DistributionFigures(List<Drawn<LongRun>> longRuns) {
        this.longRuns = longRuns;
        reference = longRuns.get(0).value();
    }

    Panel netWorth() {
        Bins bins = bins(Census::netWorth);
        String title = "Wealth distribution";
        return new Panel(
                title,
                Group.present(reference.census()).stream()
                        .map(group -> new Panel.View(
                                group.label(),
                                histogram(
                                        "wealth-" + group.key(),
                                        title + ": " + group.label().toLowerCase(Locale.ROOT),
                                        Axis.of("Net worth (house + deposits − loans)", "goods"),
                                        bins,
                                        group,
                                        Decision::netWorth)))
                        .toList());
    }

    Panel financialAssets() {
        return Panel.of(histogram(
                "financial-assets",
                "Borrowers and savers",
                Axis.of("Deposits less loans", "goods"),
                bins(census -> census.sample(Decision::assets)),
                Group.ALL,
                Decision::assets));
    }

    Panel lorenz() {
        return Panel.of(LorenzCurves.of(
                "lorenz",
                "net worth",
                longRuns.stream()
                        .map(drawn -> drawn.map(longRun -> longRun.census().netWorth()))
                        .toList()));
    }

    Panel groups() {
        List<LongRun> cases = Drawn.values(longRuns);
        List<Group> groups = Group.present(reference.census());
        Table.Builder table = Table.of("groups", "Households by group", "").columns(Drawn.names(longRuns));
        table.heading("Share of households, %");
        for (Group group : groups.subList(1, groups.size())) {
            table.row(
                    Table.Level.ITEM,
                    group.label(),
                    1,
                    cases,
                    l -> 100 * l.census().share(group::contains));
        }
        table.heading("Mean net worth, goods");
        for (Group group : groups) {
            table.row(
                    Table.Level.ITEM,
                    group.label(),
                    2,
                    cases,
                    l -> l.census().total(d -> group.contains(d) ? d.netWorth() : 0)
                            / l.census().share(group::contains));
        }
        return Panel.of(table.build());
    }

    /** Bin i covers the amounts above start + i · width, up to the next. */
    private record Bins(double start, double width, int count) {}

    /** Bins are a whole number of grid steps wide, or they would hold unequal numbers of grid points. */
    private Bins bins(Function<Census, WeightedSample> amounts) {
        List<WeightedSample> samples = longRuns.stream()
                .map(drawn -> amounts.apply(drawn.value().census()))
                .toList();
        double low =
                samples.stream().mapToDouble(sample -> sample.quantile(0)).min().orElseThrow();
        double high = samples.stream()
                .mapToDouble(sample -> sample.quantile(SHOWN))
                .max()
                .orElseThrow();
        double wanted = Math.max(
                (samples.get(0).quantile(SHOWN) - samples.get(0).quantile(0)) / BINS, (high - low) / MOST_BINS);
        double step = reference.grid().step();
        double width = Math.max(1, Math.ceil(wanted / step)) * step;
        double start = Math.min(0, Math.floor(low / width)) * width;
        return new Bins(start, width, (int) Math.ceil((high - start) / width) + 1);
    }

    /** The crowd at exactly zero would flatten the rest, so it is counted in the note. */
    private LineFigure histogram(
            String id, String title, Axis x, Bins bins, Group group, ToDoubleFunction<Decision> amount) {
        List<LineFigure.Line> lines = new ArrayList<>();
        List<Double> atZero = new ArrayList<>();
        for (Drawn<LongRun> drawn : longRuns) {
            double[] density = new double[bins.count()];
            double none = 0;
            for (Census.Entry entry : drawn.value().census().entries()) {
                double held = amount.applyAsDouble(entry.decision());
                int bin = Math.max(0, (int) Math.ceil((held - bins.start()) / bins.width() - 1e-9) - 1);
                if (group.contains(entry.decision()) && bin < density.length) {
                    none += held == 0 ? entry.mass() : 0;
                    density[bin] += held == 0 ? 0 : 100 * entry.mass() / bins.width();
                }
            }
            lines.add(drawn.line(
                    LineFigure.Style.HISTOGRAM,
                    Numbers.tabulate(density.length, bin -> bins.start() + (bin + 0.5) * bins.width()),
                    Numbers.of(density)));
            atZero.add(none);
        }
        String note = "In the long run."
                + (atZero.stream().allMatch(none -> none == 0)
                        ? ""
                        : " At exactly 0, not drawn: "
                                + Format.series(
                                        atZero.stream()
                                                .map(none -> Format.fixed(100 * none, 1) + "%")
                                                .toList(),
                                        "and")
                                + (atZero.size() > 1 ? ", in turn." : "."));
        return LineFigure.of(id, title, note, x, DENSITY, lines);
    }
}

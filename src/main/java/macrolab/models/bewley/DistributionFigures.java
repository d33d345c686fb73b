package macrolab.models.bewley;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;

/** Who holds what, in the long run and on the way there. */
final class DistributionFigures {
    private static final int BINS = 50;
    private static final List<Integer> DATES =
            List.of(0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 24, 30, 36, 48, 60, 90, 120, 180, 299);
    private static final Axis DENSITY =
            Axis.of("Households", "% per unit of goods").scaled(Axis.Scale.FROM_ZERO);

    private final List<Drawn<SteadyState>> cases;
    private final WealthAxis wealth;

    DistributionFigures(List<Drawn<SteadyState>> cases) {
        this.cases = cases;
        wealth = WealthAxis.around(Drawn.values(cases));
    }

    Panel wealth() {
        return Panel.of(histogram(
                "wealth",
                "Wealth distribution",
                "In the long run.",
                cases.stream().map(DistributionFigures::held).toList()));
    }

    /** The first case is the baseline, which stays as it is. */
    Panel overTime(List<Drawn<Transition>> transitions, int periodsPerYear) {
        String title = "Wealth distribution over time";
        if (transitions.isEmpty()) {
            return Panel.empty(title, Pages.NO_TRANSITION);
        }
        return Panel.timeline(
                title,
                DATES.stream()
                        .map(t -> {
                            String when = t == 0 ? "At the start" : "After " + Sentences.time(t, periodsPerYear);
                            List<Drawn<Transition.Wealth>> shown = Stream.concat(
                                            Stream.of(held(cases.get(0))),
                                            transitions.stream()
                                                    .map(path -> path.map(transition -> transition.wealth(t))))
                                    .toList();
                            return new Panel.View(
                                    when,
                                    histogram(
                                            "wealth-at-" + t,
                                            "Wealth distribution " + when.toLowerCase(Locale.ROOT),
                                            "",
                                            shown));
                        })
                        .toList());
    }

    /** Wealth that sums to zero has no shares. */
    Panel lorenz() {
        Panel.View consumption =
                new Panel.View("Consumption", lorenz("lorenz-consumption", "consumption", Population::spending));
        return new Panel(
                "Lorenz curve",
                positiveWealth()
                        ? List.of(new Panel.View("Wealth", lorenz("lorenz", "wealth", Population::wealth)), consumption)
                        : List.of(consumption));
    }

    Panel quintiles() {
        List<WeightedSample> samples =
                cases.stream().map(drawn -> drawn.value().population().wealth()).toList();
        Table.Builder table =
                Table.of("wealth-quintiles", "Wealth by group", "").columns(Drawn.names(cases));
        table.heading("Assets, goods");
        for (int percent : List.of(10, 50, 90, 99)) {
            table.row(
                    Table.Level.ITEM,
                    percent == 50 ? "Median" : percent + "th percentile",
                    2,
                    samples,
                    sample -> sample.quantile(percent / 100.0));
        }
        if (positiveWealth()) {
            table.heading("Share of all wealth, %");
            List<String> names =
                    List.of("Poorest fifth", "Second fifth", "Middle fifth", "Fourth fifth", "Richest fifth");
            IntStream.range(0, names.size())
                    .forEach(k -> table.row(
                            Table.Level.ITEM,
                            names.get(k),
                            1,
                            samples,
                            sample -> 100 * (sample.lorenz((k + 1) / 5.0) - sample.lorenz(k / 5.0))));
        }
        return Panel.of(table.build());
    }

    Panel byIncome() {
        return new Panel(
                "Households by income",
                cases.stream()
                        .map(drawn -> {
                            Population households = drawn.value().population();
                            Income income = households.period().income();
                            Table.Builder table = Table.of(
                                            "income-states-" + drawn.ink().colour(),
                                            "Households by income: " + drawn.name(),
                                            "Log income has a standard deviation of "
                                                    + Format.fixed(income.deviation(), 3)
                                                    + " and an autocorrelation of "
                                                    + Format.fixed(income.persistence(), 3) + ".")
                                    .corner("Income")
                                    .columns(List.of("Share, %", "Mean assets", "Consumption"));
                            for (int e : income.ranked()) {
                                double[] mass = households.mass()[e];
                                table.row(
                                        Table.Level.ITEM,
                                        Table.number(income.level(e), 3),
                                        List.of(
                                                Table.number(100 * income.share(e), 2),
                                                Table.number(
                                                        Vectors.dot(
                                                                        mass,
                                                                        households
                                                                                .grid()
                                                                                .levels())
                                                                / Vectors.sum(mass),
                                                        2),
                                                Table.number(
                                                        Vectors.dot(
                                                                        mass,
                                                                        households.rules()
                                                                                .consumption()[e])
                                                                / Vectors.sum(mass),
                                                        3)));
                            }
                            return new Panel.View(drawn.name(), table.build());
                        })
                        .toList());
    }

    private boolean positiveWealth() {
        return cases.stream().allMatch(drawn -> drawn.value().accounts().assetDemand() > 0);
    }

    private static Drawn<Transition.Wealth> held(Drawn<SteadyState> drawn) {
        return drawn.map(steady ->
                new Transition.Wealth(steady.grid(), steady.population().byWealth()));
    }

    private LineFigure lorenz(String id, String noun, Function<Population, WeightedSample> amounts) {
        return LorenzCurves.of(
                id,
                noun,
                cases.stream()
                        .map(drawn -> drawn.map(steady -> amounts.apply(steady.population())))
                        .toList());
    }

    /** The crowd at the limit would flatten the rest, so it is counted in the note. */
    private LineFigure histogram(String id, String title, String lead, List<Drawn<Transition.Wealth>> shown) {
        double width = (wealth.high() - wealth.low()) / BINS;
        Numbers centres = Numbers.tabulate(BINS, bin -> wealth.low() + (bin + 0.5) * width);
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Drawn<Transition.Wealth> drawn : shown) {
            DoubleUnaryOperator below = shareBelow(drawn.value());
            lines.add(drawn.line(
                    LineFigure.Style.HISTOGRAM,
                    centres,
                    Numbers.tabulate(
                            BINS,
                            bin -> 100
                                    * (below.applyAsDouble(wealth.low() + (bin + 1) * width)
                                            - below.applyAsDouble(wealth.low() + bin * width))
                                    / width)));
        }
        String atLimit = shown.stream()
                .map(drawn -> Format.fixed(100 * drawn.value().shares()[0], 1) + "% (" + drawn.name() + ")")
                .collect(joining(", "));
        return LineFigure.of(
                id,
                title,
                (lead + " At the limit, not drawn: " + atLimit + ".").strip(),
                WealthAxis.ASSETS,
                DENSITY,
                lines);
    }

    /** Each grid point's households are spread to the midpoints on either side, or bins would hold unequal numbers of points. */
    private static DoubleUnaryOperator shareBelow(Transition.Wealth held) {
        AssetGrid grid = held.grid();
        int last = grid.size() - 1;
        double[] edges = new double[grid.size()];
        double[] below = new double[grid.size()];
        edges[0] = grid.bottom();
        for (int i = 1; i <= last; i++) {
            edges[i] = i == last ? grid.top() : (grid.level(i) + grid.level(i + 1)) / 2;
            below[i] = below[i - 1] + held.shares()[i];
        }
        return assets -> Vectors.interpolate(edges, below, Math.max(edges[0], Math.min(edges[last], assets)));
    }
}

package macrolab.models.bewley;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.experiment.timing.Timing;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;

/** Who holds what, in the long run and on the way there. */
final class DistributionFigures {

    private static final List<Integer> DATES =
            List.of(0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 24, 30, 36, 48, 60, 90, 120, 180, 299);
    private final List<Drawn<SteadyState>> cases;
    private final WealthAxis wealth;

    DistributionFigures(List<Drawn<SteadyState>> cases) {
        this.cases = cases;
        wealth = axis(Drawn.values(cases));
    }

    static WealthAxis axis(List<SteadyState> steadyStates) {
        return WealthAxis.around(
                "Assets",
                steadyStates.stream()
                        .map(steady -> steady.population().holdings())
                        .toList());
    }

    Panel wealth() {
        return Panel.of(wealth.histogram(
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
                            String when = t == 0 ? "At the start" : "After " + Timing.span(t, periodsPerYear);
                            List<Drawn<WealthAxis.Holdings>> shown = Stream.concat(
                                            Stream.of(held(cases.get(0))),
                                            transitions.stream()
                                                    .map(path -> path.map(transition -> transition.wealth(t))))
                                    .toList();
                            return new Panel.View(
                                    when,
                                    wealth.histogram(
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

    private static Drawn<WealthAxis.Holdings> held(Drawn<SteadyState> drawn) {
        return drawn.map(steady -> steady.population().holdings());
    }

    private LineFigure lorenz(String id, String noun, Function<Population, WeightedSample> amounts) {
        return LorenzCurves.of(
                id,
                noun,
                cases.stream()
                        .map(drawn -> drawn.map(steady -> amounts.apply(steady.population())))
                        .toList());
    }
}

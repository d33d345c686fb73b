package macrolab.models.banking;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.WeightedSample;

/** Who holds what, in the long run and on the way there. */
final class DistributionFigures {
    private static final Axis NET_WORTH = Axis.of("Net worth (house + deposits − loans)", "goods");

    private final List<Drawn<LongRun>> longRuns;
    private final LongRun reference;

    DistributionFigures(List<Drawn<LongRun>> longRuns) {
        this.longRuns = longRuns;
        reference = longRuns.get(0).value();
    }

    Panel netWorth() {
        Histograms bins = bins(NET_WORTH, Census::netWorth);
        String title = "Wealth distribution";
        return new Panel(
                title,
                Group.present(reference.census()).stream()
                        .map(group -> new Panel.View(
                                group.label(),
                                histogram(
                                        "wealth-" + group.key(),
                                        title + ": " + group.label().toLowerCase(Locale.ROOT),
                                        bins,
                                        group,
                                        Decision::netWorth)))
                        .toList());
    }

    Panel financialAssets() {
        return Panel.of(histogram(
                "financial-assets",
                "Borrowers and savers",
                bins(Axis.of("Deposits less loans", "goods"), census -> census.sample(Decision::assets)),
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

    /** The first transition is the baseline's, which stays as it is. */
    Panel overTime(List<Drawn<Transition>> transitions) {
        String title = "Wealth over time";
        if (transitions.size() < 2) {
            return Panel.empty(title, PathFigures.NO_TRANSITION);
        }
        List<Integer> years = transitions.stream()
                .flatMap(drawn -> drawn.value().censusYears().stream())
                .distinct()
                .sorted()
                .toList();
        List<Drawn<IntFunction<Histograms.Held>>> byYear = transitions.stream()
                .map(drawn -> drawn.map(DistributionFigures::netWorthByYear))
                .toList();
        Stream<WeightedSample> onTheWay = byYear.stream()
                .skip(1)
                .flatMap(drawn -> Stream.of(0, 10, 30).map(drawn.value()::apply))
                .map(Histograms.Held::sample);
        Histograms bins = new Histograms(
                NET_WORTH,
                Stream.concat(
                                longRuns.stream()
                                        .map(drawn -> drawn.value().census().netWorth()),
                                onTheWay)
                        .toList(),
                reference.grid().step());
        return Panel.timeline(
                title,
                years.stream()
                        .map(year -> {
                            String when = year == 0 ? "At the start" : "After " + Format.plural(year, "year");
                            return new Panel.View(
                                    when,
                                    bins.of(
                                            "wealth-at-year-" + year,
                                            "Wealth distribution " + when.toLowerCase(Locale.ROOT),
                                            "",
                                            byYear.stream()
                                                    .map(drawn -> drawn.map(held -> held.apply(year)))
                                                    .toList()));
                        })
                        .toList());
    }

    private static IntFunction<Histograms.Held> netWorthByYear(Transition transition) {
        StateSpace space = transition.dynamics().space();
        List<Double> houses = transition.dynamics().economy().technology().houseSizes();
        Numbers netWorth =
                Numbers.tabulate(space.positions(), x -> space.grid().assets(space.a(x)) + houses.get(space.k(x)));
        return year -> new Histograms.Held(netWorth, transition.distribution(year));
    }

    private Histograms bins(Axis axis, Function<Census, WeightedSample> amounts) {
        return new Histograms(
                axis,
                longRuns.stream()
                        .map(drawn -> amounts.apply(drawn.value().census()))
                        .toList(),
                reference.grid().step());
    }

    private LineFigure histogram(
            String id, String title, Histograms bins, Group group, ToDoubleFunction<Decision> amount) {
        return bins.of(
                id,
                title,
                "In the long run.",
                longRuns.stream()
                        .map(drawn -> drawn.map(longRun -> new Histograms.Held(
                                Numbers.from(
                                        longRun.census().entries(), entry -> amount.applyAsDouble(entry.decision())),
                                Numbers.from(
                                        longRun.census().entries(),
                                        entry -> group.contains(entry.decision()) ? entry.mass() : 0))))
                        .toList());
    }
}

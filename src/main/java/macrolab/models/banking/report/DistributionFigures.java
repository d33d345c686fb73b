package macrolab.models.banking.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.facts.UsWealth;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Histograms;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.Group;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Transition;
import macrolab.numerics.WeightedSample;

/** Who holds what, in the long run and on the way there. */
record DistributionFigures(Cases<LongRun> longRuns) {
    private static final String LONG_RUN = "In the long run.";
    private static final Axis NET_WORTH = Axis.of("Net worth (house + deposits − loans)", "goods");

    Panel netWorth() {
        Histograms bins = bins(NET_WORTH, samples(CrossSection::netWorth));
        String title = "Wealth distribution";
        Function<Group, Cases<Histograms.Held>> held = byGroup(true);
        return Chart.views(
                title,
                Group.present(longRuns.first().crossSection()),
                Group::label,
                group -> bins.of(
                        "wealth-" + group.key(),
                        title + ": " + group.label().toLowerCase(Locale.ROOT),
                        LONG_RUN,
                        held.apply(group)));
    }

    Panel financialAssets() {
        Histograms bins = bins(
                Axis.of("Deposits less loans", "goods"),
                samples(crossSection -> crossSection.sample(Decision::assets)));
        return Panel.of(bins.of(
                "financial-assets",
                "Borrowers and savers",
                LONG_RUN,
                byGroup(false).apply(Group.ALL)));
    }

    Panel lorenz() {
        LineFigure lorenz = LorenzCurves.of(
                "lorenz",
                "net worth",
                longRuns.map(LongRun::crossSection).map(CrossSection::netWorth).all());
        return new Panel(lorenz.title(), List.of(new Panel.View("Net worth", lorenz), UsWealth.beside(lorenz)));
    }

    Panel groups() {
        List<Group> groups = Group.present(longRuns.first().crossSection());
        Cases.Columns<CrossSection> table =
                longRuns.map(LongRun::crossSection).table("groups", "Households by group", "");
        table.heading("Share of households, %");
        groups.stream().skip(1).forEach(group -> table.row(group.label(), 1, all -> 100 * all.share(group::contains)));
        table.heading("Mean net worth, goods");
        groups.forEach(group -> table.row(
                group.label(),
                2,
                all -> all.total(d -> group.contains(d) ? d.netWorth() : 0) / all.share(group::contains)));
        return table.panel();
    }

    /** The first transition is the baseline's, which stays as it is. */
    Panel overTime(Cases<Transition> transitions) {
        String title = "Wealth over time";
        if (transitions.size() < 2) {
            return Panel.empty(title, PathFigures.NO_TRANSITION);
        }
        List<Integer> years = transitions
                .values()
                .flatMap(path -> path.keptYears().stream())
                .distinct()
                .sorted()
                .toList();
        Cases<IntFunction<Histograms.Held>> byYear = transitions.map(DistributionFigures::netWorthByYear);
        Stream<WeightedSample> onTheWay = byYear.values()
                .skip(1)
                .flatMap(held -> IntStream.of(0, 10, 30).mapToObj(held))
                .map(Histograms.Held::sample);
        Histograms bins = bins(NET_WORTH, Stream.concat(samples(CrossSection::netWorth), onTheWay));
        return StandardPages.wealthOverTime(
                title,
                years,
                1,
                (year, name) -> bins.of("wealth-at-year-" + year, name, "", byYear.map(held -> held.apply(year))));
    }

    private static IntFunction<Histograms.Held> netWorthByYear(Transition transition) {
        Function<Numbers, Histograms.Held> held = held(transition.destination(), true);
        return year -> held.apply(transition.distribution(year));
    }

    /** On an uneven grid a level stands for the households from halfway to the one below to halfway to the one above. */
    private static Function<Numbers, Histograms.Held> held(LongRun longRun, boolean withHouse) {
        StateSpace space = longRun.space();
        AssetGrid grid = space.grid();
        List<Double> houses = longRun.economy().technology().houseSizes();
        IntFunction<Numbers> halfwayTo = direction -> Numbers.tabulate(space.positions(), x -> {
            int neighbour = Math.max(0, Math.min(grid.size() - 1, space.a(x) + direction));
            return grid.continuous() ? Math.abs(grid.assets(neighbour) - grid.assets(space.a(x))) / 2 : 0;
        });
        Numbers amounts = Numbers.tabulate(
                space.positions(), x -> grid.assets(space.a(x)) + (withHouse ? houses.get(space.k(x)) : 0));
        Numbers below = halfwayTo.apply(-1);
        Numbers above = halfwayTo.apply(1);
        return byPosition -> new Histograms.Held(amounts, byPosition, below, above);
    }

    private Stream<WeightedSample> samples(Function<CrossSection, WeightedSample> amounts) {
        return longRuns.values().map(LongRun::crossSection).map(amounts);
    }

    private Histograms bins(Axis axis, Stream<WeightedSample> samples) {
        return new Histograms(axis, samples.toList(), longRuns.first().grid().step());
    }

    /** The households of each group, in each case. */
    private Function<Group, Cases<Histograms.Held>> byGroup(boolean withHouse) {
        Cases<Function<Group, Histograms.Held>> cases = longRuns.map(longRun -> {
            Function<Numbers, Histograms.Held> held = held(longRun, withHouse);
            return group -> held.apply(byPosition(longRun, group));
        });
        return group -> cases.map(held -> held.apply(group));
    }

    private static Numbers byPosition(LongRun longRun, Group group) {
        double[] mass = new double[longRun.space().positions()];
        for (CrossSection.Entry entry : longRun.crossSection().entries()) {
            mass[entry.state() % mass.length] += group.contains(entry.decision()) ? entry.mass() : 0;
        }
        return Numbers.of(mass);
    }
}

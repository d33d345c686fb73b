package macrolab.models.banking.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Histograms;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.Group;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.longrun.StateSpace;
import macrolab.models.banking.solver.transition.Transition;
import macrolab.numerics.WeightedSample;

/** Who holds what, in the long run and on the way there. */
record DistributionFigures(Cases<LongRun> longRuns) {
    private static final Axis NET_WORTH = Axis.of("Net worth (house + deposits − loans)", "goods");

    Panel netWorth() {
        Histograms bins = bins(NET_WORTH, samples(CrossSection::netWorth));
        String title = "Wealth distribution";
        return Chart.views(
                title,
                Group.present(longRuns.first().crossSection()),
                Group::label,
                group -> histogram(
                        "wealth-" + group.key(),
                        title + ": " + group.label().toLowerCase(Locale.ROOT),
                        bins,
                        group,
                        Decision::netWorth));
    }

    Panel financialAssets() {
        Histograms bins = bins(
                Axis.of("Deposits less loans", "goods"),
                samples(crossSection -> crossSection.sample(Decision::assets)));
        return Panel.of(histogram("financial-assets", "Borrowers and savers", bins, Group.ALL, Decision::assets));
    }

    Panel lorenz() {
        return Panel.of(LorenzCurves.of(
                "lorenz",
                "net worth",
                longRuns.map(LongRun::crossSection).map(CrossSection::netWorth).all()));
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
        StateSpace space = transition.dynamics().space();
        List<Double> houses = transition.dynamics().economy().technology().houseSizes();
        Numbers netWorth =
                Numbers.tabulate(space.positions(), x -> space.grid().assets(space.a(x)) + houses.get(space.k(x)));
        return year -> new Histograms.Held(netWorth, transition.distribution(year));
    }

    private Stream<WeightedSample> samples(Function<CrossSection, WeightedSample> amounts) {
        return longRuns.values().map(LongRun::crossSection).map(amounts);
    }

    private Histograms bins(Axis axis, Stream<WeightedSample> samples) {
        return new Histograms(axis, samples.toList(), longRuns.first().grid().step());
    }

    private LineFigure histogram(
            String id, String title, Histograms bins, Group group, ToDoubleFunction<Decision> amount) {
        Function<List<CrossSection.Entry>, Histograms.Held> held = entries -> new Histograms.Held(
                Numbers.from(entries, entry -> amount.applyAsDouble(entry.decision())),
                Numbers.from(entries, entry -> group.contains(entry.decision()) ? entry.mass() : 0));
        return bins.of(
                id,
                title,
                "In the long run.",
                longRuns.map(longRun -> held.apply(longRun.crossSection().entries())));
    }
}

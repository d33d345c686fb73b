package macrolab.models.lifecycle.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Distribution;
import macrolab.experiment.exhibits.HistogramViews;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.facts.ByAge;
import macrolab.experiment.facts.UsWealth;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.lifecycle.economy.Ages;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.solver.CrossSection;
import macrolab.models.lifecycle.solver.households.Total;

/** The long run's households: by age, and by wealth. */
final class ProfileFigures {
    private static final Axis AGE = Chart.whole("Age", "years");
    private static final Numbers AGES = Numbers.tabulate(Lifespan.AGES, j -> Lifespan.FIRST_AGE + j);
    private static final int BINS = 30;
    private static final double SHOWN = 0.95;

    private final Cases<CrossSection> cases;
    private final Money money;

    private record Profile(String label, String unit, ToDoubleBiFunction<CrossSection, Ages> mean) {}

    ProfileFigures(Cases<CrossSection> cases, Money money) {
        // A reform that passes has the baseline's long run.
        Set<Economy> seen = new HashSet<>();
        this.cases = cases.where(drawn -> seen.add(drawn.value().economy()));
        this.money = money;
    }

    List<Panel> byAge() {
        Profile ownership = new Profile(
                "Ownership",
                "%",
                (households, ages) -> 100 * households.totals(ages).perHousehold(Total.OWNERS));
        return List.of(
                panel(
                        "Income and consumption",
                        total("Consumption", Total.CONSUMPTION),
                        total("Earnings", Total.EARNINGS),
                        total("Income after tax", Total.INCOME)),
                panel("Homes", ownership, item(ByAge.HOUSING)),
                panel("Debt", item(ByAge.MORTGAGES), total("All loans", Total.LOANS)),
                panel(
                        "Wealth",
                        item(ByAge.NET_WORTH),
                        item(ByAge.DEPOSITS),
                        total("Business capital", Total.BUSINESS)));
    }

    private Profile total(String label, Total total) {
        return new Profile(
                label,
                Money.UNIT,
                (households, ages) -> money.of(households.totals(ages).perHousehold(total)));
    }

    private Profile item(ByAge item) {
        return new Profile(
                item.label(), Money.UNIT, (households, ages) -> money.of(Measures.mean(item, households, ages)));
    }

    private Panel panel(String title, Profile... profiles) {
        return Chart.views(
                title,
                List.of(profiles),
                Profile::label,
                profile -> Chart.of(
                                "profile-"
                                        + profile.label()
                                                .toLowerCase(Locale.ROOT)
                                                .replace(' ', '-'),
                                profile.label() + " by age",
                                "Means for each household, in the long run."
                                        + (profile.label().matches("Ownership|Housing|Mortgages|All loans")
                                                ? " At 65 the lower limit on loans begins."
                                                : ""))
                        .axes(AGE, Chart.fromZero(profile.label(), profile.unit()))
                        .lines(cases.lines(
                                LineFigure.Style.LINE,
                                AGES,
                                households -> Numbers.tabulate(
                                        AGES.size(),
                                        j -> profile.mean()
                                                .applyAsDouble(
                                                        households,
                                                        new Ages(Lifespan.FIRST_AGE + j, Lifespan.FIRST_AGE + j))))));
    }

    List<Panel> besideTheData() {
        return Arrays.stream(ByAge.values())
                .map(item -> {
                    List<BarFigure.Bars> bars = new ArrayList<>(cases.each(drawn -> drawn.bars(
                            Numbers.from(Ages.PUBLISHED, ages -> money.of(Measures.mean(item, drawn.value(), ages))))));
                    bars.add(new BarFigure.Bars(
                            "United States",
                            Ink.of(cases.last().ink().colour() + 2),
                            Numbers.tabulate(
                                    ByAge.BANDS.size(),
                                    band -> item.unitedStates().get(band) / 1000)));
                    return Panel.of(Chart.of(
                                    "beside-us-"
                                            + item.label()
                                                    .toLowerCase(Locale.ROOT)
                                                    .replace(' ', '-'),
                                    item.label() + " beside the U.S.",
                                    item == ByAge.NET_WORTH ? ByAge.NO_EQUITY : ByAge.CREDIT)
                            .axes(Axis.of("Age", ""), Chart.fromZero("For each household", Money.UNIT))
                            .bars(ByAge.BANDS, bars));
                })
                .toList();
    }

    Panel values() {
        double top = cases.first().netWorth().quantile(0.8);
        return Chart.views(
                "Value functions",
                CrossSection.AGES_SHOWN,
                age -> "At " + age,
                age -> Chart.of(
                                "values-" + age,
                                "Value function at " + age,
                                "Of a renter with middling earnings and no business, in the long run.")
                        .axes(Axis.of("Wealth", Money.UNIT), Axis.of("Value", "utils"))
                        .lines(cases.each(drawn -> {
                            Numbers grid = Numbers.of(drawn.value().grid());
                            int shown = Math.max(10, (int)
                                    grid.stream().filter(level -> level <= top).count());
                            return drawn.line(
                                    LineFigure.Style.LINE,
                                    money.of(grid.first(shown)),
                                    Numbers.of(drawn.value().value(age)).first(shown));
                        })));
    }

    Panel distribution() {
        double width = money.of(Math.max(0.1, Distribution.end(cases.first().netWorth(), SHOWN))) / BINS;
        LineFigure bins = Chart.of("net-worth", "Wealth distribution", "")
                .axes(Axis.of("Net worth", Money.UNIT), Chart.fromZero("Households", "% per " + Money.UNIT))
                .lines(cases.each(drawn -> drawn.value()
                        .bins()
                        .distribution(money::of)
                        .histogram(drawn.name(), drawn.ink(), 0, width, BINS)));
        LineFigure histogram =
                HistogramViews.withTailsNoted(bins.noted("With nothing, not drawn: " + HistogramViews.crowds(bins)));
        LineFigure lorenz = LorenzCurves.of(
                "lorenz", "net worth", cases.map(CrossSection::netWorth).all());
        return new Panel(
                histogram.title(),
                List.of(
                        new Panel.View("Histogram", histogram),
                        new Panel.View("Lorenz curve", lorenz),
                        UsWealth.beside(lorenz)));
    }
}

package macrolab.models.bewley.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.experiment.facts.UsWealth;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.Transition;
import macrolab.models.bewley.solver.households.Period;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Tables;
import macrolab.numerics.WeightedSample;

/** Who holds what, in the long run and on the way there. */
public final class DistributionFigures {
    private static final List<Integer> DATES =
            List.of(0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 24, 30, 36, 48, 60, 90, 120, 180, 299);
    private static final List<String> FIFTHS = List.of("Poorest", "Second", "Middle", "Fourth", "Richest");

    private final Cases<Population> cases;
    private final WealthAxis wealth;
    private final boolean positiveWealth;

    DistributionFigures(Cases<SteadyState> longRuns) {
        cases = longRuns.map(SteadyState::population);
        wealth = axis(longRuns.values());
        positiveWealth = longRuns.values()
                .allMatch(steady -> !Double.isNaN(steady.population().wealthGini()));
    }

    public static WealthAxis axis(Stream<SteadyState> longRuns) {
        return WealthAxis.around(
                "Assets", longRuns.map(steady -> steady.population().holdings()).toList());
    }

    List<Panel> panels() {
        return List.of(wealth(), lorenz(), quintiles(), byIncome());
    }

    Panel wealth() {
        Cases<WealthAxis.Holdings> held = cases.map(Population::holdings);
        return Panel.of(wealth.histogram("wealth", "Wealth distribution", "In the long run.", held.all()));
    }

    /** The first case is the baseline, which stays as it is. */
    Panel overTime(Cases<Transition> transitions, int periodsPerYear) {
        String title = "Wealth distribution over time";
        BiFunction<Integer, String, LineFigure> figure = (t, when) -> {
            List<Drawn<WealthAxis.Holdings>> shown =
                    new ArrayList<>(transitions.map(path -> path.wealth(t)).all());
            shown.add(0, cases.all().get(0).map(Population::holdings));
            return wealth.histogram("wealth-at-" + t, when, "", shown);
        };
        return transitions.panel(
                title, Pages.NO_TRANSITION, () -> StandardPages.wealthOverTime(title, DATES, periodsPerYear, figure));
    }

    /** Wealth that sums to zero has no shares. */
    private Panel lorenz() {
        Panel.View consumption = lorenz("lorenz-consumption", "consumption", Population::spending);
        if (!positiveWealth) {
            return new Panel("Lorenz curve", List.of(consumption));
        }
        Panel.View wealth = lorenz("lorenz", "wealth", Population::wealth);
        return new Panel("Lorenz curve", List.of(wealth, consumption, UsWealth.beside((LineFigure) wealth.exhibit())));
    }

    private Panel quintiles() {
        Cases.Columns<WeightedSample> table =
                cases.map(Population::wealth).table("wealth-quintiles", "Wealth by group", "");
        table.heading("Assets, goods");
        for (int percent : List.of(10, 50, 90, 99)) {
            table.row(percent == 50 ? "Median" : percent + "th percentile", 2, held -> held.quantile(percent / 100.0));
        }
        if (positiveWealth) {
            table.heading("Share of all wealth, %");
            for (String fifth : FIFTHS) {
                int k = FIFTHS.indexOf(fifth);
                table.row(fifth + " fifth", 1, held -> 100 * (held.lorenz((k + 1) / 5.0) - held.lorenz(k / 5.0)));
            }
        }
        return table.panel();
    }

    private Panel byIncome() {
        Panel byIncome = Chart.views("Households by income", cases.all(), Drawn::name, DistributionFigures::byIncome);
        Stream<Panel.View> byType = cases.all().stream()
                .filter(drawn -> drawn.value().period().income().types() > 1)
                .map(drawn -> new Panel.View(drawn.name() + ", by type", byType(drawn)));
        List<Panel.View> views =
                Stream.concat(byType, byIncome.views().stream()).toList();
        return views.size() == cases.size() ? byIncome : new Panel("Households by type and income", views);
    }

    private static Table byType(Drawn<Population> drawn) {
        Period period = drawn.value().period();
        Table.Builder table = Table.of("types-" + drawn.ink().colour(), "Households by type: " + drawn.name(), "")
                .corner("Patience β")
                .columns(List.of("Share, %", "Mean assets", "Consumption", "MPC, %"));
        for (int type = 0; type < period.income().types(); type++) {
            Population own = drawn.value().ofType(type);
            table.row(
                    Table.Level.ITEM,
                    Table.exact(period.discounts().get(type)),
                    List.of(
                            Table.number(100 * period.income().typeShares().get(type), 1),
                            Table.number(own.assets(), 2),
                            Table.number(own.consumption(), 3),
                            Table.number(own.meanPropensity(), 1)));
        }
        return table.build();
    }

    private static Table byIncome(Drawn<Population> drawn) {
        Population households = drawn.value();
        Income income = households.period().income();
        String note = "Log income has a standard deviation of " + Format.fixed(income.deviation(), 3)
                + " and an autocorrelation of " + Format.fixed(income.persistence(), 3) + ".";
        Table.Builder table =
                Table.of("income-states-" + drawn.ink().colour(), "Households by income: " + drawn.name(), note);
        table.corner("Income").columns(List.of("Share, %", "Mean assets", "Consumption"));
        for (int e : income.ranked()) {
            Tables.Entry member = (state, i) -> state == income.state(income.typeOf(state), e) ? 1 : 0;
            double share = households.mean(member);
            ToDoubleFunction<Tables.Entry> among =
                    amount -> households.mean((state, i) -> member.at(state, i) * amount.at(state, i)) / share;
            double assets = among.applyAsDouble((state, i) -> households.grid().level(i));
            double consumption =
                    among.applyAsDouble((state, i) -> households.rules().consumption()[state][i]);
            List<Table.Cell> cells =
                    List.of(Table.number(100 * share, 2), Table.number(assets, 2), Table.number(consumption, 3));
            table.row(Table.Level.ITEM, Table.number(income.level(e), 3), cells);
        }
        return table.build();
    }

    private Panel.View lorenz(String id, String noun, Function<Population, WeightedSample> amounts) {
        return new Panel.View(
                Format.capitalised(noun),
                LorenzCurves.of(id, noun, cases.map(amounts).all()));
    }
}

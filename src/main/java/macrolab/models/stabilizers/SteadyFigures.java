package macrolab.models.stabilizers;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.numerics.Tables;

/** The impatient households and the government in the steady state. */
final class SteadyFigures {
    private static final int TAX_POINTS = 100;

    private interface Rule {
        double at(SteadyState steady, int type, int i);
    }

    private final List<Solution> solutions;
    private final List<Drawn<SteadyState>> cases;
    private final List<Drawn<WealthAxis.Holdings>> holdings;
    private final WealthAxis wealth;

    SteadyFigures(List<Solution> solutions) {
        this.solutions = solutions;
        cases = CaseSolution.drawn(solutions, Solution::steady);
        holdings = cases.stream()
                .map(drawn -> drawn.map(steady ->
                        new WealthAxis.Holdings(steady.households().grid(), Tables.columnSums(steady.mass()))))
                .toList();
        wealth = WealthAxis.around("Bonds", Drawn.values(holdings));
    }

    Page households() {
        return Page.of(
                "Households",
                rule(
                        "values",
                        "Value functions",
                        Axis.of("Value", "utils"),
                        (steady, type, i) -> steady.value()[type][i]),
                Panel.of(wealth.histogram("wealth", "Wealth of the impatient", "", holdings)),
                rule(
                        "consumption",
                        "Consumption",
                        Axis.of("Consumption", "goods a quarter"),
                        (steady, type, i) -> steady.choices().consumption()[type][i]),
                rule(
                        "saving",
                        "Saving",
                        Axis.of("Change in bonds", "goods"),
                        (steady, type, i) -> steady.choices().saving()[type][i]
                                - steady.households().grid()[i]));
    }

    Page government() {
        Table.Builder budget = Table.of("budget", "The government's budget", "In the steady state, % of GDP.")
                .columns(Drawn.names(cases));
        List<Solution> shown = solutions.stream()
                .filter(solution -> solution.steady().isPresent())
                .toList();
        for (Gauge<Solution> item : Measures.BUDGET) {
            if (item.measure().key().startsWith("incomeTax")
                    || item.measure().key().startsWith("benefits")) {
                budget.heading(item.measure().key().startsWith("incomeTax") ? "Revenue" : "Outlays");
            }
            budget.row(
                    Table.Level.ITEM,
                    item.measure().label(),
                    2,
                    shown,
                    solution -> item.read().apply(solution).orElseThrow());
        }
        return Page.of(
                "Government",
                new Panel(
                        "The income tax",
                        List.of(
                                tax("Marginal rate", "tax-marginal", TaxSchedule::rate),
                                tax("Average rate", "tax-average", (tax, x) -> tax.owed(x) / x))),
                Panel.of(budget.build()));
    }

    private Panel.View tax(String label, String id, BiFunction<TaxSchedule, Double, Double> rate) {
        double top = 2 * cases.get(0).value().of(Variables.X);
        Numbers incomes = Numbers.tabulate(TAX_POINTS, k -> Math.abs(top) * (k + 0.01) / (TAX_POINTS - 1));
        return new Panel.View(
                label,
                LineFigure.of(
                        id,
                        label + " of income tax",
                        "The patient household's income is " + Format.fixed(top / 2, 2) + " in the "
                                + (cases.get(0).ink().colour() == 0 ? "baseline." : "first reform."),
                        Axis.of("Taxable income", "goods a quarter"),
                        Axis.of(label, "%").scaled(Axis.Scale.FROM_ZERO),
                        cases.stream()
                                .map(drawn -> drawn.line(
                                        LineFigure.Style.LINE,
                                        incomes,
                                        Numbers.tabulate(
                                                TAX_POINTS,
                                                k -> 100
                                                        * rate.apply(
                                                                drawn.value()
                                                                        .economy()
                                                                        .taxes()
                                                                        .income(),
                                                                incomes.get(k)))))
                                .toList()));
    }

    private Panel rule(String id, String title, Axis y, Rule rule) {
        return new Panel(
                title,
                Stream.of(Risk.EMPLOYED, Risk.UNEMPLOYED, Risk.NEEDY)
                        .map(status -> {
                            String who = Risk.STATUSES.get(status);
                            List<LineFigure.Line> lines = cases.stream()
                                    .map(drawn -> {
                                        Risk risk = drawn.value().economy().risk();
                                        int type =
                                                risk.type(status, risk.skills().size() / 2);
                                        return wealth.line(
                                                drawn.name(),
                                                drawn.ink(),
                                                drawn.value().households().grid(),
                                                i -> rule.at(drawn.value(), type, i));
                                    })
                                    .toList();
                            String lower = who.toLowerCase(Locale.ROOT);
                            return new Panel.View(
                                    who,
                                    LineFigure.of(
                                            id + "-" + lower,
                                            title + " of the " + lower,
                                            "Impatient households of the middle skill.",
                                            wealth.axis(),
                                            y,
                                            lines));
                        })
                        .toList());
    }
}

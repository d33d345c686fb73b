package macrolab.models.stabilizers.report;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.TaxSchedule;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.SteadyState;
import macrolab.numerics.Tables;

/** The impatient households and the government in the steady state. */
final class SteadyFigures {
    private static final int TAX_POINTS = 100;

    private interface Rule {
        double at(SteadyState steady, int type, int i);
    }

    private final Cases<SteadyState> cases;
    private final List<Drawn<WealthAxis.Holdings>> holdings;
    private final WealthAxis wealth;

    SteadyFigures(List<Solution> solutions) {
        cases = Cases.of(solutions, Solution::steady);
        holdings = cases.map(s -> new WealthAxis.Holdings(s.households().grid(), Tables.columnSums(s.mass())))
                .all();
        wealth = WealthAxis.around("Bonds", Drawn.values(holdings));
    }

    Page households() {
        Rule value = (steady, type, i) -> steady.value()[type][i];
        Rule consumption = (steady, type, i) -> steady.choices().consumption()[type][i];
        Rule saving = (steady, type, i) ->
                steady.choices().saving()[type][i] - steady.households().grid()[i];
        return Page.of(
                "Households",
                rule("values", "Value functions", Axis.of("Value", "utils"), value),
                Panel.of(wealth.histogram("wealth", "Wealth of the impatient", "", holdings)),
                rule("consumption", "Consumption", Axis.of("Consumption", "goods a quarter"), consumption),
                rule("saving", "Saving", Axis.of("Change in bonds", "goods"), saving));
    }

    Page government() {
        Cases.Columns<SteadyState> budget = cases.table(
                        "budget", "The government's budget", "In the steady state, % of GDP.")
                .heading("Revenue");
        BudgetItem.REVENUE.forEach(item -> budget.row(item.label(), 2, item::ofGdp));
        budget.heading("Outlays");
        BudgetItem.OUTLAYS.forEach(item -> budget.row(item.label(), 2, item::ofGdp));
        Panel.View marginal = tax("Marginal rate", "tax-marginal", TaxSchedule::rate);
        Panel.View average = tax("Average rate", "tax-average", (tax, x) -> tax.owed(x) / x);
        return Page.of("Government", new Panel("The income tax", List.of(marginal, average)), budget.panel());
    }

    private Panel.View tax(String label, String id, BiFunction<TaxSchedule, Double, Double> rate) {
        double top = 2 * cases.first().of(Variables.X);
        Numbers incomes = Numbers.tabulate(TAX_POINTS, k -> Math.abs(top) * (k + 0.01) / (TAX_POINTS - 1));
        String note = "The patient household's income is " + Format.fixed(top / 2, 2) + " in the "
                + (cases.all().get(0).ink().colour() == 0 ? "baseline." : "first reform.");
        Chart chart = Chart.of(id, label + " of income tax", note)
                .axes(Axis.of("Taxable income", "goods a quarter"), Chart.fromZero(label, "%"));
        Function<SteadyState, Numbers> rates = steady -> Numbers.tabulate(
                TAX_POINTS, k -> 100 * rate.apply(steady.economy().taxes().income(), incomes.get(k)));
        return new Panel.View(label, chart.lines(cases.lines(LineFigure.Style.LINE, incomes, rates)));
    }

    private Panel rule(String id, String title, Axis y, Rule rule) {
        return Chart.views(title, ShockProcess.EMPLOYED_FIRST, ShockProcess.STATUSES::get, status -> {
            String who = ShockProcess.STATUSES.get(status).toLowerCase(Locale.ROOT);
            String note = "Impatient households of the middle skill.";
            Chart chart = new Chart(id + "-" + who, title + " of the " + who, note, wealth.axis(), y);
            return chart.lines(cases.each(d -> {
                ShockProcess risk = d.value().economy().risk();
                int type = risk.type(status, risk.skills().size() / 2);
                double[] grid = d.value().households().grid();
                return wealth.line(d.name(), d.ink(), grid, i -> rule.at(d.value(), type, i));
            }));
        });
    }
}

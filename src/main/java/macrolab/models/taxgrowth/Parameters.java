package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.List;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Range;
import macrolab.experiment.SchedulePoints;
import macrolab.experiment.Section;
import macrolab.experiment.SelectionRule;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.numerics.Selection;

/** The model's inputs, with the thesis's (3.11) and (3.12) as defaults. */
final class Parameters {
    private static final Section TAX = new Section("The tax", true);
    private static final Section PATH = new Section("The simulation", true);
    private static final Section ECONOMY = new Section("The economy", false);
    private static final Section NUMERICS = new Section("Computation", false);

    static final SchedulePoints POINTS = new SchedulePoints("tax point", "taxCapitals", "taxRates");
    static final Parameter SCALE = Parameter.of(TAX, "taxLevel", "Tax level", 100)
            .unit("% of the table's")
            .range(Range.closed(0, 500))
            .slider(0, 200, 5)
            .meaning("A factor on every rate in the table.");
    static final Parameter CAPITALS = Parameter.of(TAX, POINTS.placesKey(), "Capital", Value.list(0.160002, 0.170002))
            .unit("goods")
            .shape(new Shape.Each(POINTS))
            .range(Range.closed(1e-6, 100))
            .meaning("Rising levels of aggregate capital at which the tax rate is given.");
    static final Parameter RATES = Parameter.of(TAX, POINTS.valuesKey(), "Tax rates", Value.list(10, 0))
            .symbol("τ")
            .unit("%")
            .shape(new Shape.Each(POINTS))
            .range(Range.closed(-90, 90))
            .meaning(
                    "The tax on capital income at each of those levels; it is straight between them, and level beyond.");
    static final Parameter START = Parameter.of(PATH, "startCapital", "Starting capital", Value.automatic())
            .symbol("k_0")
            .unit("goods")
            .shape(new Shape.OrAutomatic())
            .range(Range.closed(1e-6, 100))
            .slider(0.141, 0.189, 0.001)
            .meaning(
                    "Where the simulation starts and equilibria are counted; automatic is the middle of the tax table, or else of the range searched.");
    static final SelectionRule SELECTION = SelectionRule.in(PATH, Selection.LOWEST);
    static final Parameter ALPHA = Parameter.of(ECONOMY, "capitalShare", "Capital share", 1 / 3.0)
            .symbol("α")
            .range(Range.closed(0.1, 0.8))
            .meaning("The exponent of capital, which is the only input and wears out in one period.");
    static final Parameter BETA = Parameter.of(ECONOMY, "discountFactor", "Discount factor", 0.95)
            .symbol("β")
            .range(Range.closed(0.3, 0.999))
            .slider(0.9, 0.999, 0.001)
            .meaning("The weight of the next period's log consumption.");
    static final Parameter CELLS = Parameter.of(NUMERICS, "cells", "Cells", 1000)
            .phrase("the number of cells")
            .shape(new Shape.Whole())
            .range(Range.closed(20, 3000))
            .meaning("The cells along capital, and again along consumption.");
    static final Parameter ROOM = Parameter.of(NUMERICS, "searchRange", "Range searched", 100)
            .unit("% of the usual")
            .range(Range.closed(50, 1500))
            .meaning(
                    "How far from the steady states equilibria are looked for; a path that leaves that range is not found.");

    static final List<Parameter> ALL =
            List.of(SCALE, CAPITALS, RATES, START, SELECTION.rule(), SELECTION.seed(), ALPHA, BETA, CELLS, ROOM);

    private Parameters() {}

    static Economy economy(Settings settings) {
        return new Economy(
                settings.number(ALPHA),
                settings.number(BETA),
                settings.numbers(CAPITALS).stream().mapToDouble(k -> k).toArray(),
                settings.numbers(RATES).stream()
                        .mapToDouble(rate -> rate * settings.number(SCALE) / 1e4)
                        .toArray());
    }

    static List<Problem> check(Settings settings) {
        List<Problem> problems = new ArrayList<>(POINTS.problems(settings));
        if (settings.numbers(RATES).stream().anyMatch(rate -> rate * settings.number(SCALE) > 9500)) {
            problems.add(Problem.of(SCALE, "taxLevel takes a rate above 95%."));
        }
        if (settings.numbers(RATES).stream()
                .anyMatch(rate ->
                        (1 - rate * settings.number(SCALE) / 1e4) * settings.number(ALPHA) * settings.number(BETA)
                                >= 0.98)) {
            problems.add(Problem.of(RATES, "taxRates has a subsidy so large that nothing would be left to consume."));
        }
        return problems;
    }
}

package macrolab.models.taxgrowth;

import static macrolab.experiment.Range.closed;

import java.util.ArrayList;
import java.util.List;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.SchedulePoints;
import macrolab.experiment.SelectionRule;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.numerics.Selection;
import macrolab.numerics.Vectors;

/** The model's inputs, with the thesis's (3.11) and (3.12) as defaults. */
final class Parameters {
    private static final Declarations LISTED = new Declarations();
    private static final Heading TAX = LISTED.policy("The tax");
    private static final Heading PATH = LISTED.policy("The simulation");
    private static final Heading ECONOMY = LISTED.calibration("The economy");
    private static final Heading NUMERICS = LISTED.computation();

    static final SchedulePoints POINTS = new SchedulePoints("tax point", "taxCapitals", "taxRates");
    static final Parameter SCALE = TAX.of("taxLevel", "Tax level", 100, "", "% of the table's", closed(0, 500))
            .slider(0, 200, 5)
            .meaning("A factor on every rate in the table.");
    static final Parameter CAPITALS = TAX.of(
                    POINTS.placesKey(), "Capital", Value.list(0.160002, 0.170002), "", "goods", closed(1e-6, 100))
            .shape(new Shape.Each(POINTS))
            .meaning("Rising levels of aggregate capital at which the tax rate is given.");
    static final Parameter RATES = TAX.of(POINTS.valuesKey(), "Tax rates", Value.list(10, 0), "τ", "%", closed(-90, 90))
            .shape(new Shape.Each(POINTS))
            .meaning(
                    "The tax on capital income at each of those levels; it is straight between them, and level beyond.");
    static final Parameter START = PATH.of(
                    "startCapital", "Starting capital", Value.automatic(), "k_0", "goods", closed(1e-6, 100))
            .shape(new Shape.OrAutomatic())
            .slider(0.141, 0.189, 0.001)
            .meaning(
                    "Where the simulation starts and equilibria are counted; automatic is the middle of the tax table, or else of the range searched.");
    static final SelectionRule SELECTION = PATH.selection(Selection.LOWEST);
    static final Parameter ALPHA = ECONOMY.capitalShare(1 / 3.0, closed(0.1, 0.8))
            .meaning("The exponent of capital, which is the only input and wears out in one period.");
    static final Parameter BETA = ECONOMY.discountFactor(0.95, "", closed(0.3, 0.999))
            .slider(0.9, 0.999, 0.001)
            .meaning("The weight of the next period's log consumption.");
    static final Parameter CELLS = NUMERICS.whole("cells", "Cells", 1000, "", closed(20, 3000))
            .phrase("the number of cells")
            .meaning("The cells along capital, and again along consumption.");
    static final Parameter ROOM = NUMERICS.of(
                    "searchRange", "Range searched", 100, "", "% of the usual", closed(50, 1500))
            .meaning(
                    "How far from the steady states equilibria are looked for; a path that leaves that range is not found.");

    static final List<Parameter> ALL = LISTED.all();

    private Parameters() {}

    static Economy economy(Settings settings) {
        double[] capitals = Vectors.from(settings.numbers(CAPITALS), k -> k);
        double[] rates = Vectors.from(settings.numbers(RATES), rate -> rate * settings.number(SCALE) / 1e4);
        return new Economy(settings.number(ALPHA), settings.number(BETA), capitals, rates);
    }

    static List<Problem> check(Settings settings) {
        List<Problem> problems = new ArrayList<>(POINTS.problems(settings));
        List<Double> rates = settings.numbers(RATES);
        double scale = settings.number(SCALE);
        if (rates.stream().anyMatch(rate -> rate * scale > 9500)) {
            problems.add(Problem.of(SCALE, "taxLevel takes a rate above 95%."));
        }
        double alpha = settings.number(ALPHA);
        if (rates.stream().anyMatch(rate -> (1 - rate * scale / 1e4) * alpha * settings.number(BETA) >= 0.98)) {
            problems.add(Problem.of(RATES, "taxRates has a subsidy so large that nothing would be left to consume."));
        }
        return problems;
    }
}

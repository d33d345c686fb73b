package macrolab.models.monetaryolg;

import static macrolab.experiment.Range.closed;

import java.util.List;
import macrolab.experiment.Parameter;
import macrolab.experiment.SelectionRule;
import macrolab.experiment.Settings;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.numerics.Selection;

/** The model's inputs. */
final class Parameters {
    private static final Declarations LISTED = new Declarations();
    private static final Heading ECONOMY = LISTED.policy("The economy");
    private static final Heading PATH = LISTED.policy("The simulation");
    private static final Heading REST = LISTED.calibration("The young");

    private static final double THESIS_ENDOWMENT = Math.pow(2, 6 / 7.0) - Math.pow(2, 1 / 7.0);

    static final Parameter OLD_CURVATURE = ECONOMY.of(
                    "oldRiskAversion", "Curvature when old", 7, "g", "", closed(0.1, 25))
            .slider(1, 12, 0.1)
            .meaning("The g in v′(c) = c^−g. The thesis prints a v with g = 8, but its numbers belong to g = 7.");
    static final Parameter DISCOUNT = ECONOMY.discountFactor(0.8, "", closed(0.01, 5))
            .slider(0.1, 1.5, 0.01)
            .meaning("The weight of old age.");
    static final Parameter OLD_ENDOWMENT = ECONOMY.of(
                    "oldEndowment", "Endowment when old", THESIS_ENDOWMENT, "e_2", "goods", closed(0.05, 20))
            .slider(0.5, 1.3, 0.01)
            .meaning("What the old have without money; a pension would raise it.");
    static final Parameter START = PATH.of("startBalances", "Starting balances", 0.6, "b_0", "goods", closed(0, 100))
            .slider(0, 0.86, 0.01)
            .meaning(
                    "What money is worth at first. Nothing fixes it: each value up to a largest starts an equilibrium.");
    static final SelectionRule SELECTION = PATH.selection(Selection.HIGHEST);
    static final Parameter YOUNG_EXPONENT = REST.of(
                    "youngExponent", "Exponent when young", 0.45, "γ", "", closed(0.05, 0.95))
            .meaning("The γ in u(c) = c^γ.");
    static final Parameter YOUNG_ENDOWMENT = REST.of(
                    "youngEndowment", "Endowment when young", 2, "e_1", "goods", closed(0.1, 20))
            .meaning("What the young have to consume or to buy money with.");
    static final Parameter CELLS = LISTED.computation()
            .whole("cells", "Cells", 2000, "", closed(20, 20_000))
            .phrase("the number of cells")
            .meaning("The cells along real balances.");

    static final List<Parameter> ALL = LISTED.all();

    private Parameters() {}

    static Economy economy(Settings settings) {
        return new Economy(
                settings.number(YOUNG_EXPONENT),
                settings.number(OLD_CURVATURE),
                settings.number(DISCOUNT),
                settings.number(YOUNG_ENDOWMENT),
                settings.number(OLD_ENDOWMENT));
    }
}

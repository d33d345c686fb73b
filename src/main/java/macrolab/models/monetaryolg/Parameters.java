package macrolab.models.monetaryolg;

import java.util.List;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.SelectionRule;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.numerics.Selection;

/** The model's inputs. */
final class Parameters {
    private static final Section ECONOMY = new Section("The economy", true);
    private static final Section PATH = new Section("The simulation", true);
    private static final Section REST = new Section("The young", false);

    static final Parameter OLD_CURVATURE = Parameter.of(ECONOMY, "oldRiskAversion", "Curvature when old", 7)
            .symbol("g")
            .range(Range.closed(0.1, 25))
            .slider(1, 12, 0.1)
            .meaning("The g in v′(c) = c^−g. The thesis prints a v with g = 8, but its numbers belong to g = 7.");
    static final Parameter DISCOUNT = Parameter.of(ECONOMY, "discountFactor", "Discount factor", 0.8)
            .symbol("β")
            .range(Range.closed(0.01, 5))
            .slider(0.1, 1.5, 0.01)
            .meaning("The weight of old age.");
    static final Parameter OLD_ENDOWMENT = Parameter.of(
                    ECONOMY, "oldEndowment", "Endowment when old", Math.pow(2, 6 / 7.0) - Math.pow(2, 1 / 7.0))
            .symbol("e_2")
            .unit("goods")
            .range(Range.closed(0.05, 20))
            .slider(0.5, 1.3, 0.01)
            .meaning("What the old have without money; a pension would raise it.");
    static final Parameter START = Parameter.of(PATH, "startBalances", "Starting balances", 0.6)
            .symbol("b_0")
            .unit("goods")
            .range(Range.closed(0, 100))
            .slider(0, 0.86, 0.01)
            .meaning(
                    "What money is worth at first. Nothing fixes it: each value up to a largest starts an equilibrium.");
    static final SelectionRule SELECTION = SelectionRule.in(PATH, Selection.HIGHEST);
    static final Parameter YOUNG_EXPONENT = Parameter.of(REST, "youngExponent", "Exponent when young", 0.45)
            .symbol("γ")
            .range(Range.closed(0.05, 0.95))
            .meaning("The γ in u(c) = c^γ.");
    static final Parameter YOUNG_ENDOWMENT = Parameter.of(REST, "youngEndowment", "Endowment when young", 2)
            .symbol("e_1")
            .unit("goods")
            .range(Range.closed(0.1, 20))
            .meaning("What the young have to consume or to buy money with.");
    static final Parameter CELLS = Parameter.of(new Section("Computation", false), "cells", "Cells", 2000)
            .phrase("the number of cells")
            .shape(new Shape.Whole())
            .range(Range.closed(20, 20_000))
            .meaning("The cells along real balances.");

    static final List<Parameter> ALL = List.of(
            OLD_CURVATURE,
            DISCOUNT,
            OLD_ENDOWMENT,
            START,
            SELECTION.rule(),
            SELECTION.seed(),
            YOUNG_EXPONENT,
            YOUNG_ENDOWMENT,
            CELLS);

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

package macrolab.models.equations;

import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.Choices;

/** How a file's households are solved. A file without households does not list these. */
record HouseholdParameters(Parameter kind, Parameter gridPoints, Parameter horizon) {
    private static final String REPRESENTATIVE = "representative";

    /** It is declared apart, since it stands beside the policy. */
    static Parameter kind(Declarations listed, ModelFile file) {
        return listed.policy("Households")
                .onlyIf(file.households().isPresent())
                .of("households.kind", "They are", Value.of("unequal"))
                .option("unequal", "Unequal", "making households unequal")
                .option(REPRESENTATIVE, "One agent", "putting one agent in the households' place")
                .phrase("the households")
                .meaning(
                        "One agent has the mean income and no borrowing limit, and is as patient as keeps the baseline's steady state.");
    }

    static HouseholdParameters of(Parameter kind, Declarations listed, ModelFile file) {
        Heading computation = listed.computation().onlyIf(file.households().isPresent());
        return new HouseholdParameters(
                kind,
                computation
                        .of("households.gridPoints", "Grid points", Value.automatic())
                        .range(Range.closed(20, 4000))
                        .shape(new Shape.OrAutomatic())
                        .phrase("the number of grid points")
                        .meaning(
                                "Levels of wealth. Left automatic, they are doubled until the estimated error is under 1%."),
                computation
                        .whole(
                                "households.horizon",
                                "Horizon",
                                Choices.Households.USUAL.horizon(),
                                "periods",
                                Range.closed(60, 1000))
                        .meaning("When the economy is taken to be back in a steady state."));
    }

    Choices.Households read(Settings settings) {

        return new Choices.Households(
                settings.word(kind).equals(REPRESENTATIVE),
                (int) Math.round(settings.numberUnlessAutomatic(gridPoints).orElse(0)),
                settings.whole(horizon));
    }
}

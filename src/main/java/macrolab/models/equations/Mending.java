package macrolab.models.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Remedy;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.solver.Dynamics;
import macrolab.models.equations.solver.Economy;
import macrolab.models.equations.solver.Solver;
import macrolab.numerics.Monitor;

/**
 * Looks for the nearest value of one parameter that gives a steady state with one stable solution. All free parameters
 * move outward together, by shares of their sliders, and the first to succeed are narrowed down.
 */
final class Mending {
    private static final double[] SHARES = {0.01, 0.04, 0.12, 0.3, 0.6, 1, 2};
    private static final int MOST_FOUND = 3;
    private static final int HALVINGS = 10;

    /** The trials that a model of one variable could have. A trial costs about the square of the model's size. */
    private static final double BUDGET = 1.5e6;

    /** A trial may then need a new steady state. */
    private static final int WITH_HOUSEHOLDS = 24;

    private final Solver solver;
    private final Settings settings;
    private final Choices choices;
    private double trialsLeft;

    Mending(Solver solver, ModelFile file, Settings settings, Choices choices) {
        this.solver = solver;
        this.settings = settings;
        this.choices = choices;
        trialsLeft = file.households().isPresent()
                ? WITH_HOUSEHOLDS
                : Math.max(12, Math.min(600, BUDGET / Math.pow(file.variables().size(), 2)));
    }

    /** Parameters that the case has changed are the likeliest cause, so they come first and alone. */
    List<Remedy> among(List<FileParameters.Knob> free) {
        if (solver.sketch(choices, Monitor.NONE)
                .dynamics()
                .filter(Dynamics::misdated)
                .isPresent()) {
            return List.of(); // A parameter that happened to mend the count would hide the real fault.
        }
        List<Remedy> ofChanged = outward(free.stream()
                .filter(knob -> choices.values().containsKey(knob.parameter().key()))
                .toList());
        return ofChanged.isEmpty() && choices.values().isEmpty() ? outward(free) : ofChanged;
    }

    private List<Remedy> outward(List<FileParameters.Knob> knobs) {
        Map<FileParameters.Knob, Remedy> found = new LinkedHashMap<>();
        for (double share : SHARES) {
            for (FileParameters.Knob knob : knobs) {
                for (int direction = -1;
                        direction <= 1 && found.size() < MOST_FOUND && !found.containsKey(knob);
                        direction += 2) {
                    tryMoving(knob, direction * share).ifPresent(remedy -> found.put(knob, remedy));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private Optional<Remedy> tryMoving(FileParameters.Knob knob, double share) {
        Parameter parameter = knob.parameter();
        Parameter.SliderRange slider = parameter.slider().orElseThrow();
        double failing = settings.number(parameter);
        double solving = slider.snap(failing + share * (slider.high() - slider.low()));
        boolean bounded =
                SliderRanges.share(knob.symbol(), parameter.defaultValue().number());
        solving = Math.max(Math.min(slider.low(), failing), bounded ? Math.min(slider.high(), solving) : solving);
        if (solving == failing || trialsLeft <= 0 || !solves(parameter, solving)) {
            return Optional.empty();
        }
        for (int halving = 0; halving < HALVINGS && Math.abs(solving - failing) > 1.5 * slider.step(); halving++) {
            double middle = slider.snap((solving + failing) / 2);
            if (solves(parameter, middle)) {
                solving = middle;
            } else {
                failing = middle;
            }
        }
        // At the very edge there is a unit root, which counts as stable but leaves no variances.
        double further = slider.snap(solving + Math.signum(share) * slider.step());
        if (at(parameter, solving).dynamics().filter(Dynamics::hasUnitRoot).isPresent() && solves(parameter, further)) {
            solving = further;
        }
        String label = (share > 0 ? "Raise " : "Lower ") + parameter.phrase()
                + (parameter.phrase().equals(parameter.key()) ? "" : " (" + parameter.key() + ")") + " to "
                + Format.typeset(parameter.spoken(solving));
        return Optional.of(Remedy.setting(label, parameter, Value.of(solving)));
    }

    private boolean solves(Parameter parameter, double value) {
        return at(parameter, value).solved();
    }

    private Economy at(Parameter parameter, double value) {
        trialsLeft--;
        return solver.sketch(choices.with(parameter.key(), value), Monitor.NONE);
    }
}

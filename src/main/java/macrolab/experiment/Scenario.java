package macrolab.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An experiment as it is written down. Nothing in it has been checked yet: see {@link Experiment}.
 *
 * @param model the id of a {@link Model}
 * @param question what the experiment answers; it may be empty, as may the title and the description
 * @param baseline overrides the model's defaults
 * @param source the whole text of a model file, if the model is one; otherwise empty
 */
public record Scenario(
        String model,
        String title,
        String question,
        String description,
        Map<String, Value> baseline,
        List<Reform> reforms,
        String source) {

    /** The id of the model whose equations a scenario carries as its source. */
    public static final String EQUATIONS = "equations";

    /** The most reforms in one scenario. */
    public static final int REFORM_LIMIT = 24;

    /**
     * One alternative to the baseline.
     *
     * @param name if empty, the reform is named after its changes
     * @param changes overrides the baseline
     */
    public record Reform(String name, Map<String, Value> changes) {
        public Reform {
            changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
        }
    }

    public Scenario {
        baseline = Collections.unmodifiableMap(new LinkedHashMap<>(baseline));
        reforms = List.copyOf(reforms);
    }

    public Scenario(
            String model,
            String title,
            String question,
            String description,
            Map<String, Value> baseline,
            List<Reform> reforms) {
        this(model, title, question, description, baseline, reforms, "");
    }

    /** A scenario for a model, which carries the model's text if it has one. */
    public static Scenario in(Model model, Map<String, Value> baseline, List<Reform> reforms) {
        return of(model.id(), baseline, reforms).withSource(model.text());
    }

    public static Scenario of(String model, Map<String, Value> baseline, List<Reform> reforms) {
        return new Scenario(model, "", "", "", baseline, reforms);
    }

    public Scenario withTitle(String newTitle) {
        return new Scenario(model, newTitle, question, description, baseline, reforms, source);
    }

    public Scenario withSource(String newSource) {
        return new Scenario(model, title, question, description, baseline, reforms, newSource);
    }

    public Scenario withBaseline(Map<String, Value> newBaseline) {
        return new Scenario(model, title, question, description, newBaseline, reforms, source);
    }

    public Scenario withReforms(List<Reform> newReforms) {
        return new Scenario(model, title, question, description, baseline, newReforms, source);
    }

    /** This scenario with some more of the baseline overridden. */
    public Scenario overriding(Map<String, Value> changes) {
        return withBaseline(new Settings(baseline).with(changes).values());
    }

    /** The settings of a column: 0 is the baseline, and 1 the first reform. */
    public Settings settings(List<Parameter> parameters, int column) {
        Settings settings = Settings.defaults(parameters).with(baseline);
        return column == 0 ? settings : settings.with(reforms.get(column - 1).changes());
    }
}

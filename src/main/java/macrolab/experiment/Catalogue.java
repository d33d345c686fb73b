package macrolab.experiment;

import java.util.List;

/** The models that a front can offer. */
public record Catalogue(List<Model> models) {
    public Catalogue {
        models = List.copyOf(models);
    }

    /**
     * The model with an id.
     *
     * @throws BadInputException listing the known ids
     */
    public Model model(String id) {
        List<String> ids = models.stream().map(Model::id).toList();
        if (!ids.contains(id)) {
            throw new BadInputException(
                    Spelling.unknown("model", id, ids) + " The models are: " + String.join(", ", ids) + ".");
        }
        return models.get(ids.indexOf(id));
    }

    /** The model that a scenario names or, if it carries a text, the model that the text describes. */
    public Model modelOf(Scenario scenario) {
        Model named = model(scenario.model());
        return scenario.source().isEmpty() ? named : named.reading(scenario.source());
    }

    /**
     * Checks a scenario against the model it names.
     *
     * @throws BadInputException naming each fault in the scenario
     */
    public Experiment experiment(Scenario scenario) {
        return Experiment.of(modelOf(scenario), scenario);
    }
}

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

    /**
     * Checks a scenario against the model it names.
     *
     * @throws BadInputException naming each fault in the scenario
     */
    public Experiment experiment(Scenario scenario) {
        return Experiment.of(model(scenario.model()), scenario);
    }
}

package macrolab.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import macrolab.experiment.exhibits.Table;

/** One economy. The window, the command line and the exports know it through this interface alone. */
public interface Model {
    /** The name in scenario files. */
    String id();

    String title();

    /** Where the model comes from, as a citation. */
    String source();

    /** The model file that it was read from; empty for a model that is built in. */
    default String text() {
        return "";
    }

    /**
     * The model that another text describes. A text with a fault gives a model that has nothing but {@link #textFault}.
     *
     * @throws BadInputException if this model is built in
     */
    default Model reading(String text) {
        throw new BadInputException(
                "The model \"" + id() + "\" is built in, and takes no source. For a model file, write \"model\": \""
                        + Scenario.EQUATIONS + "\".");
    }

    /** Why its text cannot be read. The problem's path holds the offsets at which the fault starts and ends. */
    default Optional<Problem> textFault() {
        return Optional.empty();
    }

    /** What must be said wherever its results appear, in one short sentence; empty if nothing. */
    default String caveat() {
        return "";
    }

    /** The length of a period, such as "a quarter", if its parameters' units do not tell it. */
    default Optional<String> period() {
        return Optional.empty();
    }

    List<Parameter> parameters();

    /** The values that its outcomes can carry, the most telling first. */
    List<Measure> measures();

    /** Faults that involve several parameters, size limits included, in settings that are valid one by one. */
    List<Problem> check(Settings settings);

    /** Faults in how a reform stands to its baseline, when each is valid alone. */
    default List<Problem> checkReform(Settings baseline, Settings reform) {
        return List.of();
    }

    /** What valid settings imply without a solve, such as interest rates. */
    default List<Reading> implied(Settings settings) {
        return List.of();
    }

    /** What a reform implies without a solve, where that depends on its baseline too. */
    default List<Reading> impliedByReform(Settings baseline, Settings reform) {
        return implied(reform);
    }

    /**
     * Solves every case. No equilibrium and no convergence are outcomes in the report, never exceptions.
     *
     * @param preview may be given the quick parts of the report while its slow parts are still to come
     */
    Report solve(Experiment experiment, Progress progress, Consumer<Report> preview);

    /**
     * The outcomes without the exhibits, for callers that solve many times.
     *
     * @param wanted the keys of the values that are needed; the model may leave out the others
     */
    default List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        return experiment.solve(progress).outcomes();
    }

    /**
     * What is worth trying for a case with no answer. Each list is one kind of remedy, from its mildest to its
     * strongest. None is offered until it has been solved.
     */
    default List<List<Remedy>> remediesToTry(Experiment.Case subject, Outcome failure) {
        return List.of();
    }

    /** The parameters that a reform's solve chose in place of those entered, such as a tax that balances the budget. */
    default Map<String, Value> solvedFor(Settings reform, Outcome outcome) {
        return Map.of();
    }

    /** One line on what a reform with a welfare comparison moves most; empty if the model has nothing to say. */
    default String reason(Settings settings, Outcome baseline, Outcome reform) {
        return "";
    }

    /** A row for each case and state of the households, with their mass, value and choices; empty if the model gives none. */
    default Optional<Table> arrays(Experiment experiment, Progress progress) {
        return Optional.empty();
    }

    /** The same economy with any lists and matrices that valid settings generate entered in full. */
    default Settings writtenOut(Settings settings) {
        return settings;
    }

    /** The other values that an edit in the window brings with it, in valid settings. */
    default Map<String, Value> following(Settings before, Parameter edited, Value value) {
        return Map.of();
    }

    /**
     * How some settings go beyond the model's source.
     *
     * @param undoing the changes that give the source's own version
     */
    record Departure(String sentence, Map<String, Value> undoing) {}

    /** Empty if valid settings are a version that the source has. */
    default Optional<Departure> departure(Settings settings) {
        return Optional.empty();
    }

    /**
     * The parameter with a key.
     *
     * @throws BadInputException suggesting the nearest key
     */
    default Parameter parameter(String key) {
        return Spelling.find("parameter", key, parameters(), Parameter::key);
    }

    /** The measure with a key; a wrong one is bad input. */
    default Measure measure(String key) {
        return Spelling.find("result value", key, measures(), Measure::key);
    }

    /** What a sweep over one parameter charts. */
    default List<Measure.Group> sweepCharts() {
        return measures().stream()
                .filter(measure -> !measure.slow())
                .limit(4)
                .map(measure -> new Measure.Group(measure.label(), List.of(measure.key())))
                .toList();
    }

    /** A parameter and the measure that it is usually calibrated to, by their keys, to start a fit from. */
    default Optional<Map.Entry<String, String>> usualFit() {
        return Optional.empty();
    }

    /** For each measure that data can give a target, the parameter to move for it, by their keys. */
    default Map<String, String> levers() {
        return Map.of();
    }

    /** The model in words and equations. */
    default List<Passage> explanation() {
        return List.of();
    }

    /** A scenario of this model as one of a model file, to go on from; empty if the model cannot be written as one. */
    default Optional<Scenario> asModelFile(Scenario scenario) {
        return Optional.empty();
    }

    default List<Study> studies() {
        return List.of();
    }

    /** Computes the figures that the model's source prints. */
    default Replication replicate(Progress progress) {
        return new Replication(List.of(), Map.of());
    }
}

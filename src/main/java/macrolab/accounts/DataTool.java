package macrolab.accounts;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Model;
import macrolab.experiment.Progress;
import macrolab.experiment.sweeps.Target;

/** Makes calibration targets from a user's data. */
public interface DataTool {
    /**
     * What it makes.
     *
     * @param targets for the measures of the experiment's model
     * @param details further keys for JSON
     */
    record Result(Findings findings, List<Target> targets, Map<String, Object> details) {}

    /** The keys of the measures that its results stand beside. */
    Set<String> measures();

    /** The command-line words that repeat it. */
    List<String> command();

    /** The experiment is one that {@link #counterpart} gave. */
    Result run(Experiment experiment, Progress progress);

    /** The baseline of the experiment at hand, if its model has the measures, and otherwise the defaults of the model that has most. */
    default Experiment counterpart(Catalogue catalogue, Optional<Experiment> atHand) {
        Set<String> measures = measures();
        Model model = Collections.max(
                catalogue.models(),
                Comparator.comparingLong(any ->
                        measures.stream().filter(any.levers()::containsKey).count()));
        return Beside.baseline(model, atHand);
    }
}

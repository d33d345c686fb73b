package macrolab.experiment.pages;

import java.util.List;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Progress;

/** What a study needs of its model beyond the result values. */
public interface CaseSolver<S extends CaseSolution> {
    /** The baseline's solution, then the reforms'. */
    List<S> solve(Experiment experiment, Progress progress);

    /** The baseline's alone. */
    default S baseline(Experiment experiment, Progress progress) {
        return solve(experiment.withReforms(List.of()), progress).get(0);
    }
}

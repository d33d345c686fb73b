package macrolab.models.bewley.studies;

import java.util.Map;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Progress;
import macrolab.experiment.pages.CaseSolver;
import macrolab.models.bewley.solver.Solution;

/** What the studies need of the model. */
public interface Workbench extends CaseSolver<Solution> {

    /** A case's steady state by the endogenous grid, whatever its method. */
    Solution quickly(Experiment.Case subject, Progress progress);

    static Findings blockedBy(Solution unsolved) {
        return Findings.blockedBy(unsolved.outcome(() -> "", Map.of(), Map.of()));
    }
}

package macrolab.models.bewley.studies;

import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.pages.CaseSolver;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.Solution;

/** What the studies need of the model. */
public interface Workbench extends CaseSolver<Solution> {
    Inputs inputs(Settings settings);

    /** A case's steady state by the endogenous grid, whatever its method. */
    Solution quickly(Experiment.Case subject, Progress progress);

    Outcome outcome(Solution solution);
}

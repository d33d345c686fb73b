package macrolab.models.bewley;

import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.pages.CaseSolver;

/** What the studies need of the model. */
interface Workbench extends CaseSolver<Solution> {
    Inputs inputs(Settings settings);

    /** A case's steady state by the endogenous grid, whatever its method. */
    Solution quickly(Experiment.Case subject, Progress progress);

    Outcome outcome(Solution solution);
}

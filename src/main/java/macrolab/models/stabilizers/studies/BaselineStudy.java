package macrolab.models.stabilizers.studies;

import java.util.function.Consumer;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.NamedStudy;
import macrolab.models.stabilizers.report.Measures;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.numerics.NotConvergedException;

/** A study that starts from the baseline's steady state, and whose own failure to converge is a finding. */
abstract class BaselineStudy extends NamedStudy {
    private final CaseSolver<Solution> cases;

    BaselineStudy(CaseSolver<Solution> cases, String id, String title, String purpose, Parameter... options) {
        super(id, title, purpose, options);
        this.cases = cases;
    }

    /** The baseline has a steady state, and may have no more. */
    abstract Findings of(Solution baseline, Settings options, Progress progress);

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Solution baseline = cases.baseline(experiment, progress);
        if (baseline.steady().isEmpty()) {
            return Findings.blockedBy(Measures.outcome(baseline, key -> false));
        }
        try {
            return of(baseline, options, progress);
        } catch (NotConvergedException e) {
            return Findings.notConverged(e);
        }
    }
}

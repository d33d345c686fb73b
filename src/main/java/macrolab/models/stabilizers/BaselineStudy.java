package macrolab.models.stabilizers;

import java.util.List;
import java.util.function.Consumer;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.Study;
import macrolab.numerics.NotConvergedException;

/** A study that starts from the baseline's steady state, and whose own failure to converge is a finding. */
abstract class BaselineStudy implements Study {
    private final StabilizersModel model;
    private final String id;
    private final String title;
    private final String purpose;

    BaselineStudy(StabilizersModel model, String id, String title, String purpose) {
        this.model = model;
        this.id = id;
        this.title = title;
        this.purpose = purpose;
    }

    /** The baseline has a steady state, and may have no more. */
    abstract Findings of(Solution baseline, Settings options, Progress progress);

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String purpose() {
        return purpose;
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Solution baseline = model.solveLinear(
                        Experiment.of(model, experiment.scenario().withReforms(List.of())), true, progress)
                .get(0);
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

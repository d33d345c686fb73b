package macrolab.models.stabilizers.studies;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Range;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.NamedStudy;
import macrolab.experiment.parameters.Heading;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.numerics.Gensys;
import macrolab.numerics.NotConvergedException;

/** A study that solves the baseline by Reiter's method, and whose own failure to converge is a finding. */
abstract class CoarseGridStudy extends NamedStudy {
    static final Heading SIZE = Heading.ofStudy("Size");
    static final Parameter BINS = SIZE.whole("bins", "Histogram bins", 40, "", Range.closed(10, 100))
            .meaning("The bins for each type of household. Time grows with the cube of bins and knots together.");
    static final Parameter KNOTS = SIZE.whole("knots", "Spline knots", 20, "", Range.closed(6, 50))
            .meaning("The knots in each rule for saving and for hours.");
    private static final int MOST_VARIABLES = 1600;

    private final CaseSolver<Solution> cases;

    CoarseGridStudy(CaseSolver<Solution> cases, String id, String title, String purpose, Parameter... options) {
        super(id, title, purpose, options);
        this.cases = cases;
    }

    /** Gensys has found one solution. The baseline has a steady state, and may have no more. */
    abstract Findings of(Reiter reiter, Solution baseline, Settings options, Progress progress);

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Solution baseline = cases.baseline(experiment, progress);
        if (baseline.steady().isEmpty()) {
            return Findings.blockedBy(baseline);
        }
        Economy economy = baseline.steady().get().economy().withPoints(options.whole(BINS));
        int size = economy.risk().types() * (options.whole(BINS) + options.whole(KNOTS) * 4 / 3);
        if (size > MOST_VARIABLES) {
            throw new BadInputException("These bins and knots make about " + Format.count(size)
                    + " equations; the limit is " + Format.count(MOST_VARIABLES) + ".");
        }
        try {
            Reiter reiter = new Reiter(economy, baseline.inputs(), options.whole(KNOTS), progress);
            Gensys.Solutions found = reiter.solution.solutions();
            return found == Gensys.Solutions.ONE ? of(reiter, baseline, options, progress) : failure(found, baseline);
        } catch (NotConvergedException e) {
            return Findings.notConverged(e);
        }
    }

    private static Findings failure(Gensys.Solutions found, Solution baseline) {
        boolean agrees = baseline.status() == Status.INDETERMINATE;
        String summary =
                "Gensys finds " + (found == Gensys.Solutions.MANY ? "many bounded solutions" : "no bounded solution")
                        + ", and the winding test "
                        + (agrees ? "agrees." : "on the full grid does not: the economy is near the edge.");
        return new Findings(Status.INDETERMINATE, summary, List.of(), Map.of(), List.of());
    }
}

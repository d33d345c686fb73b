package macrolab.models.stabilizers.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Status;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.numerics.Gensys;

/** The options of the studies that use Reiter's method. */
final class CoarseGrid {
    static final Section SECTION = new Section("Size", false);
    static final Parameter BINS = whole("bins", "Histogram bins", 40, 10, 100)
            .meaning("The bins for each type of household. Time grows with the cube of bins and knots together.");
    static final Parameter KNOTS =
            whole("knots", "Spline knots", 20, 6, 50).meaning("The knots in each rule for saving and for hours.");

    private static final int MOST_VARIABLES = 1600;

    private CoarseGrid() {}

    static Parameter.Builder whole(String key, String label, int usual, int least, int most) {
        return Parameter.of(SECTION, key, label, usual).shape(new Shape.Whole()).range(Range.closed(least, most));
    }

    static Reiter solve(Solution baseline, Settings options, Progress progress) {
        Economy economy = baseline.steady().orElseThrow().economy();
        int size = economy.risk().types() * (options.whole(BINS) + options.whole(KNOTS) * 4 / 3);
        if (size > MOST_VARIABLES) {
            throw new BadInputException("These bins and knots make about " + Format.count(size)
                    + " equations; the limit is " + Format.count(MOST_VARIABLES) + ".");
        }
        return new Reiter(
                economy.with(
                        new Economy.Grid(options.whole(BINS), economy.grid().top())),
                baseline.inputs(),
                options.whole(KNOTS),
                progress);
    }

    /** What to report if gensys finds many solutions or none. */
    static Optional<Findings> failure(Reiter reiter, Solution baseline) {
        Gensys.Solutions solutions = reiter.solution().solutions();
        boolean many = solutions == Gensys.Solutions.MANY;
        Status status = Status.INDETERMINATE;
        return Optional.of(new Findings(
                        status,
                        "Gensys finds " + (many ? "many bounded solutions" : "no bounded solution")
                                + ", and the winding test "
                                + (baseline.status() == status
                                        ? "agrees."
                                        : "on the full grid does not: the economy is near the edge."),
                        List.of(),
                        Map.of(),
                        List.of()))
                .filter(any -> solutions != Gensys.Solutions.ONE);
    }
}

package macrolab.experiment.pages;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Gauge;
import macrolab.experiment.IndependentCases;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Range;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.parameters.Heading;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Monitor;
import macrolab.numerics.sets.GridOperator;
import macrolab.numerics.sets.ValueGrid;

/**
 * Shrinks the baseline's set of equilibrium values by the thesis's own method, and simulates the economy from it.
 *
 * @param <R> the model's solution
 * @param <M> what a simulation shows
 */
public final class SetStudy<R, M> extends NamedStudy {
    private static final Heading SIZE = Heading.ofStudy("Size");
    private static final Parameter TUBE = SIZE.of("tube", "Tube", 50, "", "%", Range.closed(1, 200))
            .meaning("How far a tube reaches above the function solution, and in proportion below.");
    private static final Parameter NODES = SIZE.whole("nodes", "Nodes", 31, "", Range.closed(7, 101))
            .meaning("The states along the first agent's share of wealth.");
    private static final Parameter WIDTH = SIZE.of("width", "Stop at", 0.2, "", "%", Range.closed(0.01, 100))
            .meaning("The mean width at which the sweeps end.");
    private static final int MOST_SWEEPS = 400;
    /** The sweeps have stalled when this many in a row set no new low. */
    private static final int PATIENCE = 15;

    private static final double NO_TUBE = 1e9;

    /** One model's part. */
    public interface Problem<M> extends GridOperator.Economy {
        /** The part of the model's whole box that is within a factor of the function solution. */
        BoxMap.Box start(int shock, int node, double factor);

        /** The function solution's two values. */
        double[] solution(int shock, int node);

        /** Follows the values of some tables, which are laid out as the operator's. */
        M simulate(double[][] tables, Monitor monitor);

        /** The function solution's moments, under the shocks that the sets are simulated with. */
        M simulated();

        List<Gauge<M>> moments();

        Cut cut();
    }

    /**
     * The states of the first shock that are charted.
     *
     * @param sides what the two values measure
     */
    public record Cut(List<Integer> nodes, Numbers places, Axis along, List<Axis> sides, String note) {}

    private final IndependentCases<R> model;
    private final BiFunction<R, Integer, Problem<M>> problem;
    private final Parameter start;

    /** The function makes the problem from a solution and the number of nodes. */
    public SetStudy(IndependentCases<R> model, BiFunction<R, Integer, Problem<M>> problem, boolean wholeBox) {
        this(model, problem, start(wholeBox));
    }

    private SetStudy(IndependentCases<R> model, BiFunction<R, Integer, Problem<M>> problem, Parameter start) {
        super(
                "set",
                "Equilibrium set",
                "Shrinks a grid of shadow values by the thesis's own method, and simulates from what is left.",
                start,
                TUBE,
                NODES,
                WIDTH);
        this.model = model;
        this.problem = problem;
        this.start = start;
    }

    private static Parameter start(boolean wholeBox) {
        return SIZE.choice("start", "From", wholeBox ? "box" : "tube", "box", "The whole box", "tube", "A tube")
                .meaning("Every value that the enclosure starts from, or those around the function solution.");
    }

    /** A simulation from the middle of the set. It starts from a tube of 2%, which leads to the same set as a wide one, and sooner. */
    public M simulated(R solution, Progress progress) {
        Settings usual = Settings.defaults(options());
        Problem<M> posed = problem.apply(solution, usual.whole(NODES));
        GridOperator sets = new GridOperator(posed, (z, i) -> posed.start(z, i, 1.02));
        shrink(posed, sets, usual.number(WIDTH), progress, () -> {});
        return posed.simulate(sets.tables(ValueGrid::middle), progress);
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Outcome baseline = model.outcomes(experiment.withReforms(List.of()), Set.of(), progress)
                .get(0);
        if (!baseline.solved()) {
            return Findings.blockedBy(baseline);
        }
        Problem<M> posed =
                problem.apply(model.solved(experiment.baseline().settings().values(), progress), options.whole(NODES));
        boolean whole = options.word(start).equals("box");
        double factor = whole ? NO_TUBE : 1 + options.share(TUBE);
        GridOperator sets = new GridOperator(posed, (z, i) -> posed.start(z, i, factor));
        SetFindings<M> findings = new SetFindings<>(
                posed, sets, whole ? OptionalDouble.empty() : OptionalDouble.of(options.number(TUBE)));
        boolean reached =
                shrink(posed, sets, options.number(WIDTH), progress, () -> partial.accept(findings.afterSweep()));
        progress.stage("Simulating from the set", 0.9);
        return findings.atTheEnd(reached, progress);
    }

    private static boolean shrink(
            Problem<?> posed, GridOperator sets, double target, Progress progress, Runnable swept) {
        progress.stage("Shrinking the set", 0);
        double least = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < PATIENCE && sets.sweeps() < MOST_SWEEPS && least > target; ) {
            sets.sweep(progress);
            double width = Math.max(SetFindings.width(posed, sets, 0), SetFindings.width(posed, sets, 1));
            idle = width < 0.999 * least ? 0 : idle + 1;
            least = Math.min(least, width);
            progress.iteration("The set", width / 100);
            swept.run();
        }
        return least <= target;
    }
}

package macrolab.models.equations.households;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Recent;
import macrolab.language.contents.Equation;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.SteadyTarget;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Tape;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.EquationSystem;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A steady state that the tapes alone do not give: its unknowns are the variables and then the parameters that have
 * targets, and its households are solved wherever an equation needs their totals. One thread at a time may use it.
 */
final class TargetedEquations implements EquationSystem {
    private static final double NUDGE = 1e-6;

    /** A hopeless search must end in seconds. */
    private static final int MOST_POPULATIONS = 500;

    /** The totals' slopes cost a solve for each unknown, and are only corrected until the households' prices move by this share. */
    private static final double STALE = 0.05;

    private final ModelFile file;
    private final Choices choices;
    private final List<SteadyTarget> targets;
    private final List<Tape> tapes;
    private final int variables;
    private final Monitor monitor;
    private final Recent<List<Double>, Point> calibrations = new Recent<>(16, any -> 1);

    /** The unknowns that reach the households. */
    private final int[] felt;

    private int points;
    private int populations;
    private boolean keepsSlopes;
    private Optional<Population> latest = Optional.empty();
    private double[] slopesTakenAt = new double[0];
    private double[][] totalSlopes = new double[0][];
    private double[] lastX = new double[0];
    private double[] lastTotals = new double[0];
    private String obstacle = "";

    TargetedEquations(ModelFile file, Choices choices, Monitor monitor) {
        this.file = file;
        this.choices = choices;
        this.monitor = monitor;
        variables = file.variables().size();
        targets = file.targets().stream()
                .filter(target -> !choices.values().containsKey(target.parameter()))
                .toList();
        tapes = Stream.concat(
                        file.equations().stream().map(Equation::steadyResidual),
                        targets.stream().map(SteadyTarget::gap))
                .toList();
        IntStream read = file.households().stream()
                .flatMap(HouseholdEntries::tapes)
                .flatMap(tape -> tape.inputs().stream())
                .filter(input -> input.kind() == Input.Kind.VARIABLE)
                .mapToInt(Input::index);
        felt = IntStream.concat(read, IntStream.range(variables, size()))
                .distinct()
                .toArray();
    }

    List<SteadyTarget> targets() {
        return targets;
    }

    /** @param withLastSlopes whether the slopes from a coarser grid are to serve throughout */
    void useGrid(int newPoints, boolean withLastSlopes) {
        points = newPoints;
        keepsSlopes = withLastSlopes && totalSlopes.length > 0;
        slopesTakenAt = new double[0];
        lastX = new double[0];
    }

    void startFrom(Population known) {
        latest = Optional.of(known);
    }

    /** Why the households last had no long run; empty if they always had one. */
    String obstacle() {
        return obstacle;
    }

    /** The choices with the targeted parameters held where some unknowns have them. */
    Choices held(double[] x) {
        Choices held = choices;
        for (int k = 0; k < targets.size(); k++) {
            held = held.with(targets.get(k).parameter(), x[variables + k]);
        }
        return held;
    }

    /** Without the households' totals. */
    Point point(double[] x) {
        List<Double> key = Arrays.stream(x, variables, size()).boxed().toList();
        return calibrations
                .get(key, () -> new Replay(file, held(x), Replay.Settling.SKIP).start())
                .withVariables(Arrays.copyOf(x, variables));
    }

    Optional<Population> population(double[] x) {
        Situation situation = Situation.steady(file, point(x));
        if (latest.filter(known ->
                        known.points() == points && known.situation().numbers().equals(situation.numbers()))
                .isEmpty()) {
            Optional<Population> solved = solve(situation);
            latest = solved.isPresent() ? solved : latest;
            return solved;
        }
        return latest;
    }

    private Optional<Population> solve(Situation situation) {
        situation.obstacle().ifPresent(reason -> obstacle = obstacle.isEmpty() ? reason : obstacle);
        if (situation.obstacle().isPresent() || ++populations > MOST_POPULATIONS) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Population(situation, points, latest, monitor));
        } catch (NotConvergedException e) {
            return Optional.empty();
        }
    }

    private static double[] totals(Optional<Population> population) {
        return population.map(Population::totals).orElse(new double[] {Double.NaN, Double.NaN});
    }

    /** With the households' totals. */
    Point wholePoint(double[] x) {
        return point(x).withTotals(totals(population(x)));
    }

    private boolean isTotal(Input input) {
        return input.kind() == Input.Kind.SHOCK
                && input.index() >= file.shocks().size();
    }

    private Point pointFor(int equation, double[] x) {
        return tapes.get(equation).inputs().stream().anyMatch(this::isTotal) ? wholePoint(x) : point(x);
    }

    @Override
    public int size() {
        return tapes.size();
    }

    @Override
    public double residual(int equation, double[] x) {
        return tapes.get(equation).valueAt(pointFor(equation, x)::value);
    }

    @Override
    public double differentiate(int equation, double[] x, Slopes taker) {
        Tape tape = tapes.get(equation);
        Point point = pointFor(equation, x);
        double[] cells = tape.cellsAt(point::value);
        double[] slopes = new double[cells.length];
        double value = tape.value(cells);
        double largestTerm = tape.differentiate(cells, slopes);
        for (int k = 0; k < tape.inputs().size(); k++) {
            Input input = tape.inputs().get(k);
            if (input.kind() == Input.Kind.VARIABLE) {
                taker.add(input.index(), slopes[k]);
            }
            for (int j = 0; j < felt.length && isTotal(input); j++) {
                taker.add(
                        felt[j],
                        slopes[k]
                                * totalSlopes(x)[j][
                                        input.index() - file.shocks().size()]);
            }
        }
        for (int unknown = variables; unknown < size(); unknown++) {
            double[] nudged = nudged(x, unknown);
            Point other = new Point(point(nudged).parameters(), point.shocks(), point.variables());
            double change = tape.valueAt(other::value) - value;
            if (change != 0 && Double.isFinite(value)) {
                taker.add(unknown, change / (nudged[unknown] - x[unknown]));
            }
        }
        return largestTerm;
    }

    /** Downward, away from the patience at which saving has no limit. */
    private static double[] nudged(double[] x, int unknown) {
        double[] nudged = x.clone();
        nudged[unknown] -= NUDGE * Math.max(0.1, Math.abs(x[unknown]));
        return nudged;
    }

    private double[][] totalSlopes(double[] x) {
        Optional<Population> here = population(x);
        if (here.isEmpty()) {
            return Tables.tabulate(felt.length, 2, (unknown, total) -> Double.NaN);
        }
        Situation situation = here.get().situation();
        double impatience = 1 - Arrays.stream(situation.discounts()).max().orElseThrow() * (1 + situation.rate());
        double[] telling = ArrayUtils.add(situation.incomes(), impatience);
        if (!keepsSlopes
                && (slopesTakenAt.length == 0 || !(Vectors.largestRelativeGap(telling, slopesTakenAt) < STALE))) {
            slopesTakenAt = telling;
            totalSlopes = new double[felt.length][];
            for (int j = 0; j < felt.length; j++) {
                double[] nudged = nudged(x, felt[j]);
                Situation other = Situation.steady(file, point(nudged));
                double[] moved = other.numbers().equals(situation.numbers()) ? totals(here) : totals(solve(other));
                totalSlopes[j] =
                        Vectors.times(1 / (nudged[felt[j]] - x[felt[j]]), Vectors.plus(moved, -1, totals(here)));
            }
        } else if (lastX.length > 0 && !Arrays.equals(lastX, x)) {
            correctSlopes(x, totals(here));
        }
        lastX = x.clone();
        lastTotals = totals(here);
        return totalSlopes;
    }

    /** Broyden's update: the least change that makes the slopes fit the last step. */
    private void correctSlopes(double[] x, double[] totals) {
        double[] step = Vectors.tabulate(felt.length, j -> x[felt[j]] - lastX[felt[j]]);
        double[] missed = Vectors.plus(totals, -1, lastTotals);
        IntStream.range(0, felt.length).forEach(j -> Vectors.addScaled(missed, -step[j], totalSlopes[j]));
        double squares = Vectors.dot(step, step);
        // Over a shorter step the totals move by little more than their rounding.
        for (int j = 0; j < felt.length && squares > 1e-20; j++) {
            Vectors.addScaled(totalSlopes[j], step[j] / squares, missed);
        }
    }
}

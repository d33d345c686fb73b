package macrolab.models.equations.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.timing.Timing;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Input;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Course;
import macrolab.models.equations.economy.Past;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.perturbation.DecisionRule;

/** Lays out what is given about a case's path: where it starts, what each period brings, and where it ends. */
final class Courses {
    private static final int SHORTEST = 60;
    private static final int LONGEST = 1200;

    /** Above this many unknowns the path is cut short, and leans on its closing rule. */
    private static final int AFFORDABLE = 30_000;

    private static final int MOST_UNKNOWNS = 1_000_000;

    /** What may be left of a disturbance when the first-order rule takes over. The error is about its square. */
    private static final double LEFT = 2e-3;

    private final ModelFile file;
    private final Inputs inputs;
    private final Economy baseline;
    private final Replay before;
    private final Replay changed;
    private final Economy lasting;

    /** For the baseline itself, its own inputs and economy stand on both sides. */
    Courses(Inputs inputs, Economy baseline, Economy lasting, Monitor monitor) {
        file = lasting.file();
        this.inputs = inputs;
        this.baseline = baseline;
        this.lasting = lasting;
        before = baseline.replay().orElseThrow();
        changed = inputs.timing().temporary()
                ? replay(inputs.choices(), monitor)
                : lasting.replay().orElseThrow();
    }

    /** Whether anything happens that the steady state does not show. */
    boolean needsAPath() {
        // Households are too costly to follow through a new rule that leaves them where they are.
        boolean sameHouseholds = !inputs.timing().temporary()
                && lasting.population().isPresent()
                && lasting.population().equals(baseline.population());
        return file.simulation().foresight()
                || !inputs.plan().isEmpty()
                || (!sameHouseholds && !changed.end().sameEconomy(before.end()));
    }

    Course course(Monitor monitor) {
        Point end = lasting.longRun().orElseThrow();
        Optional<DecisionRule> closing = file.simulation().foresight() && !file.restsAtBothEnds()
                ? Optional.empty()
                : lasting.dynamics().flatMap(Dynamics::rule);
        int length = length(closing);
        if ((long) length * file.variables().size() > MOST_UNKNOWNS) {
            throw new NotConvergedException("The path has more than " + Format.count(MOST_UNKNOWNS)
                    + " unknowns, which is its periods times the variables. Shorten it.");
        }
        Map<Double, Point> byWeight = new HashMap<>(Map.of(0.0, before.end(), 1.0, changed.end()));
        List<Point> periods = new ArrayList<>();
        for (int t = 0; t < length; t++) {
            Point economy = byWeight.computeIfAbsent(inputs.timing().weight(t), weight -> partWay(weight, monitor));
            periods.add(new Point(economy.parameters(), shocksAt(t, economy.shocks()), economy.variables()));
        }
        return new Course(past(), periods, inputs.plan().holds(), end, closing);
    }

    /** A reform that changes no equation can only be meant to change where the file's path starts. */
    private Past past() {
        if (!file.simulation().foresight() || file.restsAtBothEnds()) {
            return Past.at(baseline.longRun().orElseThrow());
        }
        boolean sameEquations = file.equations().stream()
                .flatMap(equation -> equation.residual().inputs().stream())
                .filter(input -> input.kind() == Input.Kind.PARAMETER)
                .map(input -> file.parameters().get(input.index()).name())
                .allMatch(name -> Double.compare(before.value(name), changed.value(name)) == 0);
        return (sameEquations ? changed : before).past();
    }

    private double[] shocksAt(int t, double[] means) {
        double[] shocks = means.clone();
        for (Replay.ShockSpan spell : file.simulation().foresight() ? changed.spells() : List.<Replay.ShockSpan>of()) {
            if (spell.first() <= t + 1 && t + 1 <= spell.last()) {
                shocks[spell.shock()] = spell.value();
            }
        }
        inputs.plan().shocks().forEach((shock, path) -> shocks[shock] = t < path.size() ? path.get(t) : shocks[shock]);
        return shocks;
    }

    /** The chosen values move in a straight line, and the parameters that are derived from them follow their formulas. */
    private Point partWay(double weight, Monitor monitor) {
        Map<String, Double> values = new HashMap<>();
        Stream.of(before, changed)
                .flatMap(replay -> replay.choices().values().keySet().stream())
                .forEach(name -> values.put(name, Timing.between(before.value(name), changed.value(name), weight)));
        return replay(new Choices(values, Map.of(), inputs.choices().households()), monitor)
                .end();
    }

    /** A passing reform needs no steady state of its own, unless the file's formulas read one. */
    private Replay replay(Choices choices, Monitor monitor) {
        SteadyStates steadyStates = new SteadyStates(file, warning -> {}, monitor);
        Replay.Settling settling = file.calibrationReadsLevels()
                ? (guess, sofar) -> steadyStates.find(guess, sofar, new SteadyStates.Known(baseline::longRun, false))
                : (guess, sofar) -> guess.withVariables(before.past().usual().variables());
        return new Replay(file, choices, settling);
    }

    private int length(Optional<DecisionRule> closing) {
        int events = Math.max(inputs.timing().end(), inputs.plan().length());
        if (file.restsAtBothEnds()) {
            events = changed.spells().stream().mapToInt(Replay.ShockSpan::last).reduce(events, Math::max);
        }
        if (file.households().isPresent()) {
            int horizon = inputs.choices().households().horizon();
            if (events + SHORTEST / 2 > horizon) {
                throw new NotConvergedException("Things still happen in period " + events + ", too near the end of the "
                        + horizon + " that are solved. Raise households.horizon.");
            }
            return horizon;
        } else if (closing.isEmpty()) {
            int asked = file.simulation().foresightPeriods();
            return events > asked ? events + asked : asked;
        }
        int longestLag = closing.get().states().stream()
                .mapToInt(state -> -state.lead())
                .max()
                .orElse(0);
        int settling = closing.get().periodsToShrinkTo(LEFT, LONGEST);
        return events
                + longestLag
                + Math.max(
                        SHORTEST,
                        Math.min(settling, AFFORDABLE / file.variables().size()));
    }
}

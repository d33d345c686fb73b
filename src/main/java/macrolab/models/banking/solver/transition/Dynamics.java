package macrolab.models.banking.solver.transition;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.UnsolvedException;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.economy.Schedule;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.Chains;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.LawOfMotion;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.longrun.Tally;
import macrolab.numerics.Monitor;

/** An economy that takes over, unannounced, the households of an origin's long run. The origin may be itself. */
public final class Dynamics {
    private static final String NO_PLAN = " no plan that pays their debts and keeps consumption above zero for life."
            + " The model has no default. A lower resale value, a lower transfer or a fall in prices can do this.";

    private final LongRun destination;
    private final LongRun origin;
    private final Schedule schedule;
    private final Fund fund;
    private final IntFunction<Chains> chains;
    private final DatedRules dated;
    private final double[] inherited;
    private final LawOfMotion motion;
    private final Map<Aggregate, Tally> tallies;

    /** @throws UnsolvedException if some of the households cannot meet their new budget */
    public Dynamics(LongRun destination, LongRun origin, Schedule schedule, Fund fund, Monitor monitor) {
        this.destination = destination;
        this.origin = origin;
        this.schedule = schedule;
        this.fund = fund;
        chains = schedule.byDate(Economy::risk, Chains::of);
        dated = new DatedRules(schedule, destination.rules(), chains, monitor);
        inherited = inherit(household -> 1);
        int[] start = IntStream.range(0, space().size())
                .filter(state -> inherited[state % inherited.length] > 0)
                .toArray();
        requireSolvent(start);
        motion = new LawOfMotion(destination.rules(), afterTheDates(start, monitor));
        tallies = motion.tallies();
    }

    /** An economy that has always had its policy. */
    public static Dynamics settled(LongRun longRun, Fund fund, Monitor monitor) {
        return new Dynamics(longRun, longRun, Schedule.constant(longRun.economy()), fund, monitor);
    }

    public LongRun destination() {
        return destination;
    }

    public LongRun origin() {
        return origin;
    }

    /** That of the long run. */
    public Economy economy() {
        return destination.economy();
    }

    public StateSpace space() {
        return destination.space();
    }

    public Schedule schedule() {
        return schedule;
    }

    public Fund fund() {
        return fund;
    }

    public Chains chains(int t) {
        return chains.apply(t);
    }

    public DatedRules dated() {
        return dated;
    }

    LawOfMotion motion() {
        return motion;
    }

    /** An aggregate's part in each state, once the long run's rules hold. */
    Tally tally(Aggregate aggregate) {
        return requireNonNull(tallies.get(aggregate));
    }

    public Decision decision(int t, int state) {
        return t < schedule.periods()
                ? dated.decision(t, state)
                : destination.rules().decision(state);
    }

    /** Where the households in a state of the origin are at t = 0. */
    private Landing land(int originState) {
        StateSpace from = origin.space();
        return Landing.of(
                schedule.jump().shrunk(from.grid().assets(from.a(originState))),
                from.k(originState),
                from.shockOf(originState),
                space());
    }

    /** v₁ at t = 0, for the households in a state of the origin. */
    public double privateValue(int originState) {
        return land(originState).mean(dated.first()::value);
    }

    /** The origin's mean distribution, with the aggregate state set to z. */
    public Trajectory startingIn(int z) {
        double[] measure = new double[space().size()];
        System.arraycopy(inherited, 0, measure, z * inherited.length, inherited.length);
        return new Trajectory(this, measure, origin.estateHouses(), true);
    }

    /** Some of the origin's households, in each z with its long-run chance, to be followed until they die. */
    Trajectory cohort(ToDoubleFunction<Decision> membership) {
        double[] members = inherit(membership);
        double[] chanceOfZ = origin.aggregateShares();
        double[] measure = new double[space().size()];
        Arrays.setAll(measure, state -> chanceOfZ[state / members.length] * members[state % members.length]);
        return new Trajectory(this, measure, 0, false);
    }

    /** A path of z, with one draw a step, so that policies can share their luck. */
    int[] draw(int start, int length, SplittableRandom random) {
        int[] z = new int[length];
        z[0] = start;
        for (int t = 1; t < length; t++) {
            z[t] = chains(t - 1).aggregate().next(z[t - 1], random.nextDouble());
        }
        return z;
    }

    /** One aggregate along a given path of z. */
    public double[] along(int[] z, Aggregate aggregate, Monitor monitor) {
        double[] path = new double[z.length];
        follow(z, monitor, (households, t) -> path[t] = households.read(aggregate));
        return aggregate == Aggregate.G ? spending(path) : path;
    }

    /** g, from a path of the residual. */
    public double[] spending(double[] residual) {
        return fund.spending(residual, destination.g());
    }

    /** Shows the households to an observer at each date of a given path of z. */
    void follow(int[] z, Monitor monitor, ObjIntConsumer<Trajectory> observer) {
        Trajectory households = startingIn(z[0]);
        observer.accept(households, 0);
        for (int t = 1; t < z.length; t++) {
            monitor.checkpoint();
            households.advanceTo(z[t]);
            observer.accept(households, t);
        }
    }

    /** The mean distribution over (a, k, s) of some of the origin's households, stored at z = 0. */
    private double[] inherit(ToDoubleFunction<Decision> membership) {
        double[] measure = new double[space().householdStates() * space().positions()];
        for (CrossSection.Entry entry : origin.crossSection().entries()) {
            double mass = entry.mass() * membership.applyAsDouble(entry.decision());
            Landing landing = land(entry.state());
            measure[landing.state() % measure.length] += mass * (1 - landing.shareAbove());
            if (landing.shareAbove() > 0) {
                measure[landing.state() % measure.length + 1] += mass * landing.shareAbove();
            }
        }
        return measure;
    }

    private void requireSolvent(int[] start) {
        double[] chanceOfZ = destination.aggregateShares();
        int[] insolvent = Arrays.stream(start)
                .filter(state -> !dated.first().feasible(state))
                .toArray();
        if (insolvent.length > 0) {
            double share = Arrays.stream(insolvent)
                    .mapToDouble(state -> inherited[state % inherited.length] * chanceOfZ[state / inherited.length])
                    .sum();
            throw UnsolvedException.noEquilibrium(
                    "At the switch, " + Format.significant(100 * share, 2) + "% of households have" + NO_PLAN);
        }
    }

    /** The states that households can be in when the long run's rules take over. The solvent stay so. */
    private IntStream afterTheDates(int[] start, Monitor monitor) {
        StateSpace space = space();
        int positions = space.positions();
        boolean[][] held = new boolean[space.shocks()][positions];
        for (int state : start) {
            held[space.shockOf(state)][space.positionOf(state)] = true;
        }
        for (int t = 0; t < schedule.periods(); t++) {
            monitor.checkpoint();
            boolean[][] later = new boolean[space.shocks()][positions];
            for (int e = 0; e < held.length; e++) {
                for (int[] next :
                        List.of(dated.moves(t).next()[e], dated.moves(t).above()[e])) {
                    for (int successor : chains(t).joint().successors(e)) {
                        for (int position = 0; position < next.length; position++) {
                            later[successor][next[position]] |= held[e][position];
                        }
                    }
                }
            }
            for (int state : chains(t).births(space).toArray()) {
                if (!(t + 1 < schedule.periods()
                        ? dated.feasible(t + 1, state)
                        : destination.rules().feasible(state))) {
                    throw UnsolvedException.noEquilibrium(
                            "Households born in year " + ((t + 1) / Economy.PERIODS_A_YEAR + 1) + " have" + NO_PLAN);
                }
                later[space.shockOf(state)][space.birthPosition()] = true;
            }
            held = later;
        }
        boolean[][] last = held;
        return IntStream.range(0, space.size()).filter(state -> last[state / positions][state % positions]);
    }
}

package macrolab.models.banking.solver.transition;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.timing.Timing;
import macrolab.models.banking.economy.Budget;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Schedule;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.Chains;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.DecisionRules;
import macrolab.models.banking.solver.longrun.HouseholdProblem;
import macrolab.models.banking.solver.longrun.Population;
import macrolab.numerics.Monitor;
import macrolab.numerics.Policy;
import macrolab.numerics.ValueIteration;

/** The decision rules of the dates before the long run's policy takes over, found by stepping (19) back from it. */
public final class DatedRules {
    /** States times dates. Each takes a little over four bytes. */
    private static final int CHOICE_LIMIT = 32_000_000;

    private record Date(Population.Moves moves, List<Budget> budgets, BitSet feasible, BitSet working) {}

    private final StateSpace space;
    private final List<Double> houses;
    private final Schedule schedule;
    private final DecisionRules longRun;
    private final IntFunction<Chains> chains;
    private final DecisionRules first;

    /** A long path's rules take a hundred megabytes, so they are given up when memory runs short, and found again. */
    private volatile SoftReference<Date[]> kept;

    DatedRules(Schedule schedule, DecisionRules longRun, IntFunction<Chains> chains, Monitor monitor) {
        this.schedule = schedule;
        this.longRun = longRun;
        this.chains = chains;
        space = longRun.space();
        houses = longRun.economy().technology().houseSizes();
        Date[] dates = new Date[schedule.periods()];
        first = stepBack(dates, monitor);
        kept = new SoftReference<>(dates);
    }

    private Date at(int t) {
        Date[] dates = kept.get();
        if (dates == null) {
            dates = new Date[schedule.periods()];
            stepBack(dates, Monitor.NONE);
            kept = new SoftReference<>(dates);
        }
        return dates[t];
    }

    /** Fills in the dates from the last, and returns the rules of the first. */
    private DecisionRules stepBack(Date[] dates, Monitor monitor) {
        double[] houseAt = IntStream.range(0, space.positions())
                .mapToDouble(x -> houses.get(space.k(x)))
                .toArray();
        int[] width =
                IntStream.range(0, space.shocks()).map(e -> space.positions()).toArray();
        double[] value =
                IntStream.range(0, space.size()).mapToDouble(longRun::value).toArray();
        int lotteries = space.grid().continuous() ? space.positions() : 0;
        DecisionRules rules = longRun;
        HouseholdProblem problem = null;
        for (int t = dates.length - 1; t >= 0; t--) {
            Economy economy = schedule.at(t);
            if (problem == null || !economy.equals(rules.economy())) {
                problem = new HouseholdProblem(economy, space, HouseholdProblem.Search.MONOTONE, monitor);
            }
            rules = new DecisionRules(economy, space, value, ValueIteration.step(problem, value, monitor));
            dates[t] = date(
                    rules,
                    new Population.Moves(
                            chains.apply(t),
                            new int[space.shocks()][space.positions()],
                            new int[space.shocks()][lotteries],
                            new double[space.shocks()][lotteries],
                            width,
                            houseAt,
                            space.birthPosition()));
        }
        return rules;
    }

    /** What the rules of some dates take to keep. A lottery takes as much as four choices. */
    public static double choices(StateSpace space, int periods) {
        return (space.grid().continuous() ? 4.0 : 1.0) * space.size() * periods;
    }

    /** Why the rules of so many dates would not fit in memory, as a clause. */
    public static Optional<String> tooLarge(StateSpace space, int periods) {
        double choices = choices(space, periods);
        return Optional.of(choices)
                .filter(any -> choices > CHOICE_LIMIT)
                .map(any -> "on a grid of " + Format.count(space.grid().size()) + " points, "
                        + Timing.span(periods, Economy.PERIODS_A_YEAR) + " of dated policy are " + Format.count(choices)
                        + " choices to keep, and the limit is " + Format.count(CHOICE_LIMIT)
                        + ". Shorten it, or raise assetStep");
    }

    /** The rules and values on hearing the announcement. */
    public DecisionRules first() {
        return first;
    }

    /** Their slots are the positions themselves. */
    Population.Moves moves(int t) {
        return at(t).moves();
    }

    boolean feasible(int t, int state) {
        return at(t).feasible().get(state);
    }

    private int nextPosition(int t, int state) {
        return moves(t).next()[space.shockOf(state)][space.positionOf(state)];
    }

    Decision decision(int t, int state) {
        AssetGrid grid = space.grid();
        return decision(
                t,
                state,
                grid.assets(space.a(state)),
                grid.between(space.a(nextPosition(t, state)), shareAbove(t, state)));
    }

    private double shareAbove(int t, int state) {
        return space.grid().continuous() ? moves(t).shareAbove()[space.shockOf(state)][space.positionOf(state)] : 0;
    }

    /**
     * A few households that stand for all. Among those with the same shock, houses and work, who are alike in having
     * nothing and in borrowing, every flow is linear in a and a′: the household at their means has their mean flows.
     */
    List<CrossSection.Entry> typical(int t, Population population) {
        AssetGrid grid = space.grid();
        int size = grid.size();
        int zero = grid.zero();
        BitSet working = at(t).working();
        List<CrossSection.Entry> typical = new ArrayList<>();
        for (int e = 0; e < space.shocks(); e++) {
            double[] mass = population.mass()[e];
            int[] next = moves(t).next()[e];
            double[] shareAbove = moves(t).shareAbove()[e];
            for (int k = 0; k < space.houses(); k++) {
                int first = space.state(space.position(0, k), e);
                Alike[] groups = new Alike[8 * space.houses()];
                for (int a = 0; a < size; a++) {
                    double here = mass[k * size + a];
                    if (here > 0) {
                        int nextK = next[k * size + a] / size;
                        int nextA = next[k * size + a] - nextK * size;
                        int group = 8 * nextK
                                + (working.get(first + a) ? 4 : 0)
                                + (nextA < zero ? 2 : 0)
                                + (a == zero ? 1 : 0);
                        groups[group] = groups[group] == null ? new Alike(first + a) : groups[group];
                        groups[group].add(
                                here,
                                grid.assets(a),
                                grid.between(nextA, shareAbove.length == 0 ? 0 : shareAbove[k * size + a]));
                    }
                }
                Arrays.stream(groups).filter(Objects::nonNull).forEach(group -> typical.add(group.atTheMeans(t)));
            }
        }
        return typical;
    }

    private final class Alike {
        private final int member;
        private double mass;
        private double assets;
        private double nextAssets;

        Alike(int member) {
            this.member = member;
        }

        void add(double households, double held, double chosen) {
            mass += households;
            assets += households * held;
            nextAssets += households * chosen;
        }

        CrossSection.Entry atTheMeans(int t) {

            return new CrossSection.Entry(member, mass, decision(t, member, assets / mass, nextAssets / mass));
        }
    }

    private Decision decision(int t, int state, double assets, double nextAssets) {
        return new Decision(
                at(t).budgets().get(space.z(state)),
                space.s(state),
                assets,
                houses.get(space.k(state)),
                at(t).working().get(state) ? 1 : 0,
                nextAssets,
                houses.get(space.k(nextPosition(t, state))));
    }

    /** Fills in the moves, and keeps no more of the rules than the way forward needs. */
    private Date date(DecisionRules rules, Population.Moves moves) {
        Policy policy = rules.policy();
        BitSet feasible = new BitSet(space.size());
        BitSet working = new BitSet(space.size());
        for (int e = 0, state = 0; e < space.shocks(); e++) {
            int[] next = moves.next()[e];
            for (int position = 0; position < next.length; position++, state++) {
                if (policy.feasible(state)) {
                    next[position] = policy.next(state);
                    if (space.grid().continuous()) {
                        moves.above()[e][position] = rules.positionAbove(state);
                        moves.shareAbove()[e][position] = policy.shareAbove(state);
                    }
                    feasible.set(state);
                    working.set(state, policy.action(state) == 1);
                }
            }
        }
        return new Date(moves, rules.budgets(), feasible, working);
    }
}

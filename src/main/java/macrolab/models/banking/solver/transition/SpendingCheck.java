package macrolab.models.banking.solver.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;

/**
 * Condition (vi): g must never be negative. Without aggregate shocks there is one path to check. With them,
 * Appendix II checks a varied set of z paths, among them those most likely to fail.
 */
public final class SpendingCheck {
    private static final int LONG_STAY = 30 * Economy.PERIODS_A_YEAR;
    private static final int AFTER_SWITCH = 10 * Economy.PERIODS_A_YEAR;
    private static final int LENGTH = LONG_STAY + AFTER_SWITCH;
    private static final int RANDOM_PATHS = 4;
    private static final long SEED = 1992;
    private static final List<Integer> SPELLS = List.of(1, 4, 16);

    /** A path of z, and g along it. */
    public record Trial(String name, List<Integer> z, Numbers g) {
        public int lowestAt() {
            int lowest = 0;
            for (int t = 1; t < g.size(); t++) {
                lowest = g.get(t) < g.get(lowest) ? t : lowest;
            }
            return lowest;
        }

        public double lowest() {
            return g.get(lowestAt());
        }
    }

    private final LongRun longRun;
    private final List<Trial> trials = new ArrayList<>();

    public SpendingCheck(Transition transition, Monitor monitor) {
        longRun = transition.destination();
        Dynamics dynamics = transition.dynamics();
        if (!dynamics.economy().hasAggregateShocks()) {
            trials.add(new Trial("", List.of(), transition.mean(Aggregate.G)));
            return;
        }
        paths(dynamics)
                .forEach((name, z) -> trials.add(new Trial(
                        name, Arrays.stream(z).boxed().toList(), Numbers.of(dynamics.along(z, Aggregate.G, monitor)))));
        // A mean below zero means that some path is, though none of those above may have found it.
        for (int z = 0; z < dynamics.economy().risk().aggregateStates(); z++) {

            trials.add(new Trial(
                    "the mean from z = " + (z + 1),
                    List.of(),
                    transition.from(z).of(Aggregate.G)));
        }
    }

    public List<Trial> trials() {
        return trials;
    }

    public LongRun longRun() {
        return longRun;
    }

    public Optional<Trial> trial(String name) {
        return trials.stream().filter(trial -> trial.name().equals(name)).findFirst();
    }

    public Trial worst() {
        return Collections.min(trials, Comparator.comparingDouble(Trial::lowest));
    }

    /** Only paths that can happen. They outlast a dated policy. */
    private static Map<String, int[]> paths(Dynamics dynamics) {
        MarkovChain chain = dynamics.economy().risk().aggregateChain();
        int length = Math.max(LENGTH, dynamics.schedule().periods() + AFTER_SWITCH);
        Map<String, int[]> paths = new LinkedHashMap<>();
        for (int z = 0; z < chain.size(); z++) {
            for (int other = 0; other < chain.size(); other++) {
                if (other != z && persists(chain, z)) {
                    paths.put(
                            "30 years of z = " + (z + 1) + ", then z = " + (other + 1),
                            switching(chain, z, other, length));
                }
                if (other > z) {
                    addAlternations(paths, chain, z, other, length);
                }
            }
        }
        SplittableRandom random = new SplittableRandom(SEED);
        for (int i = 0; i < RANDOM_PATHS; i++) {
            paths.put("random path " + (i + 1), dynamics.draw(i % chain.size(), length, random));
            paths.put("restless path " + (i + 1), uniformRandomPath(chain, i % chain.size(), length, random));
        }
        paths.values()
                .removeIf(z -> IntStream.range(1, z.length)
                        .anyMatch(t -> dynamics.chains(t - 1).aggregate().probability(z[t - 1], z[t]) == 0));
        return paths;
    }

    /** A long stay, then the quickest way to another state, and a stay there. */
    private static int[] switching(MarkovChain chain, int from, int to, int length) {
        List<Integer> route = chain.shortestRoute(from, to);
        int[] path = new int[persists(chain, to) ? length : LONG_STAY + route.size() - 1];
        Arrays.setAll(path, t -> route.get(Math.max(0, Math.min(t - LONG_STAY + 1, route.size() - 1))));
        return path;
    }

    /** Every possible move is equally likely here: the condition holds on all paths, however rare. */
    private static int[] uniformRandomPath(MarkovChain chain, int start, int length, SplittableRandom random) {
        int[] path = new int[length];
        int z = start;
        for (int t = 0; t < length; ) {
            int spell = persists(chain, z) ? SPELLS.get(random.nextInt(SPELLS.size())) : 1;
            Arrays.fill(path, t, Math.min(t + spell, length), z);
            t += spell;
            z = chain.successors(z)[random.nextInt(chain.successors(z).length)];
        }
        return path;
    }

    /** Back and forth between two states by the quickest way, with spells of several lengths in each. */
    private static void addAlternations(
            Map<String, int[]> paths, MarkovChain chain, int first, int second, int length) {
        for (int spell : SPELLS) {
            if (spell == 1 || (persists(chain, first) && persists(chain, second))) {
                List<Integer> lap = new ArrayList<>();
                for (List<Integer> route :
                        List.of(chain.shortestRoute(first, second), chain.shortestRoute(second, first))) {
                    lap.addAll(Collections.nCopies(spell - 1, route.get(0)));
                    lap.addAll(route.subList(0, route.size() - 1));
                }
                paths.put(
                        "z = " + (first + 1) + " and " + (second + 1) + " in turn, " + Format.plural(spell, "period")
                                + " each",
                        IntStream.range(0, length)
                                .map(t -> lap.get(t % lap.size()))
                                .toArray());
            }
        }
    }

    private static boolean persists(MarkovChain chain, int z) {
        return chain.probability(z, z) > 0;
    }
}

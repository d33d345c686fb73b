package macrolab.models.banking;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.UnsolvedException;
import macrolab.numerics.Monitor;

/** An economy that takes over, unannounced, the households of an origin's long run. The origin may be itself. */
final class Dynamics {
    private final LongRun destination;
    private final LongRun origin;
    private final double[] inherited;
    private final LawOfMotion motion;
    private final Map<Aggregate, LawOfMotion.Tally> tallies = new EnumMap<>(Aggregate.class);

    /** @throws UnsolvedException if some of the households cannot meet their new budget */
    Dynamics(LongRun destination, LongRun origin) {
        this.destination = destination;
        this.origin = origin;
        StateSpace space = destination.space();
        // The mean distribution over (a, k, s), stored at z = 0.
        inherited = new double[space.householdStates() * space.positions()];
        for (Census.Entry entry : origin.census().entries()) {
            inherited[space.translate(entry.state(), origin.space()) % inherited.length] += entry.mass();
        }
        int[] start = IntStream.range(0, space.size())
                .filter(state -> inherited[state % inherited.length] > 0)
                .toArray();
        requireSolvent(start);
        motion = new LawOfMotion(destination.rules(), Arrays.stream(start));
        for (Aggregate aggregate : Aggregate.values()) {
            tallies.put(aggregate, motion.tally(aggregate::of));
        }
    }

    LongRun destination() {
        return destination;
    }

    LongRun origin() {
        return origin;
    }

    Economy economy() {
        return destination.economy();
    }

    LawOfMotion motion() {
        return motion;
    }

    /** The origin's mean distribution, with the aggregate state set to z. */
    LawOfMotion.Population startingIn(int z) {
        double[] measure = new double[destination.space().size()];
        System.arraycopy(inherited, 0, measure, z * inherited.length, inherited.length);
        return motion.populate(measure, origin.estateHouses());
    }

    double read(Aggregate aggregate, LawOfMotion.Population population) {
        double total = population.total(requireNonNull(tallies.get(aggregate)));
        return aggregate == Aggregate.G ? total + population.estateSales() : total;
    }

    /** One aggregate along a given path of z. */
    double[] along(int[] z, Aggregate aggregate, Monitor monitor) {
        double[] path = new double[z.length];
        follow(z, monitor, (population, t) -> path[t] = read(aggregate, population));
        return path;
    }

    /** Shows the population to an observer at each date of a given path of z. */
    void follow(int[] z, Monitor monitor, ObjIntConsumer<LawOfMotion.Population> observer) {
        LawOfMotion.Population population = startingIn(z[0]);
        observer.accept(population, 0);
        for (int t = 1; t < z.length; t++) {
            monitor.checkpoint();
            population.advanceTo(z[t]);
            observer.accept(population, t);
        }
    }

    private void requireSolvent(int[] start) {
        double[] chanceOfZ = economy().risk().aggregateShares();
        int[] insolvent = Arrays.stream(start)
                .filter(state -> !destination.rules().feasible(state))
                .toArray();
        if (insolvent.length > 0) {
            double share = Arrays.stream(insolvent)
                    .mapToDouble(state -> inherited[state % inherited.length] * chanceOfZ[state / inherited.length])
                    .sum();
            throw UnsolvedException.noEquilibrium("At the switch, " + Format.significant(100 * share, 2)
                    + "% of households have no plan that pays their debts and keeps consumption above zero for life."
                    + " The model has no default. A lower resale value or a lower transfer can do this.");
        }
    }
}

package macrolab.models.banking;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.Monitor;

/** What follows a switch, from each aggregate state it may happen in. */
final class Transition {
    private final Dynamics dynamics;
    private final double[] chanceOfZ;
    private final List<ExpectedPath> byZ;

    Transition(Dynamics dynamics, Monitor monitor) {
        this.dynamics = dynamics;
        chanceOfZ = dynamics.origin().economy().risk().aggregateShares();
        byZ = IntStream.range(0, chanceOfZ.length)
                .mapToObj(z -> new ExpectedPath(dynamics, z, monitor))
                .toList();
    }

    Dynamics dynamics() {
        return dynamics;
    }

    LongRun destination() {
        return dynamics.destination();
    }

    ExpectedPath from(int z) {
        return byZ.get(z);
    }

    /** The expected path, averaged over the starting states with their long-run probabilities. */
    Numbers mean(Aggregate aggregate) {
        int length = byZ.stream().mapToInt(path -> path.length(aggregate)).max().orElseThrow();
        return Numbers.tabulate(length, t -> {
            double mean = 0;
            for (int z = 0; z < chanceOfZ.length; z++) {
                mean += chanceOfZ[z] * byZ.get(z).at(aggregate, t);
            }
            return mean;
        });
    }

    boolean arrived() {
        return byZ.stream().allMatch(ExpectedPath::arrived);
    }

    double nearTop() {
        return byZ.stream().mapToDouble(ExpectedPath::nearTop).max().orElseThrow();
    }

    /** v₂(s, y, z), by e. */
    double[] publicValue() {
        StateSpace space = destination().space();
        double[] value = new double[space.shocks()];
        for (int z = 0; z < byZ.size(); z++) {
            System.arraycopy(
                    byZ.get(z).publicValue(), space.shock(0, z), value, space.shock(0, z), space.householdStates());
        }
        return value;
    }
}

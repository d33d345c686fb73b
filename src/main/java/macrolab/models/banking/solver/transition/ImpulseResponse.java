package macrolab.models.banking.solver.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;

/**
 * What a change of the aggregate state does to expected aggregates. Two economies have the long-run distribution of
 * those in state {@code from}; at t = 0 one moves to {@code to} and the other does not, and both then follow the chain.
 *
 * @param percent the difference between them, as a percentage of each aggregate's long-run mean
 */
public record ImpulseResponse(int from, int to, Map<Aggregate, Numbers> percent) {
    private static final int LENGTH = 10 * Economy.PERIODS_A_YEAR + 1;

    /** The responses to a step between neighbouring states, for an economy in its own long run. */
    public static List<ImpulseResponse> all(Dynamics settled, Monitor monitor) {
        MarkovChain chain = settled.economy().risk().aggregateChain();
        List<ImpulseResponse> responses = new ArrayList<>();
        for (int from = 0; from < chain.size(); from++) {
            for (int to : chain.successors(from)) {
                if (Math.abs(to - from) == 1) {
                    responses.add(of(settled, from, to, monitor));
                }
            }
        }
        return responses;
    }

    private static ImpulseResponse of(Dynamics settled, int from, int to, Monitor monitor) {
        LongRun longRun = settled.destination();
        StateSpace space = longRun.space();
        double chance = longRun.aggregateShares()[from];
        double[] measure = new double[space.size()];
        Arrays.setAll(measure, state -> space.z(state) == from ? longRun.mass(state) / chance : 0);
        Trajectory shocked = new Trajectory(settled, measure, 0, true);
        Trajectory unshocked = new Trajectory(settled, measure, 0, true);
        shocked.advanceTo(to);
        unshocked.advanceTo(from);
        Map<Aggregate, double[]> differences = new EnumMap<>(Aggregate.class);
        for (int t = 0; t < LENGTH; t++) {
            monitor.checkpoint();
            for (Aggregate aggregate : Aggregate.values()) {
                differences.computeIfAbsent(aggregate, unused -> new double[LENGTH])[t] =
                        shocked.read(aggregate) - unshocked.read(aggregate);
            }
            shocked.advance();
            unshocked.advance();
        }
        differences.computeIfPresent(
                Aggregate.G, (g, residual) -> settled.fund().spending(residual, 0));
        Map<Aggregate, Numbers> percent = new EnumMap<>(Aggregate.class);
        differences.forEach((aggregate, difference) -> {
            double mean = Math.abs(longRun.mean(aggregate));
            percent.put(aggregate, Numbers.tabulate(LENGTH, t -> mean == 0 ? 0 : 100 * difference[t] / mean));
        });
        return new ImpulseResponse(from, to, percent);
    }
}

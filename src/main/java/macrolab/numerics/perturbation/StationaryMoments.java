package macrolab.numerics.perturbation;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Qz;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * Moments from the Lyapunov equation Σ = T Σ T′ + Q Q′ of the states, by doubling. If T has unit roots, the states are
 * first turned so that a stationary part of them moves by itself.
 */
final class StationaryMoments implements Moments {
    private static final double UNIT_ROOT = 1 - 1e-6;

    /** The powers of a root that is not within 1e-6 of one have vanished after so many doublings. */
    private static final int MOST_DOUBLINGS = 32;

    private static final double LOADS = 1e-8;

    private final int count;
    private final double[][] onImpulses;
    private final boolean[] drifts;
    private double[][] onStates;
    private double[][] transition;
    private double[][] stateImpact;
    private final List<double[][]> powers;

    /** G Σ. */
    private final double[][] weighted;

    StationaryMoments(DecisionRule rule, double[][] impulses, int count, Monitor monitor) {
        this.count = count;
        onStates = rule.onStates();
        transition = rule.transition();
        onImpulses = Matrices.times(rule.onShocks(), impulses, count);
        stateImpact = Matrices.times(rule.stateImpact(), impulses, count);
        drifts = new boolean[onStates.length];
        powers = rule.powers(monitor).map(this::withoutLimit).orElseGet(() -> {
            dropUnitRoots(monitor);
            return Powers.of(transition, MOST_DOUBLINGS, monitor)
                    .orElseThrow(() -> new NotConvergedException(
                            "The variances cannot be computed, because the roots are too close to one."))
                    .squares();
        });
        int states = transition.length;
        double[][] covariance = Matrices.times(stateImpact, Matrices.transposed(stateImpact, count), states);
        for (double[][] power : powers) {
            monitor.checkpoint();
            covariance = Tables.plus(
                    covariance, 1, Tables.product(power, Tables.transposed(Tables.product(power, covariance))));
        }
        weighted = Matrices.times(onStates, covariance, states);
    }

    /** Takes the projection P on the unit roots out of the states, and returns the powers of what is left, T(I − P). */
    private List<double[][]> withoutLimit(Powers all) {
        if (all.limit().isEmpty()) {
            return all.squares();
        }
        double[][] limit = all.limit().get();
        double[][] onUnitRoots = Tables.product(onStates, limit);
        markDrifting(onUnitRoots);
        onStates = Tables.plus(onStates, -1, onUnitRoots);
        stateImpact = Tables.plus(stateImpact, -1, Tables.product(limit, stateImpact));
        transition = Tables.plus(transition, -1, Tables.product(transition, limit));
        return IntStream.range(0, all.squares().size())
                .mapToObj(k -> k == 0 ? transition : Tables.plus(all.squares().get(k), -1, limit))
                .toList();
    }

    private void markDrifting(double[][] onUnitRoots) {
        double rounding = 1e-3 * Matrices.largest(onStates);
        for (int variable = 0; variable < drifts.length; variable++) {
            drifts[variable] = Vectors.length(onUnitRoots[variable])
                    > LOADS * Math.max(rounding, Vectors.length(onStates[variable]));
        }
    }

    /** For repeated or complex unit roots. The stable left invariant subspace U of T gives states U′b that no unit root reaches. */
    private void dropUnitRoots(Monitor monitor) {
        int states = transition.length;
        Qz schur = Qz.of(Matrices.identity(states), Tables.transposed(transition), UNIT_ROOT, monitor);
        int stable = schur.stable();
        double[][] turned = Tables.product(onStates, schur.z());
        markDrifting(Matrices.columns(turned, stable, states));
        double[][] basis = Matrices.columns(schur.z(), 0, stable);
        double[][] onto = Tables.transposed(basis);
        onStates = Matrices.columns(turned, 0, stable);
        transition = Tables.product(Tables.product(onto, transition), basis);
        stateImpact = Tables.product(onto, stateImpact);
    }

    @Override
    public double[] variances() {
        return Vectors.tabulate(drifts.length, variable -> Math.max(0, covariance(variable, variable, 0)));
    }

    @Override
    public double covariance(int first, int second, int lag) {
        if (drifts[first] || drifts[second]) {
            return Double.NaN;
        } else if (lag == 0) {
            return Vectors.dot(weighted[first], onStates[second]) + Vectors.dot(onImpulses[first], onImpulses[second]);
        }
        double[] statesWithSecond = Vectors.plus(
                Matrices.apply(transition, weighted[second]), 1, Matrices.apply(stateImpact, onImpulses[second]));
        return Vectors.dot(onStates[first], statesWithSecond);
    }

    /** The dual equation W = T′ W T + g′g serves all impulses at once: each one's part is q′ W q. */
    @Override
    public double[] varianceByImpulse(int variable) {
        double[] g = onStates[variable];
        double[][] dual = Tables.tabulate(g.length, g.length, (row, column) -> g[row] * g[column]);
        for (double[][] power : powers) {
            dual = Tables.plus(dual, 1, Tables.product(Tables.transposed(Tables.product(dual, power)), power));
        }
        double[][] byImpulse = Matrices.transposed(stateImpact, count);
        double[][] through = Matrices.times(byImpulse, dual, g.length);
        return Vectors.tabulate(
                count,
                impulse -> drifts[variable]
                        ? Double.NaN
                        : Math.max(0, Vectors.dot(through[impulse], byImpulse[impulse]))
                                + Math.pow(onImpulses[variable][impulse], 2));
    }
}

package macrolab.models.stabilizers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/** All equations at all dates of a {@link Voyage}: households solve backwards, and their histogram moves forwards. */
final class PathEquations {
    /** The impatient households at one date. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Date(Conditions conditions, Choices choices, double[][] mass, double[] flows) {}

    private final Voyage voyage;
    private final double share;
    private final SteadyState end;
    private final Equations equations;
    private final Monitor monitor;
    private final List<MarkovChain> chains;
    private final List<SparseGradient[]> shocks;
    private final DatedSystem aggregate;
    private List<Date> dates = List.of();

    /** @param share of the impulse, and of the distance from the destination to the origin; below 1, an easier problem */
    PathEquations(Voyage voyage, double share, Monitor monitor) {
        this.voyage = voyage;
        this.share = share;
        this.monitor = monitor;
        end = voyage.destination().steady();
        equations = end.equations(voyage.destination().rules(), voyage.lowerBound());
        Impulse impulse = voyage.impulse().sized(share * voyage.impulse().size());
        chains = IntStream.range(0, horizon())
                .mapToObj(t -> impulse.z(t) == 0
                        ? end.conditions().chain()
                        : end.economy().risk().chain(impulse.cyclicality(), impulse.z(t)))
                .toList();
        shocks = IntStream.range(0, horizon())
                .mapToObj(t -> DatedSystem.constants(impulse.shocks(t)))
                .toList();
        aggregate = system(this::aggregateAt);
    }

    Voyage voyage() {
        return voyage;
    }

    int horizon() {
        return voyage.destination().horizon();
    }

    /** As of the last simulation. */
    List<Date> dates() {
        return dates;
    }

    DatedSystem aggregate() {
        return aggregate;
    }

    /** Other equations between the same two ends. */
    DatedSystem system(DatedSystem.Equations dated) {
        double[] origin =
                voyage.origin().equations(voyage.destination().rules(), false).steady();
        return new DatedSystem(
                dated, Vectors.plus(Vectors.times(share, origin), 1 - share, equations.steady()), equations.steady());
    }

    List<SparseGradient> aggregateAt(int t, SparseGradient[] last, SparseGradient[] now, SparseGradient[] next) {
        return equations.all(last, now, next, shocks.get(t));
    }

    double[] firstGuess() {
        return Tables.flat(Collections.nCopies(horizon(), equations.steady()).toArray(double[][]::new));
    }

    double[] residuals(double[] paths) {
        double[] residuals = aggregate.residuals(paths);
        if (!Double.isFinite(Vectors.sum(residuals)) || !sensible(paths)) {
            Arrays.fill(residuals, Double.NaN);
            return residuals;
        }
        simulate(paths);
        for (int t = 0; t < horizon(); t++) {
            for (int flow = 0; flow < Flows.IN_EQUATIONS; flow++) {
                residuals[t * Variables.COUNT + Variables.CI + flow] -=
                        dates.get(t).flows()[flow];
            }
        }
        return residuals;
    }

    /** The households at the prices of some paths. */
    List<Date> simulate(double[] paths) {
        // The last simulation's tables are large, and must not outlive their use.
        dates = List.of();
        Households households = end.households();
        List<Conditions> conditions = IntStream.range(0, horizon())
                .mapToObj(t -> conditions(paths, t))
                .toList();
        Choices[] choices = new Choices[horizon()];
        for (int t = horizon() - 1; t >= 0; t--) {
            monitor.checkpoint();
            choices[t] = households.step(
                    conditions.get(t), (t + 1 < horizon() ? choices[t + 1] : end.choices()).marginalValue());
        }
        List<Date> path = new ArrayList<>();
        double[][] mass = Tables.plus(Tables.map(voyage.origin().mass(), part -> share * part), 1 - share, end.mass());
        for (int t = 0; t < horizon(); t++) {
            path.add(new Date(conditions.get(t), choices[t], mass, households.totals(choices[t], mass)));
            mass = households.lotteries(choices[t]).forward(mass, chains.get(t));
        }
        dates = path;
        return path;
    }

    private Conditions conditions(double[] paths, int t) {
        double[] now = aggregate.at(paths, t);
        double thrift = shocks.get(t)[Shock.THRIFT.index()].getValue();
        return new Conditions(
                now[Variables.PI],
                aggregate.at(paths, t - 1)[Variables.I],
                now[Variables.W],
                end.conditions().discount() * Math.exp(thrift),
                chains.get(t));
    }

    /** Whole powers accept negative numbers, and would let a search settle on a root that means nothing. */
    private boolean sensible(double[] paths) {
        return IntStream.range(0, horizon())
                .mapToObj(t -> aggregate.at(paths, t))
                .allMatch(now -> now[Variables.I] > -0.5
                        && IntStream.of(Variables.C, Variables.N, Variables.W, Variables.PI, Variables.RESET)
                                .allMatch(variable -> now[variable] > 0));
    }
}

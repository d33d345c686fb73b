package macrolab.models.stabilizers.studies;

import static macrolab.models.stabilizers.economy.Variables.I;
import static macrolab.models.stabilizers.economy.Variables.PI;
import static macrolab.models.stabilizers.economy.Variables.W;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Progress;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Equations;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.Snapshot;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.models.stabilizers.solver.AggregatePath;
import macrolab.models.stabilizers.solver.Aggregates;
import macrolab.models.stabilizers.solver.Inputs;
import macrolab.models.stabilizers.solver.Response;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Gensys;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/**
 * The appendix's own method (E.4): every equation, the households' included, is linearised by automatic
 * differentiation and solved by gensys. A state X_t holds the {@link Variables}, then I_(t−1), the impatient
 * households' hours, the three shocks, the rules, and the histogram that the next quarter starts with, less one bin.
 */
final class Reiter {
    static final int LAST_INTEREST = Variables.COUNT;
    static final int HOURS = LAST_INTEREST + 1;
    static final int SHOCKS = HOURS + 1;
    static final int RULES = SHOCKS + Shock.CYCLICAL.size();

    private static final double TINY = 1e-4;

    final Economy economy;
    final Inputs inputs;
    final Splines splines;
    final Gensys solution;
    private final Equations equations;
    private final double[] steady;

    /** @param economy with the histogram's grid */
    Reiter(Economy economy, Inputs inputs, int knots, Progress progress) {
        this.economy = economy;
        this.inputs = inputs;
        splines = new Splines(economy, knots);
        progress.stage("Solving the coarse steady state", 0.05);
        SplineSteadyState households = new SplineSteadyState(economy, splines, progress);
        equations = new Equations(economy, Aggregates.solve(economy, households, progress), inputs.rules(), false);
        double[] aggregates = equations.steady();
        double hours = households.at(aggregates[I], aggregates[W])[Flows.HOURS];
        double[] histogram = Arrays.copyOf(households.mass(), households.mass().length - 1);
        double[] others = {aggregates[I], hours};
        steady = Stream.of(aggregates, others, new double[Shock.CYCLICAL.size()], households.rules(), histogram)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        progress.stage("Solving " + steady.length + " equations by QZ", 0.2);
        solution = solve(progress);
    }

    double[] steady() {
        return steady.clone();
    }

    int histogramAt() {
        return RULES + splines.size();
    }

    /** The histogram in a state, with its last bin put back. */
    double[] mass(double[] state) {
        double[] mass = Arrays.copyOfRange(state, histogramAt(), state.length + 1);
        mass[mass.length - 1] = 1 - Vectors.sum(mass);
        return mass;
    }

    /** To one standard deviation of a shock. The solution must be unique. */
    Response response(Shock shock, int quarters) {
        double[][] transition = Tables.transposed(solution.transition());
        double[][] deviation = {Vectors.times(TINY, Tables.transposed(solution.impact())[shock.index()])};
        List<double[]> states = new ArrayList<>(List.of(steady));
        for (int t = 0; t <= quarters; t++) {
            states.add(Vectors.plus(steady, 1, deviation[0]));
            deviation = Tables.product(deviation, transition);
        }
        List<Snapshot> dates = IntStream.range(0, quarters)
                .mapToObj(t -> snapshot(states.get(t), states.get(t + 1), states.get(t + 2)))
                .toList();
        return Response.of(new AggregatePath(snapshot(steady, steady, steady), dates)::deviation)
                .times(1 / TINY);
    }

    private Snapshot snapshot(double[] last, double[] now, double[] next) {
        double[] mass = mass(last);
        double employed = Vectors.sum(Arrays.copyOfRange(
                mass, economy.risk().type(ShockProcess.EMPLOYED, 0) * splines.bins.length, mass.length));
        return new Snapshot(economy, last, now, now[HOURS], employed, next[PI]);
    }

    /** An equation with an expectation is dated a quarter back, and gets an error of its own. So all tie X_(t−1) to X_t. */
    private Gensys solve(Monitor monitor) {
        int size = steady.length;
        SparseGradient[] earlier = DatedSystem.variables(steady, 0);
        SparseGradient[] later = DatedSystem.variables(steady, size);
        List<SparseGradient> all = new ArrayList<>();
        List<Impulse> shocks = inputs.shocks().stream()
                .sorted(Comparator.comparingInt(impulse -> impulse.shock().index()))
                .toList();
        for (Impulse impulse : shocks) {
            int at = SHOCKS + impulse.shock().index();
            all.add(later[at].subtract(earlier[at].multiply(impulse.persistence())));
        }
        all.addAll(withoutExpectations(earlier, later));
        int firstError = all.size();
        all.addAll(equations.withExpectations(earlier, later, shocks(earlier)));
        all.addAll(splines.euler(date(earlier), date(later), chain(earlier)));
        monitor.checkpoint();
        return Gensys.solve(
                Tables.transposed(DatedSystem.derivatives(all, size, size)),
                Tables.map(Tables.transposed(DatedSystem.derivatives(all, 0, size)), derivative -> -derivative),
                Tables.tabulate(
                        size,
                        shocks.size(),
                        (row, shock) -> row == shock ? shocks.get(shock).size() : 0),
                Tables.tabulate(size, size - firstError, (row, error) -> row == firstError + error ? 1 : 0),
                monitor);
    }

    private List<SparseGradient> withoutExpectations(SparseGradient[] last, SparseGradient[] now) {
        List<SparseGradient> all = new ArrayList<>(equations.withoutExpectations(last, now, shocks(now)));
        all.add(now[LAST_INTEREST].subtract(last[I]));
        SparseGradient[] mass = Arrays.copyOfRange(last, histogramAt(), last.length + 1);
        SparseGradient rest = SparseGradient.createConstant(1);
        Arrays.stream(last, histogramAt(), last.length).forEach(bin -> rest.addInPlace(bin.negate()));
        mass[mass.length - 1] = rest;
        SparseGradient[] flows = splines.flows(date(now), mass);
        IntStream.range(0, Flows.IN_EQUATIONS).forEach(flow -> all.add(now[Variables.CI + flow].subtract(flows[flow])));
        all.add(now[HOURS].subtract(flows[Flows.HOURS]));
        all.addAll(splines.labour(date(now)));
        SparseGradient[] next = splines.forward(date(now).rules(), mass, chain(now));
        IntStream.range(0, mass.length - 1).forEach(bin -> all.add(now[histogramAt() + bin].subtract(next[bin])));
        return all;
    }

    private Splines.Date date(SparseGradient[] state) {
        return new Splines.Date(
                Arrays.copyOfRange(state, RULES, histogramAt()), state[PI], state[LAST_INTEREST], state[W]);
    }

    private static SparseGradient[] shocks(SparseGradient[] state) {
        SparseGradient[] shocks = DatedSystem.constants(new double[Shock.COUNT]);
        System.arraycopy(state, SHOCKS, shocks, 0, Shock.CYCLICAL.size());
        return shocks;
    }

    private SparseGradient[][] chain(SparseGradient[] state) {
        SparseGradient z = SparseGradient.createConstant(0);
        inputs.shocks()
                .forEach(
                        impulse -> z.addInPlace(state[SHOCKS + impulse.shock().index()].multiply(impulse.jobWeight())));
        return splines.chain(inputs.shocks().get(0).cyclicality(), z);
    }
}

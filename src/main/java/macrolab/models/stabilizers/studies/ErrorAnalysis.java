package macrolab.models.stabilizers.studies;

import static macrolab.models.stabilizers.economy.Variables.BONDS;
import static macrolab.models.stabilizers.economy.Variables.C;
import static macrolab.models.stabilizers.economy.Variables.CI;
import static macrolab.models.stabilizers.economy.Variables.GROWTH;
import static macrolab.models.stabilizers.economy.Variables.I;
import static macrolab.models.stabilizers.economy.Variables.N;
import static macrolab.models.stabilizers.economy.Variables.PI;
import static macrolab.models.stabilizers.economy.Variables.R;
import static macrolab.models.stabilizers.economy.Variables.W;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Appendix F: how far the linear solution's consumption and hours are from what the exact conditions ask for, at
 * states drawn from a long simulation. Expectations are by Gaussian quadrature over the three shocks.
 */
final class ErrorAnalysis {
    /** The columns of Table S.II, with its largest and mean errors as log10. */
    enum Kind {
        PATIENT_INVESTMENT("patientInvestment", "Patient, investment", -2.15, -3.10),
        PATIENT_BOND("patientBond", "Patient, bond", -2.09, -2.78),
        IMPATIENT("impatient", "Impatient", -2.05, -2.78),
        AGGREGATE_INVESTMENT("aggregateInvestment", "Aggregate, investment", -2.50, -3.08),
        AGGREGATE_BOND("aggregateBond", "Aggregate, bond", -2.08, -2.80),
        PATIENT_HOURS("patientHours", "Patient", -3.19, -3.88),
        IMPATIENT_HOURS("impatientHours", "Impatient", -3.14, -3.82),
        AGGREGATE_HOURS("aggregateHours", "Aggregate", -3.15, -3.86);

        final String key;
        final String label;
        final double papersLargest;
        final double papersMean;

        Kind(String key, String label, double papersLargest, double papersMean) {
            this.key = key;
            this.label = label;
            this.papersLargest = papersLargest;
            this.papersMean = papersMean;
        }
    }

    /**
     * @param lostWeight of the quadrature, at nodes so extreme that the exact equations have no solution
     * @param costGap marginal cost against its steady state, less 1
     */
    record Draw(Map<Kind, Double> errors, double lostWeight, double costGap) {}

    private static final int SPACING = 1000;

    private final Reiter reiter;
    private final Economy economy;
    private final double[] steady;
    private final double[][] transition;
    private final double[][] impact;
    private final GaussIntegrator hermite;
    private final Monitor monitor;

    ErrorAnalysis(Reiter reiter, int nodes, Monitor monitor) {
        this.reiter = reiter;
        this.monitor = monitor;
        economy = reiter.economy;
        steady = reiter.steady();
        transition = Tables.transposed(reiter.solution.transition());
        impact = Tables.transposed(reiter.solution.impact());
        hermite = new GaussIntegratorFactory().hermite(nodes);
    }

    List<Draw> at(int draws, long seed) {
        Random luck = new Random(seed);
        List<List<double[]>> pairs = new ArrayList<>();
        double[] state = steady;
        for (int t = 1; pairs.size() < draws; t++) {
            monitor.checkpoint();
            double[] next = shocked(expected(state), luck.nextGaussian(), luck.nextGaussian(), luck.nextGaussian());
            if (t % SPACING == 0) {
                pairs.add(List.of(state, next));
            }
            state = next;
        }
        return pairs.parallelStream()
                .map(pair -> errors(new ExactDate(reiter, pair.get(0), pair.get(1))))
                .toList();
    }

    /** The linear solution's next state, before its shocks. */
    double[] expected(double[] state) {
        return Vectors.plus(steady, 1, Tables.product(new double[][] {Vectors.plus(state, -1, steady)}, transition)[0]);
    }

    double[] shocked(double[] state, double... innovations) {
        return Vectors.plus(state, 1, Tables.product(new double[][] {innovations}, impact)[0]);
    }

    private Draw errors(ExactDate today) {
        Expectations next = new Expectations(today);
        double[] now = today.variables();
        double beta = economy.preferences().patience();
        double byBond = next.weight / (beta * next.bond);
        double byInvestment = next.weight
                * (1 + reiter.inputs.rules().adjustmentCost() * now[GROWTH])
                * (1 + economy.taxes().property())
                * today.patientKept()
                / (beta * next.investment);
        double[][] marginalValue = today.chain().expect(next.marginalValue);
        double impatient = today.total((type, i) -> {
            double implied = next.weight
                    / (economy.preferences().impatientPatience()
                            * atSaving(marginalValue[type], today.saving[type][i]));
            return today.saving[type][i] > 0 ? implied : Math.min(implied, today.consumption[type][i]);
        });
        double patientHours =
                hoursAskedFor(today.patientKept() * now[W] * economy.risk().patientSkill(), now[C]);
        double hours = today.total((type, i) -> today.hours[type][i]);
        double impatientHours = today.total((type, i) -> economy.risk().employed(type)
                ? hoursAskedFor(today.kept(type, i) * now[W] * economy.risk().skill(type), today.consumption[type][i])
                : 0);
        return new Draw(
                Map.of(
                        Kind.PATIENT_INVESTMENT, byInvestment / now[C] - 1,
                        Kind.PATIENT_BOND, byBond / now[C] - 1,
                        Kind.IMPATIENT, impatient / now[CI] - 1,
                        Kind.AGGREGATE_INVESTMENT, (impatient + byInvestment) / (now[CI] + now[C]) - 1,
                        Kind.AGGREGATE_BOND, (impatient + byBond) / (now[CI] + now[C]) - 1,
                        Kind.PATIENT_HOURS, patientHours / now[N] - 1,
                        Kind.IMPATIENT_HOURS, impatientHours / hours - 1,
                        Kind.AGGREGATE_HOURS, (impatientHours + patientHours) / (hours + now[N]) - 1),
                1 - next.weight,
                now[Variables.M] / steady[Variables.M] - 1);
    }

    /** The inverse is interpolated, since it is nearly straight. */
    private double atSaving(double[] marginalValue, double saving) {
        double[] inverse = Arrays.stream(marginalValue).map(value -> 1 / value).toArray();
        return 1 / Vectors.interpolate(reiter.splines.bins, inverse, saving);
    }

    private double hoursAskedFor(double reward, double consumption) {
        Economy.Preferences preferences = economy.preferences();
        return Math.pow(
                reward / (preferences.workDisutility() * (1 + economy.taxes().sales()) * consumption),
                1 / preferences.workCurvature());
    }

    /** The right sides of (32), (47) and the impatient households' Euler equation, summed over the nodes. */
    private final class Expectations {
        private double weight;
        private double bond;
        private double investment;
        private double[][] marginalValue = new double[economy.risk().types()][reiter.splines.bins.length];

        Expectations(ExactDate today) {
            double[] state = today.state();
            double[] mean = expected(state);
            int nodes = hermite.getNumberOfPoints();
            for (int node = 0; node < nodes * nodes * nodes; node++) {
                monitor.checkpoint();
                int[] picks = {node % nodes, node / nodes % nodes, node / nodes / nodes};
                double[] innovations = Arrays.stream(picks)
                        .mapToDouble(pick -> Math.sqrt(2) * hermite.getPoint(pick))
                        .toArray();
                double chance = Arrays.stream(picks)
                        .mapToDouble(pick -> hermite.getWeight(pick) / Math.sqrt(Math.PI))
                        .reduce(1, (a, b) -> a * b);
                add(chance, state[I], new ExactDate(reiter, state, shocked(mean, innovations)));
            }
        }

        private void add(double chance, double interest, ExactDate tomorrow) {
            double[] next = tomorrow.variables();
            if (Double.isFinite(next[BONDS])) {
                double zeta = reiter.inputs.rules().adjustmentCost();
                weight += chance;
                bond += chance * (1 + interest * tomorrow.patientKept()) / (next[C] * next[PI]);
                double payoff = next[R] + 1 + zeta * next[GROWTH] * (1 + next[GROWTH] / 2);
                investment += chance * tomorrow.patientKept() * payoff / next[C];
                Tables.Entry atNode = (type, i) ->
                        (1 + interest * tomorrow.kept(type, i)) / (tomorrow.consumption[type][i] * next[PI]);
                marginalValue = Tables.plus(
                        marginalValue, chance, Tables.tabulate(marginalValue.length, marginalValue[0].length, atNode));
            }
        }
    }
}

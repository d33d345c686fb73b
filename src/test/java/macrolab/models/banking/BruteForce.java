package macrolab.models.banking;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import macrolab.experiment.Settings;

/**
 * A second solver, written straight from the paper's equations and the settings: every choice tried in every state,
 * plain value iteration, and the distribution by repeating (29). It shares no code with the model.
 */
final class BruteForce {
    private static final double TINY = 1e-10;

    final int points;
    final int houses;
    final int states;
    final int zs;
    final int zero;

    /** By z, s, k and a. */
    final double[][][][] value;

    final Choice[][][][] choice;

    private final Settings settings;
    private final double step;
    private final double alpha;
    private final double psi;
    private final double beta;
    private final double phi;
    private final List<Double> house;

    record Choice(int a, int k, int n, double utility, double surplus) {}

    BruteForce(Settings settings) {
        this(settings, null);
    }

    /** @param next the following date's solution, or null if these settings hold for ever */
    BruteForce(Settings settings, BruteForce next) {
        this.settings = settings;
        step = settings.number(Parameters.ASSET_STEP);
        alpha = settings.number(Parameters.CONSUMPTION_SHARE);
        psi = settings.number(Parameters.RISK_AVERSION);
        beta = settings.number(Parameters.DISCOUNT_FACTOR);
        phi = settings.number(Parameters.RESALE_SHARE);
        house = settings.numbers(Parameters.HOUSE_SIZES);
        houses = house.size();
        states = settings.numbers(Parameters.WAGES).size();
        zs = settings.get(Parameters.AGGREGATE_TRANSITIONS).items().size();
        zero = (int) (phi * house.get(houses - 1) / step);
        points = zero + 1 + (int) Math.rint(settings.number(Parameters.ASSET_MAX) / step);
        value = table();
        choice = new Choice[zs][states][houses][points];
        if (next != null) {
            each((z, s, k, a) -> value[z][s][k][a] = next.value[z][s][k][a]);
        }
        iterate(next == null ? 600 : 1);
    }

    interface Visitor {
        void visit(int z, int s, int k, int a);
    }

    void each(Visitor visitor) {
        for (int i = 0; i < zs * states * houses * points; i++) {
            visitor.visit(i / points / houses / states, i / points / houses % states, i / points % houses, i % points);
        }
    }

    double[][][][] table() {
        return new double[zs][states][houses][points];
    }

    /** The expected measure one period on, and in {@code estates[0]} the houses of the dead. */
    double[][][][] advance(double[][][][] measure, double[] estates) {
        double[][][][] next = table();
        List<Double> newborn = settings.numbers(Parameters.NEWBORN_SHARES);
        estates[0] = 0;
        each((z, s, k, a) -> {
            for (int z1 = 0; z1 < zs && measure[z][s][k][a] > 0; z1++) {
                Choice best = choice[z][s][k][a];
                for (int s1 = 0; s1 < states; s1++) {
                    next[z1][s1][best.k()][best.a()] += measure[z][s][k][a] * chance(z, s, z1, s1);
                }
                double dead = measure[z][s][k][a] * chance(z, s, z1, states);
                estates[0] += dead * house.get(best.k());
                for (int s1 = 0; s1 < newborn.size(); s1++) {
                    next[z1][s1][0][zero] += dead * newborn.get(s1);
                }
            }
        });
        return next;
    }

    double[][][][] stationary(double[] estates) {
        double[][][][] measure = table();
        measure[0][0][0][zero] = 1;
        for (int t = 0; t < 1500; t++) {
            measure = advance(measure, estates);
        }
        return measure;
    }

    /** (24), with estates' houses. */
    double g(double[][][][] measure, double estates) {
        double[] total = {phi * estates};
        each((z, s, k, a) ->
                total[0] += measure[z][s][k][a] > 0 ? measure[z][s][k][a] * choice[z][s][k][a].surplus() : 0);
        return total[0];
    }

    /** (35) and its private part, in percent, for a switch from this economy, averaged over the starting z. */
    double[] welfare(BruteForce reform) {
        double[] estates = new double[1];
        double[][][][] mean = stationary(estates);
        double[] result = new double[2];
        for (int start = 0; start < zs; start++) {
            int z0 = start;
            double[][][][] y = table();
            double[] chance = new double[1];
            each((z, s, k, a) -> {
                y[z0][s][k][a] += mean[z][s][k][a];
                chance[0] += z == z0 ? mean[z][s][k][a] : 0;
            });
            double[] before = publicValue(y, estates[0], z0);
            double[] after = reform.publicValue(y, estates[0], z0);
            double[] human = lifetime(z0, (t, e) -> wage(e % states, e / states));
            double[] logWeight =
                    lifetime(z0, (t, e) -> alpha * (settings.number(Parameters.PUBLIC_WEIGHT) + weight(e % states)));
            double[] sums = new double[3];
            each((z, s, k, a) -> {
                if (y[z][s][k][a] > 0) {
                    double old = value[z][s][k][a] + before[s];
                    double now = reform.value[z][s][k][a] + after[s];
                    double lambda = psi == 1
                            ? Math.exp((now - old) / logWeight[s])
                            : Math.pow(now / old, 1 / (alpha * (1 - psi)));
                    double wealth = y[z][s][k][a] * ((a - zero) * step + house.get(k) + human[s]);
                    sums[0] += wealth * (lambda - 1);
                    sums[1] += wealth * (lambda - 1) * (reform.value[z][s][k][a] - value[z][s][k][a]) / (now - old);
                    sums[2] += wealth;
                }
            });
            result[0] += 100 * chance[0] * sums[0] / sums[2];
            result[1] += 100 * chance[0] * sums[1] / sums[2];
        }
        return result;
    }

    private double[] publicValue(double[][][][] start, double firstEstates, int z0) {
        double[] utility = new double[600];
        double[][][][] measure = start;
        double[] estates = {firstEstates};
        for (int t = 0; t < utility.length; t++) {
            utility[t] = settings.number(Parameters.PUBLIC_WEIGHT) * crra(Math.pow(g(measure, estates[0]), alpha));
            measure = advance(measure, estates);
        }
        return lifetime(z0, (t, e) -> utility[t]);
    }

    /** Σ βᵗ E[flow(t, e) while alive], by starting s. */
    private double[] lifetime(int z0, BiFunction<Integer, Integer, Double> flow) {
        double[] sum = new double[states];
        for (int s0 = 0; s0 < states; s0++) {
            double[] alive = new double[zs * states];
            alive[z0 * states + s0] = 1;
            for (int t = 0; t < 600; t++) {
                double[] next = new double[alive.length];
                for (int e = 0; e < alive.length; e++) {
                    sum[s0] += Math.pow(beta, t) * alive[e] * flow.apply(t, e);
                    for (int e1 = 0; e1 < alive.length; e1++) {
                        next[e1] += alive[e] * chance(e / states, e % states, e1 / states, e1 % states);
                    }
                }
                alive = next;
            }
        }
        return sum;
    }

    private void iterate(int iterations) {
        List<List<Choice>> options = new ArrayList<>();
        each((z, s, k, a) -> options.add(options(z, s, k, a)));
        for (int iteration = 0; iteration < iterations; iteration++) {
            double[][][][] expected = table();
            each((z, s, k, a) -> {
                for (int e = 0; e < zs * states; e++) {
                    double chance = chance(z, s, e / states, e % states);
                    expected[z][s][k][a] += chance > 0 ? chance * value[e / states][e % states][k][a] : 0;
                }
            });
            Iterator<List<Choice>> next = options.iterator();
            each((z, s, k, a) -> {
                value[z][s][k][a] = Double.NEGATIVE_INFINITY;
                choice[z][s][k][a] = null;
                for (Choice option : next.next()) {
                    double total = option.utility() + beta * expected[z][s][option.k()][option.a()];
                    if (total > value[z][s][k][a]) {
                        value[z][s][k][a] = total;
                        choice[z][s][k][a] = option;
                    }
                }
            });
        }
    }

    private List<Choice> options(int z, int s, int k, int a) {
        double epsilon = 1 + settings.entry(Parameters.INFLATION, z) / 800;
        double bill = settings.entry(Parameters.BILL_RATE, z) / 800;
        double theta = settings.entry(Parameters.TAX_RATE, z) / 100;
        double etaD = settings.number(Parameters.DEPOSIT_COST) / 800;
        double etaL = settings.number(Parameters.LOAN_COST) / 800;
        double mu = settings.number(Parameters.MAINTENANCE_RATE) / 800;
        double depositRate = (1 - settings.entry(Parameters.RESERVE_RATIO, z) / 100) * bill - etaD;
        double omega = settings.entry(Parameters.STATE_TRANSFERS, s)
                + (wage(s, z) == 0 && a == zero && k == 0 ? settings.entry(Parameters.TRANSFER, z) : 0);
        List<Choice> options = new ArrayList<>();
        for (int i = 0; i < 2 * houses * points; i++) {
            int k1 = i / points / 2;
            int n = i / points % 2;
            int a1 = i % points;
            double d = Math.max(0, (a1 - zero) * step * epsilon);
            double l = Math.max(0, (zero - a1) * step * epsilon);
            double bought = Math.max(0, house.get(k1) - house.get(k));
            double sold = phi * Math.max(0, house.get(k) - house.get(k1));
            double c = (a - zero) * step
                    + (1 - theta) * (wage(s, z) * n + d * depositRate - l * (bill + etaL))
                    + sold
                    + l
                    + omega
                    - bought
                    - d
                    - mu * house.get(k1);
            boolean allowed = l <= phi * house.get(k1) * epsilon + TINY && (n == 0 || wage(s, z) > 0);
            if (allowed && (c > TINY || (psi < 1 && c > -TINY))) {
                double surplus = wage(s, z) * n + sold - c - bought - d * etaD - l * etaL - mu * house.get(k1);
                options.add(new Choice(a1, k1, n, utility(c > TINY ? c : 0, house.get(k1), n, s), surplus));
            }
        }
        return options;
    }

    private double utility(double c, double k, int n, int s) {
        if (wage(s, 0) == 0) {
            return weight(s) * crra(Math.pow(c, alpha));
        }
        double alphaK = settings.number(Parameters.HOUSING_SHARE);
        double goods = k > 0 ? c : c * (alpha - alphaK) / alpha;
        double shelter = k > 0 ? k : (c - goods) / settings.number(Parameters.RENTAL_COST);
        double leisure = settings.number(Parameters.TIME_ENDOWMENT) - n;
        return crra(Math.pow(goods, alpha - alphaK) * Math.pow(shelter, alphaK) * Math.pow(leisure, 1 - alpha));
    }

    private double crra(double bundle) {
        return psi == 1 ? Math.log(bundle) : Math.pow(bundle, 1 - psi) / (1 - psi);
    }

    private double weight(int s) {
        return wage(s, 0) == 0 ? settings.number(Parameters.RETIREE_WEIGHT) : 1;
    }

    private double wage(int s, int z) {
        return settings.get(Parameters.WAGES).items().get(s).number() * settings.entry(Parameters.PRODUCTIVITY, z);
    }

    private double chance(int z, int s, int nextZ, int nextS) {
        return settings.get(Parameters.AGGREGATE_TRANSITIONS)
                        .items()
                        .get(z)
                        .items()
                        .get(nextZ)
                        .number()
                * settings.get(Parameters.HOUSEHOLD_TRANSITIONS)
                        .items()
                        .get(nextZ)
                        .items()
                        .get(s)
                        .items()
                        .get(nextS)
                        .number();
    }
}

package macrolab.models.bewley.solver;

import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Utility;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * Consumption equivalents: the share by which a household's consumption in the baseline would have to rise, for ever,
 * to be worth as much as a reform. V0 is the baseline's value function, V1 that on hearing of the reform, and VT that
 * of the new steady state.
 *
 * @param withTransition V1 against V0
 * @param steadyStates VT against V0. Overall, it compares being born into one steady state with being born into the other.
 */
public record Welfare(View withTransition, View steadyStates) {
    /** A smaller gain is the solver's own error. */
    private static final double NOTHING = 2e-7;

    /**
     * The gains of the baseline's households by one account.
     *
     * @param gains for each household; NaN where it has no counterpart in the new steady state
     * @param overall the one share for everybody that gives the same mean utility
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record View(Population households, double[][] gains, double overall) {
        public double shareGaining() {
            return households.mean(
                    (e, i) -> Double.isNaN(gains[e][i]) ? undefined(e, i) : gains[e][i] > NOTHING ? 1 : 0);
        }

        public double mean() {
            return meanAmong((e, i) -> 1);
        }

        /** The same households with a gain of 1 for each that gains, so that a group's mean is the share of it who do. */
        public View gainers() {
            return new View(
                    households, Tables.map(gains, gain -> Double.isNaN(gain) ? gain : gain > NOTHING ? 1 : 0), overall);
        }

        /** Of all types; the state is the first type's. */
        public double ofIncome(int state) {
            Income income = households.period().income();
            return meanAmong((e, i) -> e == income.state(income.typeOf(e), state) ? 1 : 0);
        }

        public double ofType(int type) {
            return meanAmong((e, i) -> households.period().income().typeOf(e) == type ? 1 : 0);
        }

        /** The mean in one of some equal groups by wealth, counted from the poorest. */
        public double ofQuantile(int group, int groups) {
            double[] part = households.partIn(group, groups);
            return meanAmong((e, i) -> part[i]);
        }

        private double meanAmong(Tables.Entry member) {
            Tables.Entry gain = (e, i) -> Double.isNaN(gains[e][i]) ? undefined(e, i) : gains[e][i];
            return households.mean((e, i) -> member.at(e, i) == 0 ? 0 : member.at(e, i) * gain.at(e, i))
                    / households.mean(member);
        }

        private double undefined(int e, int i) {
            return households.mass()[e][i] > Population.NOBODY ? Double.NaN : 0;
        }
    }

    static Welfare of(Transition transition, View steadyStates) {
        SteadyState origin = transition.problem().origin();
        return new Welfare(
                view(origin, transition.value(), Tables.dot(origin.population().mass(), transition.value())),
                steadyStates);
    }

    /** It needs no way from one to the other. */
    static View ofSteadyStates(SteadyState origin, SteadyState destination) {
        double[][] longRun = origin.period()
                .table((e, i) -> valueIn(destination, e, origin.grid().level(i)));
        return view(origin, longRun, Tables.dot(destination.population().mass(), destination.value()));
    }

    private static double valueIn(SteadyState steady, int e, double assets) {
        return assets < steady.grid().bottom()
                ? Double.NaN
                : Vectors.interpolate(steady.grid().levels(), steady.value()[e], assets);
    }

    private static View view(SteadyState origin, double[][] value, double meanValue) {
        Utility utility = origin.period().utility();
        double[][] mass = origin.population().mass();
        double[][] before = origin.value();
        double[][] exposure = origin.exposure();
        Tables.Entry gain = (e, i) -> utility.consumptionEquivalent(value[e][i] - before[e][i], exposure[e][i]);
        double overall =
                utility.consumptionEquivalent(meanValue - Tables.dot(mass, before), Tables.dot(mass, exposure));
        return new View(origin.population(), origin.period().table(gain), overall);
    }
}

package macrolab.models.banking.solver.transition;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.economy.Preferences;
import macrolab.models.banking.economy.Schedule;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.longrun.Tally;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/** The expected aggregates after a switch in one aggregate state: steps 1 to 4 of Appendix II's welfare section. */
public final class ExpectedPath {
    /** Every aggregate is recorded for at least this many periods, 50 years; g is followed until it settles. */
    public static final int SHOWN = 50 * Economy.PERIODS_A_YEAR + 1;

    /** The years at which the whole distribution is kept, as far as the path is recorded. */
    private static final List<Integer> KEPT_YEARS = List.of(0, 1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 75, 100);

    /** The measure of households out of place at which the distribution counts as having arrived. */
    private static final double ARRIVED = 1e-5;

    /**
     * With continuous saving, the measure out of place below which the rest of the residual's way is taken to be geometric,
     * if that measure is shrinking by at least {@link #SLOWEST} a period. That errs far less than the grid.
     */
    private static final double NEARLY_ARRIVED = 2e-3;

    private static final double SLOWEST = 0.999;

    /** What may be left in the fund, as a share of a period's GNP. */
    private static final double PAID_OUT = 1e-6;

    private static final int PERIOD_LIMIT = 20_000;
    private static final int PERIODS_PER_CHECK = 16;

    private static final Aggregate[] ALL = Aggregate.values();
    private static final Aggregate[] ONLY_G = {Aggregate.G};

    private final Dynamics dynamics;
    private final Map<Aggregate, double[]> paths = new EnumMap<>(Aggregate.class);
    private final Map<Integer, double[]> distributions = new TreeMap<>();
    private final double[] residual;
    private final double[] g;
    private final boolean arrived;
    private final double nearTop;
    private double[] publicValue = {};

    ExpectedPath(Dynamics dynamics, int z, Monitor monitor) {
        this.dynamics = dynamics;
        StateSpace space = dynamics.space();
        int shown = shown(dynamics.schedule());
        IntToDoubleFunction high = state -> space.grid().nearTop(space.a(state)) ? 1 : 0;
        Tally topByPosition =
                new Tally(Tables.tabulate(space.shocks(), space.positions(), (e, x) -> high.applyAsDouble(x)));
        Tally top = new Tally(dynamics.motion().pack(high));
        double[][] longRun = dynamics.motion().pack(dynamics.destination()::mass);
        for (Aggregate aggregate : Aggregate.values()) {
            paths.put(aggregate, new double[aggregate == Aggregate.G ? PERIOD_LIMIT : shown]);
        }
        Trajectory households = dynamics.startingIn(z);
        double distance = 1;
        double rate = 1;
        double mostNearTop = 0;
        int t = 0;
        for (;
                t < PERIOD_LIMIT
                        && (t < shown
                                || distance > (space.grid().continuous() && rate < SLOWEST ? NEARLY_ARRIVED : ARRIVED));
                t++) {
            monitor.checkpoint();
            for (Aggregate aggregate : t < shown ? ALL : ONLY_G) {
                requireNonNull(paths.get(aggregate))[t] = households.read(aggregate);
            }
            if (t < shown && t % Economy.PERIODS_A_YEAR == 0 && KEPT_YEARS.contains(t / Economy.PERIODS_A_YEAR)) {
                distributions.put(
                        t / Economy.PERIODS_A_YEAR,
                        Tables.columnSums(Tables.folded(households.measure(), space.shocks())));
            }
            mostNearTop =
                    Math.max(mostNearTop, households.population().total(households.dated() ? topByPosition : top));
            if (t % PERIODS_PER_CHECK == 0 && !households.dated()) {
                double before = distance;
                distance = households.population().distanceTo(longRun) / 2;
                rate = Math.pow(distance / before, 1.0 / PERIODS_PER_CHECK);
                monitor.iteration("The transition", distance);
            }
            households.advance();
        }
        int rest = t < PERIOD_LIMIT && distance > ARRIVED
                ? (int) Math.ceil(Math.log(ARRIVED / distance) / Math.log(rate))
                : 0;
        double[] followed = Arrays.copyOf(requireNonNull(paths.get(Aggregate.G)), t + rest);
        for (double end = dynamics.destination().g(); t < followed.length; t++) {
            followed[t] = end + rate * (followed[t - 1] - end);
        }
        arrived = rest > 0 || distance <= ARRIVED;
        nearTop = mostNearTop;
        residual = untilTheFundSettles(followed);
        g = dynamics.spending(residual);
        paths.put(Aggregate.G, g);
    }

    /** The periods that are recorded: 50 years, or ten past a dated policy. */
    public static int shown(Schedule schedule) {
        return Math.max(SHOWN, schedule.periods() + 10 * Economy.PERIODS_A_YEAR + 1);
    }

    /** For g, it is what is spent. */
    Numbers of(Aggregate aggregate) {
        return Numbers.of(requireNonNull(paths.get(aggregate)));
    }

    /** Past its recorded end, g stays where it arrived. */
    public double g(int t) {
        return g[Math.min(t, g.length - 1)];
    }

    public Numbers residual() {
        return Numbers.of(residual);
    }

    public Numbers fund() {
        return Numbers.of(
                dynamics.fund().balance(residual, dynamics.destination().g()));
    }

    /** By year, the measure at each position. */
    Map<Integer, double[]> distributions() {
        return distributions;
    }

    boolean arrived() {
        return arrived;
    }

    /** The largest measure in the top tenth of the grid at any date. */
    double nearTop() {
        return nearTop;
    }

    /** (32), with U₂ of expected g in place of expected U₂, by e. It holds for the z that this path starts in. */
    synchronized double[] publicValue() {
        publicValue = publicValue.length == 0 ? discountedUtility() : publicValue;
        return publicValue;
    }

    private double[] discountedUtility() {
        Economy economy = dynamics.economy();
        Preferences preferences = economy.preferences();
        double forEver = preferences.publicUtility(g[g.length - 1]);
        double[] value = economy.lifetimeSum((s, z) -> forEver);
        for (int t = g.length - 2; t >= 0; t--) {
            double utility = preferences.publicUtility(g[t]);
            value = dynamics.chains(t).joint().expect(value);
            for (int e = 0; e < value.length; e++) {
                value[e] = utility + preferences.discountFactor() * value[e];
            }
        }
        return value;
    }

    /** The fund goes on paying out after households have settled. */
    private double[] untilTheFundSettles(double[] followed) {
        Fund fund = dynamics.fund();
        LongRun longRun = dynamics.destination();
        int last = followed.length - 1;
        double forEver = arrived() ? longRun.g() : followed[last];
        double gap = fund.balance(followed, longRun.g())[last] - (forEver - longRun.g()) / fund.payout();
        int more = fund.periodsToSettle(gap, PAID_OUT * Math.abs(longRun.gnp()));
        double[] longer = Arrays.copyOf(followed, followed.length + Math.min(more, PERIOD_LIMIT));
        Arrays.fill(longer, followed.length, longer.length, forEver);
        return longer;
    }
}

package macrolab.models.equations.households;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.numerics.Tables;

/**
 * What a path does to each household, against another path from the same start.
 *
 * @param gains by type, earnings and wealth: the share by which consumption on the other path would have to rise, for
 *     ever, to be worth as much. Empty if tastes differ between the paths.
 * @param consumption the relative change in that of each fifth by starting wealth, by fifth and period
 * @param wealth its distribution at each of {@link Experience#SNAPSHOTS}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Incidence(
        Population households, List<double[][]> gains, double[][] consumption, List<WealthAxis.Holdings> wealth) {
    /** A smaller gain is the solver's own error. */
    private static final double NOTHING = 1e-9;

    public static Incidence of(Experience own, Experience otherwise) {
        double power = 1 - own.start().situation().tastes().riskAversion();
        List<double[][]> gains = new ArrayList<>();
        for (int type = 0; type < own.values().size(); type++) {
            double[][] with = own.values().get(type);
            double[][] without = otherwise.values().get(type);
            double periods = own.discountedPeriods()[type];
            gains.add(Tables.tabulate(
                    with.length,
                    with[0].length,
                    (e, i) -> power == 0
                            ? Math.expm1((with[e][i] - without[e][i]) / periods)
                            : Math.expm1(Math.log1p((with[e][i] - without[e][i]) / without[e][i]) / power)));
        }
        double[][] consumption = Tables.tabulate(
                5,
                Experience.PERIODS,
                (fifth, t) -> own.consumption()[fifth][t] / otherwise.consumption()[fifth][t] - 1);
        return new Incidence(own.start(), gains, consumption, own.wealth());
    }

    /** For a first-order effect, that of a larger shock. */
    public Incidence times(double factor) {
        return new Incidence(
                households,
                gains.stream()
                        .map(table -> Tables.map(table, gain -> factor * gain))
                        .toList(),
                Tables.map(consumption, change -> factor * change),
                List.of());
    }

    /** For first-order effects, that of both shocks. */
    public Incidence plus(Incidence other) {
        return new Incidence(
                households,
                IntStream.range(0, Math.min(gains.size(), other.gains.size()))
                        .mapToObj(type -> Tables.plus(gains.get(type), 1, other.gains.get(type)))
                        .toList(),
                Tables.plus(consumption, 1, other.consumption),
                List.of());
    }

    public Incidence withoutGains() {
        return new Incidence(households, List.of(), consumption, wealth);
    }

    public boolean hasGains() {
        return !gains.isEmpty();
    }

    public double gain(int type, int e, int i) {
        return gains.get(type)[e][i];
    }

    /** The same households with a gain of 1 for each that gains, so that a group's mean is the share of it who do. */
    public Incidence gainers() {
        return new Incidence(
                households,
                gains.stream()
                        .map(table -> Tables.map(table, gain -> gain > NOTHING ? 1 : 0))
                        .toList(),
                consumption,
                wealth);
    }

    public double meanGain() {
        return households.mean(this::gain);
    }

    /** From 0 for the poorest by wealth. */
    public double gainOfFifth(int fifth) {
        return households.meanInFifth(fifth, this::gain);
    }

    public double shareGaining() {
        return households.mean((type, e, i) -> gain(type, e, i) > NOTHING ? 1 : 0);
    }
}

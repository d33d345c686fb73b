package macrolab.models.banking.economy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.monetary.Announcement;
import macrolab.experiment.monetary.PolicyFigures;
import macrolab.experiment.monetary.PriceJump;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;

/**
 * The economy at every date from the announcement on. A date's risks are those of the move to the next date.
 *
 * @param dated from t = 0, until the long run's economy takes over
 */
public record Schedule(List<Economy> dated, Economy longRun, PriceJump jump) implements PolicyFigures.Rates {
    public static Schedule constant(Economy economy) {
        return new Schedule(List.of(), economy, PriceJump.NONE);
    }

    /** Policy date by date, for a reform as it is entered. */
    public static Schedule of(Announcement announcement, Economy baseline, Economy reform) {
        return new Schedule(
                announcement.dates(baseline, reform), announcement.longRun(baseline, reform), announcement.jump());
    }

    @Override
    public Numbers inflation(int length) {
        return expected(Arrangement::inflation, length);
    }

    @Override
    public Numbers billRate(int length) {
        return expected(Arrangement::billRate, length);
    }

    @Override
    public boolean random() {
        return longRun.hasAggregateShocks();
    }

    @Override
    public int periods() {
        return dated.size();
    }

    public Economy at(int t) {
        return t < periods() ? dated.get(t) : longRun;
    }

    /** Something made of each date's economy, made once for a run of dates that have the same part. */
    public <P, T> IntFunction<T> byDate(Function<Economy, P> part, Function<P, T> make) {
        List<T> made = new ArrayList<>();
        for (int t = 0; t <= periods(); t++) {
            P now = part.apply(at(t));
            made.add(t > 0 && now.equals(part.apply(at(t - 1))) ? made.get(t - 1) : make.apply(now));
        }
        return t -> made.get(Math.min(t, periods()));
    }

    /** A rate's expected path in percent a year, from the long-run chances of z. */
    public Numbers expected(ToDoubleFunction<Arrangement> rate, int length) {
        return expected(rate, at(0).risk().aggregateShares(), length);
    }

    /** A rate's expected path, from some chances of z at t = 0. */
    public Numbers expected(ToDoubleFunction<Arrangement> rate, double[] chanceOfZ, int length) {
        return expectedOf(
                (economy, z) -> Economy.annualPercent(
                        rate.applyAsDouble(economy.policy().get(z))),
                chanceOfZ,
                length);
    }

    /** The expected path of anything that depends on the date's economy and on z. */
    public Numbers expectedOf(ToDoubleBiFunction<Economy, Integer> amount, double[] chanceOfZ, int length) {
        IntFunction<MarkovChain> chains = byDate(Economy::risk, ShockProcess::aggregateChain);
        double[][] chance = Tables.tabulate(chanceOfZ.length, 1, (z, only) -> chanceOfZ[z]);
        double[] path = new double[length];
        for (int t = 0; t < length; t++) {
            for (int z = 0; z < chance.length; z++) {
                path[t] += chance[z][0] * amount.applyAsDouble(at(t), z);
            }
            // 4% must read as 4 after its round trip through ε.
            path[t] = Math.rint(path[t] * 1e9) / 1e9;
            chance = chains.apply(t).forward(chance);
        }
        return Numbers.of(path);
    }

    public static double meanOfYear(Numbers path, int year) {
        return IntStream.range(year * Economy.PERIODS_A_YEAR, (year + 1) * Economy.PERIODS_A_YEAR)
                .mapToDouble(path::get)
                .average()
                .orElseThrow();
    }
}

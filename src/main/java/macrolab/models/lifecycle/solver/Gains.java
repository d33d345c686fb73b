package macrolab.models.lifecycle.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.lifecycle.economy.Ages;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.solver.households.Decision;
import macrolab.models.lifecycle.solver.households.Shocks;
import macrolab.models.lifecycle.solver.households.StateSpace;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;
import org.apache.commons.lang3.mutable.MutableInt;

/**
 * Values a reform for each household. The private gain is W ((V₁/V₀)^(1/(1−σ)) − 1), as in the 1992 paper's (34). The public
 * gain is the change in g, shared equally, valued at cost, and discounted by β and survival.
 */
final class Gains {
    /** A smaller gain, as a share of wealth, is rounding. */
    private static final double NOTHING = 1e-9;

    /** What households of each age expect before the shocks of year 0, under part or all of a reform. */
    static final class Outlook {
        private final StateSpace space;
        private final List<double[][]> byAge;

        Outlook(StateSpace space, List<double[][]> byAge) {
            this.space = space;
            this.byAge = byAge;
        }

        /** @param near the level that was last read, which is kept up to date */
        double value(int age, int row, double wealth, MutableInt near) {
            near.setValue(space.below(wealth, near.intValue()));
            return space.read(byAge.get(age - Lifespan.FIRST_AGE)[row], wealth, near.intValue());
        }
    }

    private final News news;
    private final LongRun origin;
    private final List<Outlook> outlooks;
    private final Numbers extraSpending;
    private final double exponent;

    /** By age and row, with one column: the income of that year, and then of the rest of life, discounted. */
    private final List<double[][]> yearsIncome = new ArrayList<>();

    private final List<double[][]> lifesIncome = new ArrayList<>();

    /** @param outlooks the baseline's, and then with the reform's interest rates, with its taxes and pensions too, and with all of it */
    Gains(News news, List<Outlook> outlooks, Numbers extraSpending) {
        this.news = news;
        this.outlooks = outlooks;
        this.extraSpending = extraSpending;
        origin = news.origin();
        exponent = 1 / origin.economy().preferences().power();
        Shocks shocks = origin.year().nextShocks();
        double[][] later = new double[origin.space().rows()][1];
        for (int age = Lifespan.LAST_AGE; age >= Lifespan.FIRST_AGE; age--) {
            int now = age;
            double[][] income = Tables.tabulate(
                    later.length, 1, (row, only) -> origin.year().income(now, row));
            later = shocks.expect(Tables.plus(income, discount(age), later), age);
            yearsIncome.add(0, shocks.expect(income, age));
            lifesIncome.add(0, later);
        }
    }

    private double discount(int age) {
        return origin.economy().preferences().discountFactor()
                * (1 - origin.economy().lifespan().death(age));
    }

    /** The households of some ages, sorted every way. */
    private final class Groups {
        private final Benefit[] byTenure = benefits(Tenure.values().length);
        private final Benefit[] byEarnings = benefits(origin.space().earningsStates());
        private final Benefit[] byBin = benefits(WealthBins.COUNT);

        @SuppressWarnings("EnumOrdinal") // It is only a place in the array.
        void add(int row, double mass, Decision last, Benefit.Lot lot) {
            byTenure[
                    Tenure.of(origin.space().entrepreneur(row), last.house(), last.nominal())
                            .ordinal()].add(mass, lot);
            byEarnings[origin.space().earnings(row)].add(mass, lot);
            byBin[WealthBins.of(last.netWorth())].add(mass, lot);
        }

        private static Benefit[] benefits(int count) {
            return Stream.generate(Benefit::new).limit(count).toArray(Benefit[]::new);
        }
    }

    Welfare welfare(Monitor monitor) {
        List<Groups> bands =
                Ages.BANDS.parallelStream().map(band -> groups(band, monitor)).toList();
        List<Benefit> byAge = bands.stream()
                .map(band -> Benefit.sum(Arrays.stream(band.byTenure)))
                .toList();
        return new Welfare(
                Benefit.sum(byAge.stream()),
                byAge,
                merged(bands, band -> band.byTenure),
                merged(bands, band -> band.byEarnings),
                fifths(merged(bands, band -> band.byBin)));
    }

    private static List<Benefit> merged(List<Groups> bands, Function<Groups, Benefit[]> sorted) {
        return IntStream.range(0, sorted.apply(bands.get(0)).length)
                .mapToObj(k -> Benefit.sum(bands.stream().map(band -> sorted.apply(band)[k])))
                .toList();
    }

    /** Households with equal wealth are split between fifths in proportion. */
    private static List<Benefit> fifths(List<Benefit> bins) {
        WeightedSample ranks =
                new WeightedSample(Vectors.tabulate(bins.size(), bin -> bin), Vectors.from(bins, Benefit::households));
        return IntStream.range(0, 5)
                .mapToObj(fifth -> {
                    Benefit members = new Benefit();
                    IntStream.range(0, bins.size())
                            .forEach(bin ->
                                    members.add(ranks.partBetween(bin, fifth / 5.0, (fifth + 1) / 5.0), bins.get(bin)));
                    return members;
                })
                .toList();
    }

    /** Of those who were in one of the baseline's states last year, and have survived the night; NaN where there is none such. */
    double shareOfWealth(int age, int row, int level) {
        if (age == Lifespan.LAST_AGE || level >= origin.space().grid().size()) {
            return Double.NaN;
        }
        Decision last = origin.rules(age).decision(row, level);
        Benefit.Lot lot = lot(
                age + 1, origin.space().moved(row, last.home()), last, fromSpending(age + 1), new MutableInt(level));
        return Vectors.sum(lot.byCause()) / lot.wealth();
    }

    private Groups groups(Ages band, Monitor monitor) {
        Groups groups = new Groups();
        MutableInt near = new MutableInt();
        // The newborn of year 0 were not there on the night.
        for (int age = Math.max(band.first(), Lifespan.FIRST_AGE + 1); age <= band.last(); age++) {
            monitor.checkpoint();
            int now = age;
            double fromSpending = fromSpending(age);
            news.forEachSurvivor(
                    age, (row, mass, last) -> groups.add(row, mass, last, lot(now, row, last, fromSpending, near)));
        }
        return groups;
    }

    private double fromSpending(int age) {
        double sum = 0;
        for (int later = Lifespan.LAST_AGE; later >= age; later--) {
            sum = extraSpending.get(later - age) + discount(later) * sum;
        }
        return sum;
    }

    private Benefit.Lot lot(int age, int row, Decision last, double fromSpending, MutableInt near) {
        double wealth = last.nextAssets() + last.house() + lifesIncome.get(age - Lifespan.FIRST_AGE)[row][0];
        double without = outlooks.get(0).value(age, row, origin.year().nextWealth(last), near);
        double[] byCause = new double[outlooks.size() + 1];
        double sofar = 0;
        for (int stage = 0; stage < outlooks.size(); stage++) {
            if (stage == 0 || !outlooks.get(stage).equals(outlooks.get(stage - 1))) {
                // A new resale share is no revaluation of a contract, so it waits for the last stage.
                double x = stage == outlooks.size() - 1
                        ? news.wealth(last)
                        : Math.max(0, origin.year().nextWealth(last) + news.gain(last));
                double gain = wealth * (Math.pow(outlooks.get(stage).value(age, row, x, near) / without, exponent) - 1);
                byCause[stage] = gain - sofar;
                sofar = gain;
            }
        }
        byCause[outlooks.size()] = fromSpending;
        double profit = (1 - origin.economy().policy().taxRate())
                * (last.output() - origin.economy().business().depreciation() * last.capital());
        double income = yearsIncome.get(age - Lifespan.FIRST_AGE)[row][0] + profit;
        return new Benefit.Lot(wealth, income, news.gain(last), byCause, sofar + fromSpending > NOTHING * wealth);
    }
}

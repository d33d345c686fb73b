package macrolab.models.lifecycle.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.lifecycle.economy.Ages;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.economy.Policy;
import macrolab.models.lifecycle.economy.Preferences;
import macrolab.models.lifecycle.solver.households.Total;
import macrolab.models.lifecycle.solver.households.Totals;
import macrolab.numerics.WeightedSample;

/** What reports need of a long run. It is small, so that many reforms can be kept when their rules cannot. */
public final class CrossSection {
    /** The ages whose value functions are kept. */
    public static final List<Integer> AGES_SHOWN = List.of(30, 50, 70);

    private final Economy economy;
    private final double[] grid;
    private final List<Totals> byAge;
    private final Totals totals;
    private final double[] mortgages = new double[Lifespan.AGES];
    private final WealthBins bins = new WealthBins();
    private final WeightedSample netWorth;
    private final List<double[]> values;

    CrossSection(LongRun longRun) {
        economy = longRun.economy();
        grid = longRun.space().grid().levels();
        totals = longRun.totals();
        byAge = IntStream.rangeClosed(Lifespan.FIRST_AGE, Lifespan.LAST_AGE)
                .mapToObj(longRun::totals)
                .toList();
        for (int age = Lifespan.FIRST_AGE; age <= Lifespan.LAST_AGE; age++) {
            int place = age - Lifespan.FIRST_AGE;
            double loanToValue = age < Policy.OLD
                    ? economy.policy().loanToValue()
                    : economy.policy().oldLoanToValue();
            longRun.forEach(age, (row, mass, decision) -> {
                bins.add(decision.netWorth(), mass);
                // An entrepreneur's loan is a mortgage as far as the house can secure it.
                mortgages[place] += mass * Math.min(decision.loans(), loanToValue * decision.house());
            });
        }
        netWorth = bins.sample();
        int middling = longRun.space().row(false, economy.earnings().states() / 2, 0);
        values = AGES_SHOWN.stream()
                .map(age -> inUtils(longRun.value(age)[middling], age))
                .toList();
    }

    /** Near σ = 1 utility has a huge constant, which the logarithm lacks. */
    private double[] inUtils(double[] value, int age) {
        Preferences preferences = economy.preferences();
        double weights = 0;
        for (int later = Lifespan.LAST_AGE; later >= age && preferences.logarithmic(); later--) {
            double death = economy.lifespan().death(later);
            weights = 1 + preferences.discountFactor() * ((1 - death) * weights + death * preferences.bequestWeight());
        }
        double constant = weights / preferences.power();
        return Arrays.stream(value).map(utils -> utils - constant).toArray();
    }

    public Economy economy() {
        return economy;
    }

    public Totals totals() {
        return totals;
    }

    public Totals totals(Ages ages) {
        return Totals.sum(byAge.subList(ages.first() - Lifespan.FIRST_AGE, ages.last() + 1 - Lifespan.FIRST_AGE));
    }

    /** For each household of those ages. */
    public double mortgages(Ages ages) {
        return Arrays.stream(mortgages, ages.first() - Lifespan.FIRST_AGE, ages.last() + 1 - Lifespan.FIRST_AGE)
                        .sum()
                / totals(ages).of(Total.HOUSEHOLDS);
    }

    /** Earnings, and what businesses make. */
    public double output() {
        return totals.of(Total.EARNINGS) + totals.of(Total.BUSINESS_OUTPUT);
    }

    public WealthBins bins() {
        return bins;
    }

    public WeightedSample netWorth() {
        return netWorth;
    }

    public double[] grid() {
        return grid;
    }

    /** Of a renter with middling earnings and no business, at one of the {@link #AGES_SHOWN}. */
    public double[] value(int age) {
        return values.get(AGES_SHOWN.indexOf(age));
    }
}

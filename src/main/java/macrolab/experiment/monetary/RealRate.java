package macrolab.experiment.monetary;

import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Verdict;

/** A change of inflation alone is a change of the real rate too, which often matters more. */
public final class RealRate {
    private RealRate() {}

    /** A sentence to follow another; empty if the real rate stays where it was. */
    public static String change(PolicyFigures.Rates baseline, PolicyFigures.Rates reform) {
        Numbers path = path(reform, reform.periods() + 1);
        return Verdict.realRate("The real T-bill rate", path(baseline, 1).get(0), path, path.get(path.size() - 1));
    }

    private static Numbers path(PolicyFigures.Rates rates, int periods) {
        Numbers billRate = rates.billRate(periods);
        Numbers inflation = rates.inflation(periods);
        return Numbers.tabulate(periods, t -> billRate.get(t) - inflation.get(t));
    }
}

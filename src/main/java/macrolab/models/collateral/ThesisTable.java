package macrolab.models.collateral;

import java.util.List;
import macrolab.experiment.Format;
import macrolab.experiment.Replication;
import macrolab.experiment.pages.Printed;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Table 3.2, beside both of our solutions. */
final class ThesisTable {
    private static final int SAMPLES = 2000;
    private static final int SHORT = 200;

    private ThesisTable() {}

    static Replication of(Solution functions, Solution set) {
        List<SummaryStatistics> samples = functions.samples(SAMPLES, SHORT);
        DescriptiveStatistics means = new DescriptiveStatistics(Vectors.from(samples, SummaryStatistics::getMean));
        DescriptiveStatistics spreads =
                new DescriptiveStatistics(Vectors.from(samples, SummaryStatistics::getStandardDeviation));
        String mean = "Ours is one long simulation. The thesis does not give its length; over " + SHORT
                + " periods from equal wealth, the mean has a standard deviation of "
                + Format.fixed(means.getStandardDeviation(), 2) + ".";
        String spread = "Ours is the long run. Over " + SHORT + " periods from equal wealth it is "
                + Format.fixed(spreads.getMean(), 2) + " on average, with a standard deviation of "
                + Format.fixed(spreads.getStandardDeviation(), 2) + ".";
        String method = "The thesis gives neither its grids nor its definition of the error.";
        Printed table = new Printed("Table 3.2");
        for (Solution ours : List.of(functions, set)) {
            boolean bySet = ours.equals(set);
            String lead = bySet ? "From the set: " : "From functions: ";
            table.row(lead + "mean c1", "4.96", ours.meanConsumption(0), mean)
                    .row(lead + "mean c2", "5.26", ours.meanConsumption(1), mean)
                    .row(lead + "sd of c1", "0.78", ours.consumptionSd(0), spread)
                    .row(lead + "sd of c2", "0.78", ours.consumptionSd(1), spread)
                    .row(lead + "Euler error 1", bySet ? "0.0000241" : "0.00000505", ours.eulerError(0), method)
                    .row(lead + "Euler error 2", bySet ? "0.00000901" : "0.0000000327", ours.eulerError(1), method);
        }
        return table.noted(
                "The thesis's continuous Markov equilibrium, and then its own algorithm. It does not give the collateral requirement; ours is 1.2.");
    }
}

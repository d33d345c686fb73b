package macrolab.models.twoagents;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.Replication;
import macrolab.experiment.pages.Printed;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** Table 3.1, beside our three solutions. */
final class ThesisTable {
    private static final int SAMPLES = 200;
    private static final int SHORT = 1000;

    private ThesisTable() {}

    static Replication of(Solution solution, Moments set, Monitor monitor) {
        List<History> samples = IntStream.range(0, SAMPLES)
                .mapToObj(seed -> History.of(solution.economy(), solution.rule(), SHORT, seed, monitor))
                .toList();
        Function<ToDoubleFunction<History>, String> noise =
                mean -> "The thesis does not give its simulation's length. Over " + Format.count(SHORT)
                        + " periods this mean has a standard deviation of "
                        + Format.fixed(Math.sqrt(StatUtils.variance(Vectors.from(samples, mean))), 2) + ".";
        ToDoubleFunction<History> first = sample -> StatUtils.mean(sample.capital()[0]);
        ToDoubleFunction<History> second = sample -> StatUtils.mean(sample.capital()[1]);
        Printed table = new Printed("Table 3.1");
        for (Moments ours : List.of(set, solution.moments())) {
            String lead = ours.equals(set) ? "From the set: " : "From functions: ";
            String method = ours.equals(set)
                    ? "The thesis gives neither its grids nor its definition of the error."
                    : "The printed figure is the set method's.";
            table.row(
                            lead + "mean total capital",
                            "6.952",
                            ours.total(),
                            noise.apply(sample -> first.applyAsDouble(sample) + second.applyAsDouble(sample)))
                    .row(lead + "mean k1", "3.0898", ours.first().mean(), noise.apply(first))
                    .row(lead + "mean k2", "3.8623", ours.second().mean(), noise.apply(second))
                    .row(lead + "Euler error 1", "0.000514", ours.first().eulerError(), method)
                    .row(lead + "Euler error 2", "0.000758", ours.second().eulerError(), method);
        }
        Moments approximate = solution.approximateMoments().orElseThrow();
        String unknown =
                "Not known. The thesis gives neither this method's borrowing limit nor its grids; ours has no borrowing.";
        String lead = "Approximate aggregation: ";
        return table.row(lead + "mean k1", "2.8196", approximate.first().mean(), unknown)
                .row(lead + "mean k2", "4.5210", approximate.second().mean(), unknown)
                .row(lead + "Euler error 1", "0.0157", approximate.first().eulerError(), unknown)
                .row(lead + "Euler error 2", "0.0271", approximate.second().eulerError(), unknown)
                .noted(
                        "With log utility, which the thesis does not state, and with the rows of its matrix as today's state.");
    }
}

package macrolab.models.stabilizers.solver;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Households;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.HouseholdDate;

/**
 * A solved {@link TransitionProblem}. Lifetime utilities mean something only if no impulse changes patience.
 *
 * @param result the {@link Variables}, date after date, and the errors on the way to them
 * @param value each impatient household's lifetime utility at t = 0
 * @param atTop the largest share of impatient households who would save beyond the grid at any date
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record NonlinearPath(
        TransitionProblem problem,
        PathSolver.Result result,
        AggregatePath aggregates,
        double[][] value,
        double patientValue,
        double atTop) {
    private static final double AT_ZERO = 1e-8;

    /** The equations must last have simulated the result's paths. */
    public static NonlinearPath of(PathEquations equations, PathSolver.Result result, Monitor monitor) {
        TransitionProblem problem = equations.scaled.problem();
        SteadyState end = problem.end();
        List<HouseholdDate<Plan>> dates = equations.dates();
        IntFunction<double[]> at = t -> equations.aggregate().at(result.paths(), t);
        double[] hours = Vectors.from(dates, date -> date.totals()[Flows.HOURS]);
        double[] employed = Vectors.from(dates, Plan::employed);
        AggregatePath aggregates = AggregatePath.of(problem.origin().snapshot(), end.economy(), at, hours, employed);
        double[][] value =
                HouseholdDate.value(dates.stream().map(HouseholdDate::decisions).toList(), end.value(), monitor);
        Economy.Preferences preferences = end.economy().preferences();
        double patient = end.patientValue();
        for (int t = dates.size() - 1; t >= 0; t--) {
            double[] now = at.apply(t);
            patient = preferences.utility(now[Variables.C], now[Variables.N]) + preferences.patience() * patient;
            double[][] consumption = dates.get(t).decisions().choices().consumption();
            if (dates.get(t).mean((type, i) -> consumption[type][i] <= Households.DESTITUTION ? 1 : 0) > 1e-9) {
                throw UnsolvedException.noEquilibrium(
                        "Some households could not meet their budget in quarter " + t + ", even by consuming nothing.");
            }
        }
        double atTop = dates.stream().mapToDouble(Plan::atTop).max().orElseThrow();
        return new NonlinearPath(problem, result, aggregates, value, patient, atTop);
    }

    public int quartersAtZero() {
        DoubleStream rates = aggregates.level(Indicator.INTEREST_RATE).stream();
        return problem.lowerBound()
                ? (int) rates.filter(rate -> rate < 100 * AT_ZERO).count()
                : 0;
    }

    public int reliableDates() {
        return problem.destination().reliableDates();
    }

    /** A guide to what the short horizon adds to the patient household's welfare, in percent: the bend in GDP, discounted. */
    double welfareDoubt() {
        SteadyState end = problem.end();
        Numbers gdp = aggregates.level(Indicator.GDP);
        DoubleStream bend =
                gdp.stream().skip(reliableDates()).map(level -> Math.abs(Indicator.GDP.deviation(end.gdp(), level)));
        return bend.max().orElseThrow() * Math.pow(end.economy().preferences().patience(), gdp.size());
    }

    /** The deviation at the first date. */
    public double atOnce(Indicator indicator) {
        return aggregates.deviation(indicator).get(0);
    }
}

package macrolab.models.stabilizers.solver;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Households;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.PathSolver;
import macrolab.numerics.sequence.HouseholdDate;

/** A solved {@link TransitionProblem}. It keeps the aggregates and each household's lifetime utility at t = 0. */
public final class NonlinearPath {
    private static final double AT_ZERO = 1e-8;

    private final TransitionProblem problem;
    private final PathSolver.Result result;
    private final AggregatePath aggregates;
    private final double[][] value;
    private final double patientValue;
    private final double atTop;

    /** The equations must last have simulated the result's paths. */
    public NonlinearPath(PathEquations equations, PathSolver.Result result, Monitor monitor) {
        problem = equations.scaled.problem();
        this.result = result;
        SteadyState end = problem.destination().steady();
        Economy economy = end.economy();
        List<HouseholdDate<Plan>> dates = equations.dates();
        aggregates = AggregatePath.of(
                problem.origin().snapshot(),
                economy,
                equations.aggregate(),
                result.paths(),
                dates.stream().mapToDouble(date -> date.totals()[Flows.HOURS]).toArray(),
                dates.stream()
                        .mapToDouble(
                                date -> date.mean((type, i) -> economy.risk().employed(type) ? 1 : 0))
                        .toArray());
        value = HouseholdDate.value(dates.stream().map(HouseholdDate::decisions).toList(), end.value(), monitor);
        double patientLater = end.patientValue();
        for (int t = dates.size() - 1; t >= 0; t--) {
            HouseholdDate<Plan> date = dates.get(t);
            double[] now = equations.aggregate().at(result.paths(), t);
            patientLater = economy.preferences().utility(now[Variables.C], now[Variables.N])
                    + economy.preferences().patience() * patientLater;
            if (date.mean((type, i) ->
                            date.decisions().choices().consumption()[type][i] <= Households.DESTITUTION ? 1 : 0)
                    > 1e-9) {
                throw UnsolvedException.noEquilibrium(
                        "Some households could not meet their budget in quarter " + t + ", even by consuming nothing.");
            }
        }

        patientValue = patientLater;
        atTop = dates.stream()
                .mapToDouble(date ->
                        date.mean((type, i) -> date.decisions().choices().saving()[type][i]
                                        >= economy.grid().top()
                                ? 1
                                : 0))
                .max()
                .orElseThrow();
    }

    public TransitionProblem problem() {
        return problem;
    }

    /** The {@link Variables}, date after date, and the errors on the way to them. */
    public PathSolver.Result result() {
        return result;
    }

    public AggregatePath aggregates() {
        return aggregates;
    }

    /** Of impatient households. Both values mean something only if no impulse changes patience. */
    double[][] value() {
        return value;
    }

    double patientValue() {
        return patientValue;
    }

    /** The largest share of impatient households who would save beyond the grid at any date. */
    double atTop() {
        return atTop;
    }

    boolean atZero(int t) {
        return problem.lowerBound() && aggregates.level(Indicator.INTEREST_RATE).get(t) < 100 * AT_ZERO;
    }

    public int quartersAtZero() {
        return (int) IntStream.range(0, problem.destination().horizon())
                .filter(this::atZero)
                .count();
    }

    public int trusted() {
        return problem.destination().trusted();
    }

    /** A guide to what the short horizon adds to the patient household's welfare, in percent: the bend in GDP, discounted. */
    double welfareDoubt() {
        SteadyState end = problem.destination().steady();
        Numbers gdp = aggregates.level(Indicator.GDP);
        double bend = gdp.stream()
                .skip(trusted())
                .map(level -> Math.abs(Indicator.GDP.deviation(end.gdp(), level)))
                .max()
                .orElseThrow();
        return bend * Math.pow(end.economy().preferences().patience(), gdp.size());
    }

    /** The deviation at the first date. */
    public double atOnce(Indicator indicator) {
        return aggregates().deviation(indicator).get(0);
    }
}

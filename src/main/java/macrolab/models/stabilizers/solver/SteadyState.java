package macrolab.models.stabilizers.solver;

import java.util.List;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Choices;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Equations;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Households;
import macrolab.models.stabilizers.economy.Rules;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.Snapshot;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.FakeNews;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.sequence.AggregateBlock;
import macrolab.numerics.sequence.HouseholdDate;
import macrolab.numerics.sequence.HouseholdJacobians;
import macrolab.numerics.sequence.SteadyHouseholds;

/** The economy without aggregate shocks. */
public final class SteadyState {
    private final Households households;
    private final double[] variables;
    private final SteadyHouseholds<Plan> population;
    private final double[][] value;

    /** @throws UnsolvedException if there is none */
    SteadyState(Economy economy, Monitor monitor) {
        households = new Households(economy);
        Stationary impatient = new Stationary(households, monitor);
        variables = Aggregates.solve(economy, impatient, monitor);
        population = impatient.last();
        value = SteadyHouseholds.value(population, monitor);
    }

    public Economy economy() {
        return households.economy();
    }

    public Households households() {
        return households;
    }

    public Choices choices() {
        return population.date().decisions().choices();
    }

    public double[][] mass() {
        return population.mass();
    }

    /** The impatient households' lifetime utility. */
    public double[][] value() {
        return value;
    }

    double patientValue() {
        return economy().preferences().utility(of(Variables.C), of(Variables.N))
                / (1 - economy().preferences().patience());
    }

    Equations equations(Rules rules, boolean lowerBound) {
        return new Equations(economy(), variables, rules, lowerBound);
    }

    AggregateBlock aggregate(Rules rules) {
        Equations equations = equations(rules, false);
        return new AggregateBlock(equations::all, equations.steady(), Shock.COUNT);
    }

    /** The impatient households, when z moves their employment matrix by Δ. */
    SteadyHouseholds<Plan> impatient(Numbers cyclicality) {
        return population.as(Plan.block(households, cyclicality));
    }

    HouseholdJacobians jacobians(int horizon, Monitor monitor) {
        return new HouseholdJacobians(population, Plan.WIRING, horizon, monitor);
    }

    /** The Jacobian of each flow with respect to z, which depends on Δ as the others do not. */
    List<double[][]> ofJobs(Numbers cyclicality, int horizon, Monitor monitor) {
        return new FakeNews(impatient(cyclicality), horizon, monitor).jacobians(Plan.JOBS_INPUT);
    }

    /** One of the {@link Variables}. */
    public double of(int variable) {
        return variables[variable];
    }

    public double gdp() {
        return of(Variables.Y) - economy().technology().fixedCost();
    }

    public double incomeTax() {
        return economy().taxes().income().owed(of(Variables.X)) + of(Variables.TI);
    }

    public double corporateTax() {
        return Aggregates.corporateTax(economy(), variables);
    }

    /** The mean among impatient households. */
    public double mean(Tables.Entry amount) {
        return population.date().mean(amount);
    }

    /** The share of impatient households who would save beyond the grid. */
    double atTop() {
        return Plan.atTop(population.date());
    }

    public Snapshot snapshot() {
        HouseholdDate<Plan> date = population.date();
        return new Snapshot(economy(), variables, variables, date.totals()[Flows.HOURS], Plan.employed(date), 1);
    }
}

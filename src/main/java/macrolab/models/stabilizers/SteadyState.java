package macrolab.models.stabilizers;

import macrolab.numerics.DiscountedSum;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/** The economy without aggregate shocks. */
final class SteadyState {
    private final Households households;
    private final double[] variables;
    private final Stationary.Population population;
    private final double[][] value;

    /** @throws UnsolvedException if there is none */
    SteadyState(Economy economy, Monitor monitor) {
        households = new Households(economy);
        Stationary impatient = new Stationary(households, monitor);
        variables = Aggregates.solve(economy, impatient, monitor);
        population = impatient.last();
        value = DiscountedSum.of(
                households.utility(choices()),
                conditions().discount(),
                households.lotteries(choices()),
                conditions().chain(),
                monitor);
    }

    Economy economy() {
        return households.economy();
    }

    Households households() {
        return households;
    }

    Conditions conditions() {
        return population.conditions();
    }

    Choices choices() {
        return population.choices();
    }

    double[][] mass() {
        return population.mass();
    }

    /** The impatient households' lifetime utility. */
    double[][] value() {
        return value;
    }

    double patientValue() {
        return economy().preferences().utility(of(Variables.C), of(Variables.N))
                / (1 - economy().preferences().patience());
    }

    Equations equations(Rules rules, boolean lowerBound) {
        return new Equations(economy(), variables, rules, lowerBound);
    }

    /** One of the {@link Variables}. */
    double of(int variable) {
        return variables[variable];
    }

    double gdp() {
        return of(Variables.Y) - economy().technology().fixedCost();
    }

    double impatientHours() {
        return households.totals(choices(), mass())[Flows.HOURS];
    }

    double incomeTax() {
        return economy().taxes().income().owed(of(Variables.X)) + of(Variables.TI);
    }

    double corporateTax() {
        return Aggregates.corporateTax(economy(), variables);
    }

    /** The mean among impatient households. */
    double mean(Tables.Entry amount) {
        return Tables.dot(mass(), Tables.tabulate(mass().length, mass()[0].length, amount));
    }

    /** The share of impatient households who would save beyond the grid. */
    double atTop() {
        return mean((type, i) -> choices().saving()[type][i] >= economy().grid().top() ? 1 : 0);
    }

    Snapshot snapshot() {
        return new Snapshot(
                economy(),
                variables,
                variables,
                impatientHours(),
                mean((type, i) -> economy().risk().employed(type) ? 1 : 0),
                1);
    }
}

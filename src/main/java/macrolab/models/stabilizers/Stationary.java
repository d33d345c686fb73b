package macrolab.models.stabilizers;

import static java.util.Objects.requireNonNull;

import macrolab.numerics.FixedPoint;
import macrolab.numerics.Monitor;
import macrolab.numerics.StationaryHistogram;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The impatient households in the long run at given prices. Each solve starts from the one before. */
final class Stationary implements Aggregates.Impatient {
    private static final double TOLERANCE = 1e-12;

    /** Their conditions, choices and histogram. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Population(Conditions conditions, Choices choices, double[][] mass) {}

    private final Households households;
    private final Monitor monitor;
    private @Nullable Population last;

    Stationary(Households households, Monitor monitor) {
        this.households = households;
        this.monitor = monitor;
    }

    Population last() {
        return requireNonNull(last);
    }

    @Override
    public double[] at(double interest, double wage) {
        Conditions conditions = Conditions.steady(households.economy(), interest, wage);
        if (last == null || last.conditions().interest() != interest) {
            Choices choices = choices(conditions);
            double[][] start =
                    last == null ? new double[choices.saving().length][households.grid().length] : last.mass();
            last = new Population(
                    conditions,
                    choices,
                    new StationaryHistogram(households.lotteries(choices), conditions.chain())
                            .from(start, TOLERANCE, monitor));
        }
        return households.totals(last.choices(), last.mass());
    }

    /** It iterates on the inverse of the marginal value, which is nearly straight and so extrapolates well. */
    private Choices choices(Conditions conditions) {
        double[] grid = households.grid();
        double[][] start = last == null
                ? Tables.tabulate(
                        conditions.chain().size(), grid.length, (type, i) -> 0.2 * conditions.wage() + 0.03 * grid[i])
                : inverse(last.choices().marginalValue());
        FixedPoint iteration = new FixedPoint(
                "The impatient households' problem",
                table -> inverse(households.step(conditions, inverse(table)).marginalValue()),
                Vectors::largestRelativeGap,
                table -> Tables.risesFrom(table, Households.DESTITUTION / 2));
        return households.step(conditions, inverse(iteration.solve(start, TOLERANCE, monitor)));
    }

    private static double[][] inverse(double[][] table) {
        return Tables.map(table, value -> 1 / value);
    }
}

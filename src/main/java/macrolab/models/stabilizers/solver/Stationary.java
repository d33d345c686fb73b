package macrolab.models.stabilizers.solver;

import static java.util.Objects.requireNonNull;

import macrolab.models.stabilizers.economy.Households;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.sequence.SteadyHouseholds;
import org.jspecify.annotations.Nullable;

/** The impatient households in the long run at given prices. Each solve starts from the one before. */
public final class Stationary implements Aggregates.Impatient {
    private final Households households;
    private final Monitor monitor;
    private @Nullable SteadyHouseholds<Plan> last;

    public Stationary(Households households, Monitor monitor) {
        this.households = households;
        this.monitor = monitor;
    }

    public SteadyHouseholds<Plan> last() {
        return requireNonNull(last);
    }

    @Override
    public double[] at(double interest, double wage) {
        double[] inputs = {1, interest, wage, 0, 0};
        if (last == null) {
            ShockProcess risk = households.economy().risk();
            double[] grid = households.grid();
            double[][] guess = Tables.tabulate(risk.types(), grid.length, (type, i) -> 0.2 * wage + 0.03 * grid[i]);
            last = SteadyHouseholds.solve(Plan.block(households, risk.employment()), inputs, guess, monitor);
        } else if (last.date().decisions().conditions().interest() != interest) {
            last = last.at(inputs, monitor);
        }
        return last.date().totals();
    }
}

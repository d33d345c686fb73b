package macrolab.models.bewley.solver;

import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.solver.households.Period;
import macrolab.models.bewley.solver.households.Population;
import macrolab.models.bewley.solver.households.Rules;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.sequence.AssetGrid;

/**
 * An economy whose market clears and whose distribution reproduces itself.
 *
 * @param economy with the balancing instrument at its solved value
 * @param exposure as {@link Utility#consumptionEquivalent} takes it
 * @param rough as the search on a rough grid found them
 */
@SuppressWarnings("ArrayRecordComponent") // Equal only to itself.
public record SteadyState(
        Economy economy,
        Computation computation,
        Accounts accounts,
        Population population,
        double[][] value,
        double[][] exposure,
        GridFigures rough) {
    static SteadyState of(
            Economy economy,
            Computation computation,
            Accounts accounts,
            Population population,
            GridFigures rough,
            Monitor monitor) {
        Period period = population.period();
        Rules rules = population.rules();
        double[][] value = period.forEver(period.felicity(rules), rules, monitor);
        double[][] exposure = period.utility().logarithmic()
                ? period.table((e, i) -> 1 / (1 - period.discount(e)))
                : economy.preferences().elastic()
                        ? period.forEver(Tables.map(rules.consumption(), period.utility()::of), rules, monitor)
                        : value;
        Economy settled = economy.in(economy.market().settled(accounts));
        return new SteadyState(settled, computation, accounts, population, value, exposure, rough);
    }

    public Period period() {
        return population.period();
    }

    public Rules rules() {
        return population.rules();
    }

    public AssetGrid grid() {
        return population.grid();
    }

    int states() {
        return grid().size() * economy.income().states();
    }

    /** The rate before tax that would leave savers 1/β − 1. */
    public double risklessRate() {
        return economy.preferences().impatience() / (1 - accounts.fiscal().capitalTax());
    }

    /** The gap between the assets that households hold and those demanded, as a share of output. */
    public double marketError() {
        return Math.abs(population.assets() - accounts.assetDemand()) / accounts.output();
    }
}

package macrolab.models.bewley.solver;

import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.solver.households.AssetGrid;
import macrolab.models.bewley.solver.households.Period;
import macrolab.models.bewley.solver.households.Population;
import macrolab.models.bewley.solver.households.Rules;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/** An economy whose market clears and whose distribution reproduces itself. */
public final class SteadyState {
    private final Economy economy;
    private final Computation computation;
    private final Accounts accounts;
    private final Population population;
    private final double[][] value;
    private final double[][] valueOfConsumption;

    SteadyState(Economy economy, Computation computation, Accounts accounts, Population population, Monitor monitor) {
        this.economy = economy.in(economy.market().settled(accounts));
        this.computation = computation;
        this.accounts = accounts;
        this.population = population;
        value = period().forEver(period().felicity(rules()), rules(), monitor);
        valueOfConsumption = economy.preferences().elastic()
                ? period().forEver(Tables.map(rules().consumption(), period().utility()::of), rules(), monitor)
                : value;
    }

    /** With the balancing instrument at its solved value. */
    public Economy economy() {
        return economy;
    }

    public Computation computation() {
        return computation;
    }

    public Accounts accounts() {
        return accounts;
    }

    public Population population() {
        return population;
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

    public double[][] value() {
        return value;
    }

    /** V before the disutility of work. */
    double[][] valueOfConsumption() {
        return valueOfConsumption;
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

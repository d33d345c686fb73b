package macrolab.models.bewley;

import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/** An economy whose market clears and whose distribution reproduces itself. */
final class SteadyState {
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
    Economy economy() {
        return economy;
    }

    Computation computation() {
        return computation;
    }

    Accounts accounts() {
        return accounts;
    }

    Population population() {
        return population;
    }

    Period period() {
        return population.period();
    }

    Rules rules() {
        return population.rules();
    }

    AssetGrid grid() {
        return population.grid();
    }

    int states() {
        return grid().size() * economy.income().states();
    }

    double[][] value() {
        return value;
    }

    /** V before the disutility of work. */
    double[][] valueOfConsumption() {
        return valueOfConsumption;
    }

    /** The rate before tax that would leave savers 1/β − 1. */
    double risklessRate() {
        return economy.preferences().impatience() / (1 - accounts.fiscal().capitalTax());
    }

    /** The gap between the assets that households hold and those demanded, as a share of output. */
    double marketError() {
        return Math.abs(population.assets() - accounts.assetDemand()) / accounts.output();
    }
}

package macrolab.accounts;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** One year of a file, allocated and consolidated. */
record Year(
        int number,
        OptionalDouble gnp,
        Allocation allocation,
        ClosedSystem system,
        Statement households,
        Statement corporations) {
    static Year of(int number, List<Holding> holdings, Groups groups, OptionalDouble gnp) {
        Allocation allocation = new Allocation(holdings, groups, number);
        ClosedSystem system = allocation.system();
        Statement households = Statement.ofHouseholds(system, groups);
        return new Year(number, gnp, allocation, system, households, Statement.ofCorporations(system, groups));
    }

    /** Over GNP or, without one, as it is. */
    double scaled(double stock) {
        return stock / gnp.orElse(1);
    }

    /** One of the households' totals, {@link #scaled}. */
    double ofHouseholds(ToDoubleFunction<ClosedSystem.Sheet> stock) {
        return scaled(stock.applyAsDouble(households.sheet()));
    }

    String unit() {
        return gnp.isPresent() ? "over GNP" : "in the file's units";
    }

    String heading() {
        return number == Holdings.UNDATED ? "Stock" : Integer.toString(number);
    }
}

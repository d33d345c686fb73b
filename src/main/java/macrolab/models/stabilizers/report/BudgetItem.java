package macrolab.models.stabilizers.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.models.stabilizers.solver.SteadyState;

/** A line of the government's budget in the steady state. */
record BudgetItem(String key, String label, ToDoubleFunction<SteadyState> amount) {
    static final List<BudgetItem> REVENUE = List.of(
            new BudgetItem("incomeTax", "Personal income tax", SteadyState::incomeTax),
            new BudgetItem("corporateTax", "Corporate tax", SteadyState::corporateTax),
            new BudgetItem(
                    "propertyTax", "Property tax", s -> s.economy().taxes().property() * s.of(Variables.V)),
            new BudgetItem(
                    "salesTax",
                    "Sales tax",
                    s -> s.economy().taxes().sales() * (s.of(Variables.C) + s.of(Variables.CI))));

    static final List<BudgetItem> OUTLAYS = List.of(
            new BudgetItem("benefits", "Unemployment benefits", s -> toImpatient(s, s.economy()::benefit)),
            new BudgetItem("safetyNet", "Safety net", s -> toImpatient(s, s.economy()::safetyNet)),
            new BudgetItem("interest", "Net interest", s -> s.of(Variables.I) * s.of(Variables.DEBT)),
            new BudgetItem("purchases", "Purchases", s -> s.of(Variables.G)),
            new BudgetItem("lumpSum", "Lump sum to the patient", s -> s.of(Variables.TE)));

    /** In percent. */
    double ofGdp(SteadyState steady) {
        return 100 * amount.applyAsDouble(steady) / steady.gdp();
    }

    private static double toImpatient(SteadyState steady, IntToDoubleFunction byType) {
        return steady.economy().risk().impatientMass() * steady.mean((type, i) -> byType.applyAsDouble(type));
    }
}

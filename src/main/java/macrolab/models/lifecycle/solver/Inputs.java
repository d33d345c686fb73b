package macrolab.models.lifecycle.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import macrolab.experiment.monetary.Announcement;
import macrolab.models.lifecycle.economy.Contracts;
import macrolab.models.lifecycle.economy.DebtRule;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.economy.Schedule;

/**
 * Checked settings, in the model's own terms.
 *
 * @param meanEarnings the dollars in a unit of goods
 */
public record Inputs(
        Economy economy,
        Announcement announcement,
        Contracts contracts,
        DebtRule debtRule,
        boolean paidByTax,
        int gridPoints,
        double meanEarnings,
        long seed) {
    /** As a reform, with the tax as entered. */
    public Schedule schedule(Inputs baseline) {
        return Schedule.of(announcement, baseline.economy, economy);
    }

    /** What it changes that leaves no way from a baseline, and no comparison with it; empty if nothing. */
    public Optional<String> breakFrom(Inputs baseline) {
        List<Map.Entry<String, Function<Inputs, Object>>> fixed = List.of(
                Map.entry("preferences", inputs -> inputs.economy.preferences()),
                Map.entry("lifespans", inputs -> inputs.economy.lifespan()),
                Map.entry("the house sizes", inputs -> inputs.economy.housing().sizes()),
                Map.entry(
                        "the retirement age",
                        inputs -> inputs.economy.earnings().retirementAge()),
                Map.entry(
                        "the number of income states",
                        inputs -> inputs.economy.earnings().states()),
                Map.entry("the grid", Inputs::gridPoints));
        return fixed.stream()
                .filter(part ->
                        !part.getValue().apply(this).equals(part.getValue().apply(baseline)))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}

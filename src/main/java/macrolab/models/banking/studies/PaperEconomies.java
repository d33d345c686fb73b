package macrolab.models.banking.studies;

import java.util.List;
import java.util.Map;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.models.banking.economy.Economy;

/** The economies of the paper's experiments, as changes to the calibrated one. */
public final class PaperEconomies {
    /** Section 5: no houses, no borrowing, endless lives, and money that pays no interest. */
    public static final Map<String, Value> TABLE_8 = Map.ofEntries(
            Map.entry("consumptionShare", Value.of(0.33)),
            Map.entry("housingShare", Value.of(0)),
            Map.entry("discountFactor", Value.of(Math.pow(0.96, 1.0 / Economy.PERIODS_A_YEAR))),
            Map.entry("publicWeight", Value.of(0.039111)),
            Map.entry("houseSizes", Value.list(0)),
            Map.entry("wages", Value.list(1, 0.4)),
            Map.entry("newbornShares", Value.list(1, 0)),
            Map.entry(
                    "householdTransitions",
                    Value.rows(Value.list(0.9565, 0.0435, 0), Value.list(0.5, 0.5, 0), Value.list(0, 0, 1))),
            Map.entry("depositCost", Value.of(0)),
            Map.entry("loanCost", Value.of(0)),
            Map.entry("reserveRatio", Value.of(100)),
            Map.entry("transfer", Value.of(0)),
            Map.entry("assetStep", Value.of(0.02)));

    /** Section 6.2: productivity 2% above or below its mean, in spells of seven quarters. */
    public static final Map<String, Value> EXPERIMENT_II = Map.ofEntries(
            Map.entry("productivity", Value.list(1.02, 0.98)),
            Map.entry("aggregateTransitions", Value.rows(Value.list(0.9286, 0.0714), Value.list(0.0714, 0.9286))));

    public static final List<Scenario.Reform> INTEREST_RULES = List.of(
            new Scenario.Reform("Procyclical", Map.of("billRate", Value.list(6, 4))),
            new Scenario.Reform("Countercyclical", Map.of("billRate", Value.list(4, 6))));

    private PaperEconomies() {}
}

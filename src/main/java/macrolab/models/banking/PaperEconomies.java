package macrolab.models.banking;

import java.util.List;
import java.util.Map;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;

/** The economies of the paper's experiments, as changes to the calibrated one. */
final class PaperEconomies {
    /** Section 5: no houses, no borrowing, endless lives, and money that pays no interest. */
    static final Map<String, Value> TABLE_8 = Map.ofEntries(
            set(Parameters.CONSUMPTION_SHARE, Value.of(0.33)),
            set(Parameters.HOUSING_SHARE, Value.of(0)),
            set(Parameters.DISCOUNT_FACTOR, Value.of(Math.pow(0.96, 1.0 / Economy.PERIODS_A_YEAR))),
            set(Parameters.PUBLIC_WEIGHT, Value.of(0.039111)),
            set(Parameters.HOUSE_SIZES, Value.list(0)),
            set(Parameters.WAGES, Value.list(1, 0.4)),
            set(Parameters.NEWBORN_SHARES, Value.list(1, 0)),
            set(
                    Parameters.HOUSEHOLD_TRANSITIONS,
                    Value.rows(Value.list(0.9565, 0.0435, 0), Value.list(0.5, 0.5, 0), Value.list(0, 0, 1))),
            set(Parameters.DEPOSIT_COST, Value.of(0)),
            set(Parameters.LOAN_COST, Value.of(0)),
            set(Parameters.RESERVE_RATIO, Value.of(100)),
            set(Parameters.TRANSFER, Value.of(0)),
            set(Parameters.ASSET_STEP, Value.of(0.02)));

    /** Section 6.2: productivity 2% above or below its mean, in spells of seven quarters. */
    static final Map<String, Value> EXPERIMENT_II = Map.ofEntries(
            set(Parameters.PRODUCTIVITY, Value.list(1.02, 0.98)),
            set(Parameters.AGGREGATE_TRANSITIONS, Value.rows(Value.list(0.9286, 0.0714), Value.list(0.0714, 0.9286))));

    static final List<Scenario.Reform> INTEREST_RULES = List.of(
            new Scenario.Reform("Procyclical", Map.of(Parameters.BILL_RATE.key(), Value.list(6, 4))),
            new Scenario.Reform("Countercyclical", Map.of(Parameters.BILL_RATE.key(), Value.list(4, 6))));

    private PaperEconomies() {}

    private static Map.Entry<String, Value> set(Parameter parameter, Value value) {
        return Map.entry(parameter.key(), value);
    }
}

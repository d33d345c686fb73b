package macrolab.models.banking;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.monetary.AnnouncementParameters;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.economy.Preferences;
import macrolab.models.banking.economy.ShockProcess;
import macrolab.models.banking.economy.Technology;
import macrolab.models.banking.solver.Inputs;
import macrolab.models.banking.solver.longrun.GridRule;
import macrolab.models.banking.solver.longrun.Method;

/** Turns checked settings into the model's own terms and units. */
final class InputReader {
    private InputReader() {}

    static Inputs of(Settings entered) {
        Settings settings = WageProcess.writtenOut(entered);
        int states = Dimensions.HOUSEHOLD_STATES.size(settings);
        int aggregateStates = Dimensions.AGGREGATE_STATES.size(settings);
        Economy economy = new Economy(
                preferences(settings),
                technology(settings, states, aggregateStates),
                risk(settings, states, aggregateStates),
                IntStream.range(0, aggregateStates)
                        .mapToObj(z -> arrangement(settings, z, states))
                        .toList());
        return new Inputs(
                economy,
                Parameters.OVER_TIME.read(settings),
                new Fund(settings.number(Parameters.SPENDING_SMOOTHING)),
                new GridRule(
                        settings.word(Parameters.SAVING).equals(Parameters.CONTINUOUS),
                        settings.number(Parameters.ASSET_STEP),
                        settings.numberUnlessAutomatic(Parameters.ASSET_MAX)),
                Method.named(settings.word(Parameters.METHOD)),
                AnnouncementParameters.paidByTax(Parameters.BALANCED_BY, settings),
                settings.whole(Parameters.SEED),
                settings.whole(Parameters.SIMULATED_PATHS));
    }

    /** One matrix, or one for each aggregate state. */
    static List<Value> householdMatrices(Settings settings) {
        Value value = settings.get(Parameters.HOUSEHOLD_TRANSITIONS);
        return value.depth() == 3 ? value.items() : List.of(value);
    }

    /** A list by living state, which may have stopped before the last or gone on to death. */
    static List<Double> byLivingState(List<Double> entered, int states) {
        return IntStream.range(0, states)
                .mapToObj(s -> s < entered.size() ? entered.get(s) : Double.valueOf(0))
                .toList();
    }

    private static Preferences preferences(Settings settings) {
        return new Preferences(
                settings.number(Parameters.CONSUMPTION_SHARE),
                settings.number(Parameters.HOUSING_SHARE),
                settings.number(Parameters.RISK_AVERSION),
                settings.number(Parameters.DISCOUNT_FACTOR),
                settings.number(Parameters.PUBLIC_WEIGHT),
                settings.number(Parameters.RETIREE_WEIGHT),
                settings.number(Parameters.TIME_ENDOWMENT));
    }

    private static Technology technology(Settings settings, int states, int aggregateStates) {
        return new Technology(
                Economy.perPeriod(settings.number(Parameters.DEPOSIT_COST)),
                Economy.perPeriod(settings.number(Parameters.LOAN_COST)),
                Economy.perPeriod(settings.number(Parameters.MAINTENANCE_RATE)),
                settings.number(Parameters.RENTAL_COST),
                settings.number(Parameters.RESALE_SHARE),
                byLivingState(settings.numbers(Parameters.WAGES), states),
                entries(settings, Parameters.PRODUCTIVITY, aggregateStates),
                settings.numbers(Parameters.HOUSE_SIZES));
    }

    private static ShockProcess risk(Settings settings, int states, int aggregateStates) {
        List<Value> matrices = householdMatrices(settings);
        return new ShockProcess(
                settings.get(Parameters.AGGREGATE_TRANSITIONS).items().stream()
                        .map(row -> summingToOne(row.numbers()))
                        .toList(),
                IntStream.range(0, aggregateStates)
                        .mapToObj(z -> matrices.get(matrices.size() == 1 ? 0 : z).items().stream()
                                .limit(states)
                                .map(row -> summingToOne(row.numbers()).subList(0, states))
                                .toList())
                        .toList(),
                summingToOne(byLivingState(settings.numbers(Parameters.NEWBORN_SHARES), states)));
    }

    private static Arrangement arrangement(Settings settings, int z, int states) {
        return new Arrangement(
                1 + Economy.perPeriod(settings.entry(Parameters.INFLATION, z)),
                Economy.perPeriod(settings.entry(Parameters.BILL_RATE, z)),
                settings.entry(Parameters.RESERVE_RATIO, z) / 100,
                settings.entry(Parameters.TAX_RATE, z) / 100,
                settings.entry(Parameters.TRANSFER, z),
                entries(settings, Parameters.STATE_TRANSFERS, states));
    }

    private static List<Double> entries(Settings settings, Parameter parameter, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> settings.entry(parameter, index))
                .toList();
    }

    /** Removes the last digits' error, which would otherwise act as a death rate. */
    private static List<Double> summingToOne(List<Double> probabilities) {
        double sum = probabilities.stream().mapToDouble(Double::doubleValue).sum();
        return probabilities.stream().map(p -> p / sum).toList();
    }
}

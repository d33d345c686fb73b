package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import macrolab.experiment.Dimension;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.models.banking.economy.ShockProcess;
import macrolab.models.banking.solver.Inputs;
import macrolab.models.banking.solver.longrun.GridRule;
import macrolab.numerics.MarkovChain;

/** The rules that involve more than one parameter. */
final class InputRules {
    private final Settings settings;
    private final int states;
    private final List<Problem> problems = new ArrayList<>();

    private InputRules(Settings settings) {
        this.settings = settings;
        states = Dimensions.HOUSEHOLD_STATES.size(settings);
    }

    static List<Problem> check(Settings settings) {
        InputRules rules = new InputRules(WageProcess.writtenOut(settings));
        rules.sizes();
        if (WageProcess.generated(settings)
                && settings.get(Parameters.STATE_TRANSFERS).items().size() > 1) {
            rules.reject(Parameters.STATE_TRANSFERS, "with generated working states it must be one number");
        }
        if (rules.problems.isEmpty()) {
            rules.deathIsLast();
            rules.wages();
            rules.newborns();
            rules.houses();
            rules.aggregateChain();
        }
        if (rules.problems.isEmpty()) {
            rules.grid();
        }
        return rules.problems;
    }

    private void sizes() {
        if (states < 1) {
            reject(
                    Parameters.HOUSEHOLD_TRANSITIONS,
                    "it must have a row for each living state and a last one for death");
        }
        limit(Parameters.AGGREGATE_TRANSITIONS, Dimensions.AGGREGATE_STATES);
        limit(Parameters.HOUSE_SIZES, Dimensions.HOUSES);
    }

    private void limit(Parameter parameter, Dimension dimension) {
        if (dimension.size(settings) > dimension.limit()) {
            reject(parameter, "the limit is " + Format.plural(dimension.limit(), dimension.noun()));
        }
    }

    private void deathIsLast() {
        boolean stacked = settings.get(Parameters.HOUSEHOLD_TRANSITIONS).depth() == 3;
        List<Value> matrices = InputReader.householdMatrices(settings);
        for (int z = 0; z < matrices.size(); z++) {
            Value lastRow = matrices.get(z).items().get(states);
            if (lastRow.numbers().get(states) != 1) {
                problems.add(new Problem(
                        0,
                        Parameters.HOUSEHOLD_TRANSITIONS.key(),
                        stacked ? List.of(z, states) : List.of(states),
                        "householdTransitions row " + (states + 1) + " is " + Format.brief(lastRow)
                                + "; the last state is death, so it must be zeros and then 1. For endless lives, add"
                                + " a last row and column that no other state leads to."));
            }
        }
    }

    private void wages() {
        List<Double> wages = settings.numbers(Parameters.WAGES);
        // Table 6a lists no wage for its last living state, which nobody leaves alive: that can only be retirement.
        boolean omitsRetirement = wages.size() == states - 1
                && InputReader.householdMatrices(settings).stream()
                        .flatMap(matrix -> matrix.items().get(states - 1).numbers().stream()
                                .limit(states - 1))
                        .allMatch(back -> back == 0);
        if (!omitsRetirement && !coversLivingStates(wages)) {
            reject(Parameters.WAGES, oneForEachState() + ", with 0 for a retired one");
        } else if (wages.stream().allMatch(wage -> wage == 0)) {
            reject(Parameters.WAGES, "at least one must be above 0");
        }
    }

    private void newborns() {
        List<Double> shares = settings.numbers(Parameters.NEWBORN_SHARES);
        if (shares.size() > states && !coversLivingStates(shares)) {
            reject(Parameters.NEWBORN_SHARES, oneForEachState());
        }
    }

    private boolean coversLivingStates(List<Double> list) {
        return list.size() == states || (list.size() == states + 1 && list.get(states) == 0);
    }

    private String oneForEachState() {
        return "householdTransitions has " + Format.plural(states, "living state")
                + ", so it must have one entry for each";
    }

    private void houses() {
        List<Double> houses = settings.numbers(Parameters.HOUSE_SIZES);
        for (int k = 0; k < houses.size(); k++) {
            if (k == 0 ? houses.get(k) != 0 : houses.get(k) <= houses.get(k - 1)) {
                reject(Parameters.HOUSE_SIZES, "it must start with 0, for renting, and then rise", k);
                break;
            }
        }
        double consumptionShare = settings.number(Parameters.CONSUMPTION_SHARE);
        if (settings.number(Parameters.HOUSING_SHARE) >= consumptionShare) {
            reject(Parameters.HOUSING_SHARE, "it must be below consumptionShare, " + Format.exact(consumptionShare));
        }
    }

    private void aggregateChain() {
        List<List<Double>> rows = settings.get(Parameters.AGGREGATE_TRANSITIONS).items().stream()
                .map(Value::numbers)
                .toList();
        MarkovChain chain = new ShockProcess(rows, List.of(), List.of()).aggregateChain();
        if (chain.classesDownstreamFirst().size() > 1) {
            reject(Parameters.AGGREGATE_TRANSITIONS, "every aggregate state must be able to lead to every other");
        } else if (chain.periodic()) {
            reject(
                    Parameters.AGGREGATE_TRANSITIONS,
                    "it must not move in a fixed cycle: give a state a chance of staying");
        }
    }

    private void grid() {
        Inputs inputs = InputReader.of(settings);
        GridRule rule = inputs.grid();
        Parameter culprit = rule.fixedTop().isPresent()
                        && new GridRule(rule.continuous(), rule.step(), OptionalDouble.empty())
                                        .pointsNeeded(inputs.economy())
                                <= GridRule.pointsAllowed(inputs.economy())
                ? Parameters.ASSET_MAX
                : Parameters.ASSET_STEP;
        double needed = rule.pointsNeeded(inputs.economy());
        int allowed = GridRule.pointsAllowed(inputs.economy());
        if (needed > allowed) {
            reject(
                    culprit,
                    "the grid would have " + Format.count(needed) + " points, and the limit for this economy is "
                            + Format.count(allowed) + " (at most " + Format.count(GridRule.POINT_LIMIT) + " points and "
                            + Format.count(GridRule.STATE_LIMIT) + " states). Raise assetStep or lower assetMax");
        } else if (rule.fixedTop().orElse(rule.step()) < rule.step()) {
            reject(Parameters.ASSET_MAX, "it must be at least assetStep, " + Format.significant(rule.step(), 6));
        }
    }

    private void reject(Parameter parameter, String rule, Integer... path) {
        problems.add(Problem.quoting(parameter, settings, rule, path));
    }
}

package macrolab.models.banking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Dimension;
import macrolab.experiment.Parameter;
import macrolab.experiment.Resizing;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.HouseSizes;
import macrolab.models.banking.economy.ShockProcess;
import macrolab.models.banking.economy.Technology;

/** The model's three dimensions, and how its lists and matrices follow when one grows or shrinks. */
final class Dimensions {
    static final Dimension HOUSEHOLD_STATES = new HouseholdStates("household state", 20);
    static final Dimension AGGREGATE_STATES =
            new AggregateStates("aggregate state", ShockProcess.MOST_AGGREGATE_STATES);
    static final Dimension HOUSES = new HouseSizes("houseSizes", 12, true);

    private Dimensions() {}

    /** A new state starts as a twin of the first, and the one removed is the first, so the order of the rest holds. */
    private record HouseholdStates(String noun, int limit) implements Dimension {

        @Override
        public int size(Settings settings) {
            return InputReader.householdMatrices(settings).get(0).items().size() - 1;
        }

        @Override
        public List<Double> entrants(Settings settings) {
            return InputReader.byLivingState(settings.numbers(Parameters.NEWBORN_SHARES), size(settings));
        }

        @Override
        public String label(Settings settings, int index) {
            int states = size(settings);
            return index >= states
                    ? "Dead"
                    : Technology.stateName(
                            InputReader.byLivingState(settings.numbers(Parameters.WAGES), states), index);
        }

        @Override
        public Map<String, Value> grown(Settings settings) {
            return resized(settings, Resizing.twinning(0));
        }

        @Override
        public Map<String, Value> shrunk(Settings settings) {
            return resized(settings, Resizing.merging(removed(settings), 1));
        }

        @Override
        public int removed(Settings settings) {
            return 0;
        }

        private Map<String, Value> resized(Settings settings, Resizing resizing) {
            int states = size(settings);
            Value wages = Value.list(InputReader.byLivingState(settings.numbers(Parameters.WAGES), states));
            Value newborn = Value.list(InputReader.byLivingState(settings.numbers(Parameters.NEWBORN_SHARES), states));
            Value transitions = settings.get(Parameters.HOUSEHOLD_TRANSITIONS);
            return new Settings(Map.of())
                    .with(Parameters.WAGES, resizing.entries(wages))
                    .with(Parameters.NEWBORN_SHARES, resizing.shares(newborn))
                    .with(Parameters.STATE_TRANSFERS, resizing.oneOrEach(settings.get(Parameters.STATE_TRANSFERS)))
                    .with(Parameters.HOUSEHOLD_TRANSITIONS, resizing.transitions(transitions))
                    .values();
        }
    }

    /** A new state starts as a twin of the last. */
    private record AggregateStates(String noun, int limit) implements Dimension {

        @Override
        public int size(Settings settings) {
            return settings.get(Parameters.AGGREGATE_TRANSITIONS).items().size();
        }

        @Override
        public String label(Settings settings, int index) {
            return "z = " + (index + 1);
        }

        @Override
        public Map<String, Value> grown(Settings settings) {
            return resized(settings, Resizing.twinning(size(settings) - 1));
        }

        @Override
        public Map<String, Value> shrunk(Settings settings) {
            return resized(settings, Resizing.merging(size(settings) - 1, size(settings) - 2));
        }

        private Map<String, Value> resized(Settings settings, Resizing resizing) {
            Map<String, Value> changes = new LinkedHashMap<>();
            for (Parameter parameter : Parameters.ALL) {
                if (parameter.shape().equals(new Shape.OneOrEach(this))) {
                    Value value = settings.get(parameter);
                    boolean listed = value.items().size() == size(settings);
                    changes.put(parameter.key(), listed ? resizing.entries(value) : value);
                }
            }
            Value household = settings.get(Parameters.HOUSEHOLD_TRANSITIONS);
            if (household.depth() == 3) {
                changes.put(Parameters.HOUSEHOLD_TRANSITIONS.key(), resizing.oneOrEach(household));
            }
            changes.put(
                    Parameters.AGGREGATE_TRANSITIONS.key(),
                    resizing.transitions(settings.get(Parameters.AGGREGATE_TRANSITIONS)));
            return changes;
        }
    }
}

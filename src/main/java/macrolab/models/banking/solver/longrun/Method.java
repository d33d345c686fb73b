package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import macrolab.experiment.Shape;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.grid.UnevenGrid;
import macrolab.numerics.ModifiedPolicyIteration;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Policy;
import macrolab.numerics.PolicyIteration;
import macrolab.numerics.ValueIteration;
import macrolab.numerics.continuous.LotteryIteration;

/** A way to solve the household problem. All give the same decision rules. */
public enum Method {
    FAST("fast", "Fast", HouseholdProblem.Search.MONOTONE),
    APPENDIX("appendix", "Appendix II", HouseholdProblem.Search.EXHAUSTIVE),
    POLICY_ITERATION("policy-iteration", "Policy iteration", HouseholdProblem.Search.EXHAUSTIVE),
    // With exhaustive search its thousands of iterations would take minutes.
    VALUE_ITERATION("value-iteration", "Value iteration", HouseholdProblem.Search.MONOTONE);

    private static final int FEW_POINTS = 400;
    private static final int FEW_EVEN_POINTS = 2000;
    private static final double FORECAST_STEP_IN_WAGES = 1.0 / 3;
    private static final String PROCESS = "The household problem";

    private final String word;
    private final String label;
    private final HouseholdProblem.Search search;

    Method(String word, String label, HouseholdProblem.Search search) {
        this.word = word;
        this.label = label;
        this.search = search;
    }

    public static Method named(String word) {
        return Arrays.stream(values())
                .filter(method -> method.word.equals(word))
                .findFirst()
                .orElseThrow();
    }

    public Shape.Option option() {
        return new Shape.Option(word, label);
    }

    public DecisionRules solve(Economy economy, AssetGrid grid, Monitor monitor) {
        StateSpace space = StateSpace.of(economy, grid);
        double[] start = coarsely(economy, grid, monitor)
                .map(coarse -> StartingValues.near(coarse, economy, space, monitor))
                .orElseGet(() -> StartingValues.evenSpending(economy, space, monitor));
        return solve(economy, space, start, monitor);
    }

    /**
     * Solves the households' problem.
     *
     * @param value from {@link StartingValues}; it is turned into v₁ in place
     */
    public DecisionRules solve(Economy economy, StateSpace space, double[] value, Monitor monitor) {
        HouseholdProblem problem = new HouseholdProblem(economy, space, search, monitor);
        boolean continuous = space.grid().continuous();
        Policy policy = switch (this) {
            case FAST ->
                continuous
                        ? LotteryIteration.solve(problem, value, true, PROCESS, monitor)
                        : PolicyIteration.accelerated(problem, value, PROCESS, monitor);
            case POLICY_ITERATION ->
                continuous
                        ? LotteryIteration.solve(problem, value, false, PROCESS, monitor)
                        : PolicyIteration.plain(problem, value, PROCESS, monitor);
            case APPENDIX -> ModifiedPolicyIteration.solve(problem, value, problem.lowestReward(), PROCESS, monitor);
            case VALUE_ITERATION ->
                ValueIteration.solve(problem, value, ModifiedPolicyIteration.TOLERANCE, PROCESS, monitor);
        };
        return new DecisionRules(economy, space, value, policy);
    }

    /** Most iterations only move the thresholds for working and buying, which a coarser grid does cheaply. */
    private Optional<DecisionRules> coarsely(Economy economy, AssetGrid grid, Monitor monitor) {
        if (this != FAST || grid.size() <= (grid.continuous() ? FEW_POINTS : FEW_EVEN_POINTS)) {
            return Optional.empty();
        }
        return grid instanceof UnevenGrid uneven
                ? Optional.of(solve(economy, uneven.coarser(4), monitor))
                : forecast(economy, OptionalDouble.of(grid.top()), monitor);
    }

    /** A quick solve with continuous saving. If it fails, the grid's own solve says why, should that fail too. */
    static Optional<DecisionRules> forecast(Economy economy, OptionalDouble top, Monitor monitor) {
        GridRule coarse = new GridRule(true, FORECAST_STEP_IN_WAGES * GridRule.topWage(economy), top);
        try {
            return Optional.of(FAST.solve(economy, coarse.first(economy), monitor));
        } catch (NotConvergedException e) {
            return Optional.empty();
        }
    }
}

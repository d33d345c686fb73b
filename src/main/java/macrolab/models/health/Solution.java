package macrolab.models.health;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import org.jspecify.annotations.Nullable;

/** What is known of the baseline or of one reform. A solve fills it in as far as it gets. */
final class Solution extends CaseSolution {
    private final Economy economy;
    private @Nullable SteadyState steady;
    private @Nullable Transition transition;
    private Map<Age, Welfare> welfare = Map.of();
    private @Nullable Welfare longRunWelfare;

    Solution(Experiment.Case subject, Economy economy) {
        super(subject);
        this.economy = economy;
    }

    Economy economy() {
        return economy;
    }

    Optional<SteadyState> steady() {
        return Optional.ofNullable(steady);
    }

    Optional<PeriodAllocation> allocation() {
        return steady().map(SteadyState::allocation);
    }

    void setSteady(SteadyState steady) {
        this.steady = steady;
    }

    Optional<Transition> transition() {
        return Optional.ofNullable(transition);
    }

    void setTransition(Transition transition) {
        this.transition = transition;
    }

    /** Of those who are of an age when the reform comes. */
    Optional<Welfare> welfare(Age age) {
        return Optional.ofNullable(welfare.get(age));
    }

    void setWelfare(Transition path) {
        welfare = Arrays.stream(Age.values()).collect(Collectors.toMap(age -> age, age -> Welfare.along(path, age)));
    }

    /** Of a newborn in the new steady state. */
    Optional<Welfare> longRunWelfare() {
        return Optional.ofNullable(longRunWelfare);
    }

    void setLongRunWelfare(Welfare longRunWelfare) {
        this.longRunWelfare = longRunWelfare;
    }
}

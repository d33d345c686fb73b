package macrolab.models.health.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Economy;
import org.jspecify.annotations.Nullable;

/** What is known of the baseline or of one reform. A solve fills it in as far as it gets. */
public final class Solution extends CaseSolution {
    private final Economy economy;
    private @Nullable SteadyState steady;
    private @Nullable Transition transition;
    private Map<Age, Welfare> welfare = Map.of();
    private @Nullable Welfare longRunWelfare;

    public Solution(Experiment.Case subject, Economy economy) {
        super(subject);
        this.economy = economy;
    }

    public Economy economy() {
        return economy;
    }

    public Optional<SteadyState> steady() {
        return Optional.ofNullable(steady);
    }

    public Optional<PeriodAllocation> allocation() {
        return steady().map(SteadyState::allocation);
    }

    void setSteady(SteadyState steady) {
        this.steady = steady;
    }

    public Optional<Transition> transition() {
        return Optional.ofNullable(transition);
    }

    void setTransition(Transition transition) {
        this.transition = transition;
    }

    /** Of those who are of an age when the reform comes. */
    public Optional<Welfare> welfare(Age age) {
        return Optional.ofNullable(welfare.get(age));
    }

    void setWelfare(Transition path) {
        welfare = Arrays.stream(Age.values()).collect(Collectors.toMap(age -> age, age -> Welfare.along(path, age)));
    }

    /** Of a newborn in the new steady state. */
    public Optional<Welfare> longRunWelfare() {
        return Optional.ofNullable(longRunWelfare);
    }

    void setLongRunWelfare(Welfare longRunWelfare) {
        this.longRunWelfare = longRunWelfare;
    }
}

package macrolab.models.health.solver;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Economy;

/** What is known of the baseline or of one reform. The {@link Solver} fills it in as far as it gets. */
public final class Solution extends CaseSolution {
    private final Economy economy;
    Optional<SteadyState> steady = Optional.empty();
    Optional<Transition> transition = Optional.empty();
    Optional<Welfare> longRunWelfare = Optional.empty();
    final Map<Age, Welfare> welfare = new EnumMap<>(Age.class);

    public Solution(Experiment.Case subject, Economy economy) {
        super(subject);
        this.economy = economy;
    }

    public Economy economy() {
        return economy;
    }

    public Optional<SteadyState> steady() {
        return steady;
    }

    public Optional<PeriodAllocation> allocation() {
        return steady().map(SteadyState::allocation);
    }

    public Optional<Transition> transition() {
        return transition;
    }

    /** Of those who are of an age when the reform comes. */
    public Optional<Welfare> welfare(Age age) {
        return Optional.ofNullable(welfare.get(age));
    }

    /** Of a newborn in the new steady state. */
    public Optional<Welfare> longRunWelfare() {
        return longRunWelfare;
    }
}

package macrolab.models.banking.solver;

import java.util.Optional;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Schedule;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Cycles;
import macrolab.models.banking.solver.transition.SpendingCheck;
import macrolab.models.banking.solver.transition.Transition;
import macrolab.numerics.Estimate;
import org.jspecify.annotations.Nullable;

/** What is known of the baseline or of one reform. A solve fills it in as far as it gets. */
public final class Solution extends CaseSolution {
    private final Inputs inputs;
    private boolean followsBaseline;
    private Schedule schedule;
    private Economy baseline;
    private Settings baselineSettings;
    private @Nullable SteadyStateBenefit steadyStateBenefit;
    private @Nullable LongRun longRun;
    private @Nullable Transition transition;
    private @Nullable SpendingCheck test;
    private @Nullable Welfare welfare;
    private @Nullable Cycles cycles;
    private @Nullable Estimate expectedWelfare;

    Solution(Experiment.Case subject, Inputs inputs) {
        super(subject);
        this.inputs = inputs;
        schedule = Schedule.constant(inputs.economy());
        baseline = inputs.economy();
        baselineSettings = subject.settings();
    }

    @Override
    public String action() {
        return super.action() + (isReform() ? inputs.announcement().manner(baseline, inputs.economy()) : "");
    }

    /** Policy over time as it was entered, which is known whether or not it can be solved. */
    public Schedule schedule() {
        return schedule;
    }

    void setSchedule(Schedule schedule, Economy baseline) {
        this.schedule = schedule;
        this.baseline = baseline;
    }

    public Settings baselineSettings() {
        return baselineSettings;
    }

    public void setBaselineSettings(Settings settings) {
        baselineSettings = settings;
    }

    /** The baseline's policy, to set this case's against. */
    public Schedule baselineSchedule() {
        return Schedule.constant(baseline);
    }

    /** Whether it is a dated reform that ends in the baseline's economy. */
    public boolean passes() {
        return isReform() && inputs.announcement().dated() && schedule.longRun().equals(baseline);
    }

    public Inputs inputs() {
        return inputs;
    }

    @Override
    public void fail(Status how, String explanation) {
        super.fail(how, explanation);
        welfare = null;
        expectedWelfare = null;
        steadyStateBenefit = null;
    }

    public Optional<LongRun> longRun() {
        return Optional.ofNullable(longRun);
    }

    void setLongRun(LongRun longRun) {
        this.longRun = longRun;
    }

    /** From the baseline's households where they fit in this economy, and otherwise from its own. */
    public Optional<Transition> transition() {
        return Optional.ofNullable(transition);
    }

    /** The transition, if it is a reform's and starts from the baseline's households. */
    public Optional<Transition> switchFromBaseline() {
        return transition().filter(any -> followsBaseline);
    }

    boolean followsBaseline() {
        return followsBaseline;
    }

    void markAsFollowingBaseline() {
        followsBaseline = true;
    }

    public Optional<SteadyStateBenefit> steadyStateBenefit() {
        return Optional.ofNullable(steadyStateBenefit);
    }

    void setSteadyStateBenefit(SteadyStateBenefit benefit) {
        steadyStateBenefit = benefit;
    }

    public Optional<SpendingCheck> test() {
        return Optional.ofNullable(test);
    }

    void setTransition(Transition transition, SpendingCheck test) {
        this.transition = transition;
        this.test = test;
    }

    public Optional<Welfare> welfare() {
        return Optional.ofNullable(welfare);
    }

    void setWelfare(Welfare welfare) {
        this.welfare = welfare;
    }

    public Optional<Cycles> cycles() {
        return Optional.ofNullable(cycles);
    }

    void setCycles(Cycles cycles) {
        this.cycles = cycles;
    }

    /** M with the true expected utility of g. */
    public Optional<Estimate> expectedWelfare() {
        return Optional.ofNullable(expectedWelfare);
    }

    public void setExpectedWelfare(Estimate estimate) {
        expectedWelfare = estimate;
    }
}

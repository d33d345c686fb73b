package macrolab.models.lifecycle.solver;

import java.util.Optional;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.models.lifecycle.economy.Schedule;
import org.jspecify.annotations.Nullable;

/** What was found for the baseline or for one reform. */
public final class Solution extends CaseSolution {
    private final Inputs inputs;
    private final Inputs ofBaseline;
    private Schedule schedule;
    private @Nullable Settled settled;
    private @Nullable Course course;
    private @Nullable Welfare welfare;

    /** A long run's households, and its government. */
    public record Settled(CrossSection households, PublicYear government) {}

    Solution(Experiment.Case subject, Inputs inputs, Inputs ofBaseline) {
        super(subject);
        this.inputs = inputs;
        this.ofBaseline = ofBaseline;
        schedule = isReform() ? inputs.schedule(ofBaseline) : Schedule.constant(inputs.economy());
    }

    @Override
    public String action() {
        return super.action()
                + (isReform() ? inputs.announcement().manner(ofBaseline.economy(), inputs.economy()) : "");
    }

    public Inputs inputs() {
        return inputs;
    }

    /** Dollars for a unit of goods. The baseline's serve all cases, so that they can be compared. */
    public double dollars() {
        return ofBaseline.meanEarnings();
    }

    /** With the tax that was found, if it is solved for. */
    public Schedule schedule() {
        return schedule;
    }

    public Optional<Settled> longRun() {
        return Optional.ofNullable(settled);
    }

    public Optional<Course> course() {
        return Optional.ofNullable(course);
    }

    public Optional<Welfare> welfare() {
        return Optional.ofNullable(welfare);
    }

    void settle(Schedule financed, Settled found) {
        schedule = financed;
        settled = found;
    }

    void follow(Course found) {
        course = found;
    }

    void compare(Welfare found) {
        welfare = found;
    }
}

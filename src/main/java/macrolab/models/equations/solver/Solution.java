package macrolab.models.equations.solver;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.households.Incidence;
import org.jspecify.annotations.Nullable;

/** What was found for the baseline or for one reform. */
public final class Solution extends CaseSolution {
    private final Inputs inputs;
    private final Economy economy;
    private @Nullable Trajectory trajectory;
    private @Nullable Point longRun;
    private boolean staysPut;
    private @Nullable Incidence incidence;

    /** @param economy the one that lasts, which after a temporary reform is the baseline's */
    Solution(Experiment.Case subject, Inputs inputs, Economy economy) {
        super(subject);
        this.inputs = inputs;
        this.economy = economy;
        longRun = economy.longRun().orElse(null);
        economy.failure().ifPresent(failure -> fail(failure.status(), requireNonNull(failure.getMessage())));
    }

    public Inputs inputs() {
        return inputs;
    }

    public Economy economy() {
        return economy;
    }

    public Optional<Point> longRun() {
        return Optional.ofNullable(longRun);
    }

    public Optional<Trajectory> trajectory() {
        return Optional.ofNullable(trajectory);
    }

    /** Whether it is known that nothing moves, as against there being no path to tell. */
    public boolean staysPut() {
        return staysPut;
    }

    /** What its path does to unequal households, against the baseline. */
    public Optional<Incidence> incidence() {
        return Optional.ofNullable(incidence);
    }

    void compare(Incidence found) {
        incidence = found;
    }

    void stayPut() {
        staysPut = true;
    }

    void follow(Trajectory path, Point end) {
        trajectory = path;
        longRun = end;
    }
}

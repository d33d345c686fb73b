package macrolab.models.equations.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.Once;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.SteadyEquations;
import macrolab.numerics.Monitor;
import macrolab.numerics.perturbation.DecisionRule;
import macrolab.numerics.perturbation.Dependence;
import macrolab.numerics.perturbation.Doubling;
import macrolab.numerics.perturbation.LinearModel;
import macrolab.numerics.perturbation.ManyEquilibria;
import macrolab.numerics.perturbation.Pencil;
import macrolab.numerics.perturbation.Term;

/** A file's equations linearised at a steady state, and what they allow: one stable solution, many or none. */
public final class Dynamics {
    private final ModelFile file;
    private final Point steady;
    private final List<Map<Term, Double>> slopes;
    private final LinearModel model;
    private final Once<Pencil> pencil;
    private final Optional<DecisionRule> rule;

    /** @throws UnsolvedException if the equations have no slopes there, or repeat one another */
    Dynamics(ModelFile file, Point steady, Monitor monitor) {
        this.file = file;
        this.steady = steady;
        slopes = new SteadyEquations(file, steady).linearised();
        RootObstacles.requireSlopes(file, steady, slopes);
        Dependence.in(slopes).ifPresent(dependence -> {
            throw RootObstacles.redundant(file, dependence);
        });
        model = new LinearModel(slopes, file.shocks().size());
        double largestStable = file.simulation().largestStable();
        Optional<DecisionRule> quick = Doubling.ifQuicker(model, largestStable, monitor);
        if (quick.isPresent()) {
            // The roots are then needed only if someone looks at them, long after this solve can be cancelled.
            pencil = new Once<>(() -> new Pencil(model, largestStable, Monitor.NONE));
            rule = quick;
        } else {
            Pencil solved = new Pencil(model, largestStable, monitor);
            pencil = new Once<>(() -> solved);
            rule = DecisionRule.of(model, solved);
        }
    }

    public Point steady() {
        return steady;
    }

    public Pencil pencil() {
        return pencil.get();
    }

    /** Empty unless there is exactly one stable solution. */
    public Optional<DecisionRule> rule() {
        return rule;
    }

    public int forwardLooking() {
        return model.forwardLooking();
    }

    public boolean indeterminate() {
        return rule.isEmpty() && pencil().unstable() < pencil().forwardLooking();
    }

    /**
     * Some of the stable paths of an indeterminate economy.
     *
     * @param impulse a value for each shock
     */
    public ManyEquilibria equilibria(double[] impulse, int periods) {
        return ManyEquilibria.of(model, pencil(), impulse, periods);
    }

    /** Why there is no rule. */
    UnsolvedException failure(Monitor monitor) {
        return RootObstacles.count(pencil(), RootObstacles.misdatedStock(file, slopes, monitor));
    }

    /** Whether dating a stock a period earlier would give the one stable solution that is lacking. */
    public boolean misdated() {
        return rule.isEmpty()
                && RootObstacles.misdatedStock(file, slopes, Monitor.NONE).isPresent();
    }

    public boolean hasUnitRoot() {
        return pencil().roots().stream().anyMatch(root -> Math.abs(root.abs() - 1) < 1e-6);
    }
}

package macrolab.models.stabilizers.solver;

import java.util.function.IntPredicate;
import macrolab.experiment.pages.StateTable;
import macrolab.numerics.Tables;

/**
 * Consumption equivalents of a permanent reform, transition included and aggregate shocks left out. With log utility
 * one is exp((1 − β)(V_new − V_old)) − 1, at the household's own β.
 */
public final class Welfare {
    /** A smaller gain is the solver's own error. */
    private static final double NOTHING = 1e-7;

    private final SteadyState origin;
    private final double[][] gain;
    private final double patientGain;

    Welfare(NonlinearPath transition) {
        this(transition.problem().origin(), transition.value(), transition.patientValue());
    }

    private Welfare(SteadyState origin, double[][] value, double patientValue) {
        this.origin = origin;
        gain = Tables.plus(value, -1, origin.value());
        patientGain = patientValue - origin.patientValue();
    }

    /** Of a reform that leaves the steady state as it is. */
    static Welfare unchanged(SteadyState steady) {
        return new Welfare(steady, steady.value(), steady.patientValue());
    }

    public double patient() {
        return Math.expm1((1 - origin.economy().preferences().patience()) * patientGain);
    }

    /** Of an impatient household. */
    public double of(int type, double bonds) {
        return equivalent(StateTable.between(origin.households().grid(), gain[type], bonds));
    }

    public double impatient() {
        return among(type -> true);
    }

    public double ofStatus(int status) {
        return among(type -> origin.economy().risk().status(type) == status);
    }

    public double ofSkill(int skill) {
        return among(type -> type % skills() == skill);
    }

    public int skills() {
        return origin.economy().risk().skills().size();
    }

    /** Of all households, the patient included. */
    public double shareGaining() {
        double mass = origin.economy().risk().impatientMass();
        return ((patient() > NOTHING ? 1 : 0)
                        + mass * origin.mean((type, i) -> equivalent(gain[type][i]) > NOTHING ? 1 : 0))
                / (1 + mass);
    }

    public double gainingOfStatus(int status) {
        return gaining(type -> origin.economy().risk().status(type) == status);
    }

    public double gainingOfSkill(int skill) {
        return gaining(type -> type % skills() == skill);
    }

    private double gaining(IntPredicate member) {
        return origin.mean((type, i) -> member.test(type) && equivalent(gain[type][i]) > NOTHING ? 1 : 0)
                / origin.mean((type, i) -> member.test(type) ? 1 : 0);
    }

    /** The one share for all in a group that gives it the same mean utility. */
    private double among(IntPredicate member) {
        return equivalent(origin.mean((type, i) -> member.test(type) ? gain[type][i] : 0)
                / origin.mean((type, i) -> member.test(type) ? 1 : 0));
    }

    private double equivalent(double utility) {
        return Math.expm1((1 - origin.economy().preferences().impatientPatience()) * utility);
    }
}

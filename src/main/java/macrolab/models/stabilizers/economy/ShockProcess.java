package macrolab.models.stabilizers.economy;

import java.util.List;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;

/**
 * Who the households are. An impatient household's type is its employment status and its skill, which move
 * independently. Matrices are held row after row.
 *
 * @param impatientMass ν, against one patient household
 * @param employment Π in the steady state
 */
public record ShockProcess(
        double impatientMass, double patientSkill, Numbers skills, Numbers skillTransitions, Numbers employment) {
    public static final int NEEDY = 0;
    public static final int UNEMPLOYED = 1;
    public static final int EMPLOYED = 2;
    public static final List<String> STATUSES = List.of("Needy", "Unemployed", "Employed");

    /** The order in which results show them. */
    public static final List<Integer> EMPLOYED_FIRST = List.of(EMPLOYED, UNEMPLOYED, NEEDY);

    public int types() {
        return STATUSES.size() * skills.size();
    }

    public int type(int status, int skill) {
        return status * skills.size() + skill;
    }

    public int status(int type) {
        return type / skills.size();
    }

    public boolean employed(int type) {
        return status(type) == EMPLOYED;
    }

    public double skill(int type) {
        return skills.get(type % skills.size());
    }

    /** The chance of a move between types under some employment matrix, or its derivative under Δ. */
    public double move(Numbers statusMatrix, int from, int to) {
        int count = skills.size();
        return statusMatrix.get(STATUSES.size() * status(from) + status(to))
                * skillTransitions.get(count * (from % count) + to % count);
    }

    public MarkovChain chain() {
        return chain(employment, 0);
    }

    /** (Π + zΔ) ⊗ P_s. */
    public MarkovChain chain(Numbers cyclicality, double z) {
        Tables.Entry chance = (from, to) -> Math.max(0, move(employment, from, to) + z * move(cyclicality, from, to));
        return new MarkovChain(Tables.tabulate(types(), types(), chance));
    }
}

package macrolab.models.stabilizers;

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
record ShockProcess(
        double impatientMass, double patientSkill, Numbers skills, Numbers skillTransitions, Numbers employment) {
    static final int NEEDY = 0;
    static final int UNEMPLOYED = 1;
    static final int EMPLOYED = 2;
    static final List<String> STATUSES = List.of("Needy", "Unemployed", "Employed");

    int types() {
        return STATUSES.size() * skills.size();
    }

    int type(int status, int skill) {
        return status * skills.size() + skill;
    }

    int status(int type) {
        return type / skills.size();
    }

    boolean employed(int type) {
        return status(type) == EMPLOYED;
    }

    double skill(int type) {
        return skills.get(type % skills.size());
    }

    /** The chance of a move between types under some employment matrix, or its derivative under Δ. */
    double move(Numbers statusMatrix, int from, int to) {
        int count = skills.size();
        return statusMatrix.get(STATUSES.size() * status(from) + status(to))
                * skillTransitions.get(count * (from % count) + to % count);
    }

    MarkovChain chain() {
        return chain(employment, 0);
    }

    /** (Π + zΔ) ⊗ P_s. */
    MarkovChain chain(Numbers cyclicality, double z) {
        return new MarkovChain(Tables.tabulate(
                types(),
                types(),
                (from, to) -> Math.max(0, move(employment, from, to) + z * move(cyclicality, from, to))));
    }
}

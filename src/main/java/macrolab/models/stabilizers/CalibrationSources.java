package macrolab.models.stabilizers;

import macrolab.experiment.Provenance;

/** Where the defaults come from. Only the paper's online appendix was in hand, and it gives no calibration. */
final class CalibrationSources {
    static final Provenance RECALLED = Provenance.assumed("recalled from the paper, and not checked against it");
    static final Provenance DIMLY_RECALLED =
            Provenance.assumed("recalled from the paper with little confidence, and not checked");
    static final Provenance DESIGNED = Provenance.assumed("chosen for this model; the paper probably differs");
    static final Provenance LATER_PAPER =
            Provenance.assumed("recalled from the paper; the code of the authors' later paper agrees");
    static final Provenance SKILLS = Provenance.assumed(
            "a stand-in, Rouwenhorst's chain for the persistence and variance in a replication of McKay, Nakamura and Steinsson");
    static final Provenance APPENDIX = Provenance.sourced("the paper's Appendix E");

    private CalibrationSources() {}
}

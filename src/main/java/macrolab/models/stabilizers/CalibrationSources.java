package macrolab.models.stabilizers;

import macrolab.experiment.Provenance;

/** Where the defaults come from. The paper's online appendix, which the model follows, gives no calibration. */
final class CalibrationSources {
    static final Provenance UNCHECKED = Provenance.assumed("taken to be the paper's value, and not checked against it");
    static final Provenance DOUBTFUL = Provenance.assumed("a doubtful guess at the paper's value");
    static final Provenance DESIGNED = Provenance.assumed("chosen for this model; the paper probably differs");
    static final Provenance LATER_PAPER =
            Provenance.assumed("taken to be the paper's value; the code of the authors' later paper agrees");
    static final Provenance SKILLS = Provenance.assumed(
            "a stand-in, Rouwenhorst's chain for the persistence and variance in a replication of McKay, Nakamura and Steinsson");
    static final Provenance APPENDIX = Provenance.sourced("the paper's Appendix E");

    private CalibrationSources() {}
}

package macrolab.models.lifecycle.solver;

/** Why a household gains. The private causes are added one after another, in this order, so they sum to its private gain. */
public enum Cause {
    REVALUATION("revaluation", "Old contracts", "the revaluation of old contracts", "the revaluation of old contracts"),
    INTEREST(
            "interest", "Real interest", "better real interest rates after tax", "worse real interest rates after tax"),
    TAXES("taxes", "Taxes and pensions", "taxes and pensions", "taxes and pensions"),
    REST("rest", "The rest", "the new limits or prices themselves", "the new limits or prices themselves"),
    SPENDING("spending", "Public spending", "more public spending", "less public spending");

    private final String key;
    private final String label;
    private final String ofGain;
    private final String ofLoss;

    Cause(String key, String label, String ofGain, String ofLoss) {
        this.key = key;
        this.label = label;
        this.ofGain = ofGain;
        this.ofLoss = ofLoss;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** As it ends "mainly through". */
    public String phrase(boolean gain) {
        return gain ? ofGain : ofLoss;
    }
}

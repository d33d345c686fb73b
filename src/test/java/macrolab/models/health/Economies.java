package macrolab.models.health;

import macrolab.experiment.Progress;
import macrolab.models.Bench;
import macrolab.models.health.solver.Solution;

/** The model that all tests share, so that none solves the benchmark again. */
public final class Economies {
    public static final HealthModel MODEL = (HealthModel) Bench.CATALOGUE.model("health");
    public static final Bench BENCH = new Bench(MODEL);
    /** Another implementation's fit, which gives the reference values. */
    public static final String OTHER_FIT =
            "medicalPrice=0.165 highRiskShare=63 topEndowment=5.5 youngRisk=9.5 middleRisk=1.5 oldRisk=10"
                    + " youngExtraRisk=65.5 middleExtraRisk=0 oldExtraRisk=3 ";

    private Economies() {}

    /** The last case, without its transition. */
    public static Solution steady(String baseline, String... reforms) {
        return MODEL.steadyStates(BENCH.experiment(baseline, reforms), Progress.NONE)
                .get(reforms.length);
    }
}

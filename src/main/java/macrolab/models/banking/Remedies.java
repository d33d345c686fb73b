package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Remedy;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.monetary.SpendingRemedies;

/** What is worth trying when a policy has no answer. */
final class Remedies {
    private Remedies() {}

    static List<List<Remedy>> toTry(Experiment.Case subject, Outcome failure) {
        Settings settings = subject.settings();
        boolean reform = subject.column() > 0;
        boolean deficit = failure.value("g") < 0;
        List<List<Remedy>> kinds = new ArrayList<>(new SpendingRemedies(
                        Parameters.OVER_TIME,
                        Parameters.SPENDING_SMOOTHING,
                        Parameters.BALANCED_BY,
                        Parameters.TAX_RATE)
                .toTry(subject, failure));
        // In a reform alone, a finer grid would only cut it loose from the baseline.
        if (!reform && !deficit) {
            kinds.add(List.of(Remedy.setting(
                    "Use a finer grid", Parameters.ASSET_STEP, Value.of(settings.number(Parameters.ASSET_STEP) / 2))));
        }
        return kinds;
    }
}

package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.Remedy;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.models.banking.economy.Economy;

/** What is worth trying when a policy has no answer. */
final class Remedies {
    private Remedies() {}

    static List<List<Remedy>> toTry(Experiment.Case subject, Outcome failure) {
        Settings settings = subject.settings();
        boolean reform = subject.column() > 0;
        boolean deficit = failure.value("g") < 0;
        boolean negativeOnTheWay = !deficit && failure.value("lowestG") < 0;
        DoubleFunction<String> smooth = years -> "Smooth spending over " + Format.exact(years) + " years";
        List<Remedy> smoothing = Remedy.raising(Parameters.SPENDING_SMOOTHING, settings, smooth, 20, 50, 100);
        List<List<Remedy>> kinds = new ArrayList<>();
        if (deficit || negativeOnTheWay) {
            kinds.add(smoothing);
        }
        if (reform && failure.longRunHolds()) {
            kinds.add(Parameters.TIMING.slowerPhaseIns(settings, Economy.PERIODS_A_YEAR));
        }
        if (reform && InputReader.of(settings).revenueNeutral()) {
            kinds.add(List.of(financing("Pay by spending", Parameters.SPENDING_ADJUSTS)));
        } else if (reform
                && (deficit
                        || (negativeOnTheWay
                                && !InputReader.of(settings).announcement().hasEvents()))) {
            kinds.add(orSmoothed(financing("Pay by tax", Parameters.TAX_ADJUSTS), smoothing));
        }
        if (!reform && (deficit || negativeOnTheWay)) {
            double tax = 5 * Math.floor(settings.entry(Parameters.TAX_RATE, 0) / 5);
            DoubleFunction<String> raise = rate -> "Raise the tax rate to " + Format.exact(rate) + "%";
            kinds.add(Remedy.raising(Parameters.TAX_RATE, settings, raise, tax + 5, tax + 10, tax + 20));
        }
        // In a reform alone, a finer grid would only cut it loose from the baseline.
        if (!reform && !deficit) {
            kinds.add(List.of(Remedy.setting(
                    "Use a finer grid", Parameters.ASSET_STEP, Value.of(settings.number(Parameters.ASSET_STEP) / 2))));
        }
        return kinds;
    }

    private static Remedy financing(String label, String word) {
        return Remedy.setting(label, Parameters.BALANCED_BY, Value.of(word));
    }

    private static List<Remedy> orSmoothed(Remedy remedy, List<Remedy> smoothing) {
        return Stream.concat(Stream.of(remedy), smoothing.stream().limit(1).map(remedy::and))
                .toList();
    }
}

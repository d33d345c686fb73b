package macrolab.experiment.monetary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Remedy;
import macrolab.experiment.Settings;

/** What is worth trying when the government has less than nothing to spend: in the long run, "g", or on the way, "lowestG". */
public record SpendingRemedies(
        AnnouncementParameters policy, Parameter smoothing, Parameter balancedBy, Parameter taxRate) {
    public List<List<Remedy>> toTry(Experiment.Case subject, Outcome failure) {
        Settings settings = subject.settings();
        boolean reform = subject.column() > 0;
        boolean deficit = failure.value("g") < 0;
        boolean negativeOnTheWay = !deficit && failure.value("lowestG") < 0;
        DoubleFunction<String> smooth = years -> "Smooth spending over " + Format.exact(years) + " years";
        List<Remedy> smoother = Remedy.raising(smoothing, settings, smooth, 20, 50, 100);
        List<List<Remedy>> kinds = new ArrayList<>();
        if (deficit || negativeOnTheWay) {
            kinds.add(smoother);
        }
        if (reform && failure.longRunHolds()) {
            kinds.add(policy.timing().slowerPhaseIns(settings, policy.periodsAYear()));
        }
        if (reform && AnnouncementParameters.paidByTax(balancedBy, settings)) {
            kinds.add(List.of(AnnouncementParameters.payingBy(balancedBy, false)));
        } else if (reform
                && (deficit || (negativeOnTheWay && !policy.read(settings).hasEvents()))) {
            Remedy byTax = AnnouncementParameters.payingBy(balancedBy, true);
            kinds.add(Stream.concat(Stream.of(byTax), smoother.stream().limit(1).map(byTax::and))
                    .toList());
        }
        if (!reform && (deficit || negativeOnTheWay)) {
            double tax = 5 * Math.floor(settings.entry(taxRate, 0) / 5);
            DoubleFunction<String> raise = rate -> "Raise the tax rate to " + Format.exact(rate) + "%";
            kinds.add(Remedy.raising(taxRate, settings, raise, tax + 5, tax + 10, tax + 20));
        }
        return kinds;
    }
}

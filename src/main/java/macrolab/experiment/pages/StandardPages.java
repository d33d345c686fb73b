package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.timing.Timing;

/** The pages that every model has. */
public final class StandardPages {
    private StandardPages() {}

    public static Page numbers(List<Measure> measures, List<Outcome> outcomes) {
        return Page.of("Numbers", Panel.of(Report.valueTable(measures, outcomes)));
    }

    /** All there is when no case got as far as a long run. */
    public static List<Page> nothingToShow(List<? extends CaseSolution> solutions, Page numbers) {
        return List.of(Page.of("Overview", firstFailure("Nothing to show", solutions)), numbers);
    }

    public static Panel firstFailure(String title, List<? extends CaseSolution> solutions) {
        Optional<String> first = solutions.stream()
                .map(CaseSolution::failure)
                .filter(failure -> !failure.isEmpty())
                .findFirst();
        return Panel.empty(title, first.orElse(""));
    }

    /**
     * The wealth distribution at successive dates, to slide through.
     *
     * @param figure from a date and the figure's title
     */
    public static Panel wealthOverTime(
            String title, List<Integer> dates, int datesAYear, BiFunction<Integer, String, LineFigure> figure) {
        List<Panel.View> views = new ArrayList<>();
        for (int t : dates) {
            String when = t == 0 ? "At the start" : "After " + Timing.span(t, datesAYear);
            views.add(new Panel.View(when, figure.apply(t, "Wealth distribution " + when.toLowerCase(Locale.ROOT))));
        }
        return Panel.timeline(title, views);
    }
}

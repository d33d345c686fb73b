package macrolab.models.stabilizers.report;

import java.util.List;
import java.util.function.UnaryOperator;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.solver.Solution;

/** Arranges the exhibits. A page with nothing to show stays, and says why, so that tabs do not move. */
public final class Pages {
    private static final List<Indicator> AFTER_REFORM = List.of(
            Indicator.GDP, Indicator.CONSUMPTION, Indicator.HOURS, Indicator.INFLATION, Indicator.INTEREST_RATE);

    private Pages() {}

    /**
     * All pages, in the order of their tabs.
     *
     * @param finished false while the nonlinear paths are still to come
     */
    public static List<Page> of(List<Solution> solutions, List<Outcome> outcomes, boolean finished) {
        Page numbers = StandardPages.numbers(Measures.HEADLINE, outcomes);
        DynamicFigures dynamics = new DynamicFigures(solutions, finished);
        if (solutions.stream().allMatch(solution -> solution.steady().isEmpty())) {
            return StandardPages.nothingToShow(solutions, numbers);
        }
        SteadyFigures steady = new SteadyFigures(solutions);
        EffectFigures effects = new EffectFigures(solutions);
        Page monetary = dynamics.responses(Shock.MONETARY);
        Page episode = dynamics.episode();
        Panel variances = effects.variances();
        Panel levels = effects.levels();
        Panel welfare = effects.welfare(dynamics.whyNoTransition());
        Panel activity = dynamics.transition("After the reform", AFTER_REFORM);
        Panel stocks = dynamics.transition("Stocks", List.of(Indicator.CAPITAL, Indicator.DEBT));
        List<Panel> overview = monetary.panels();
        if (solutions.stream().anyMatch(Solution::wantsEpisode)) {
            overview = episode.panels();
        } else if (solutions.stream().anyMatch(Solution::movesSteadyState)) {
            overview = List.of(variances, levels, activity, welfare);
        }
        Page cycles = solutions.stream().anyMatch(solution -> solution.cycles().isPresent())
                ? Page.of("Cycles", dynamics.history(), effects.decomposition(), effects.volatilities(), variances)
                : Page.of("Cycles", StandardPages.firstFailure("Business cycles", solutions));
        return List.of(
                new Page("Overview", overview),
                monetary,
                dynamics.responses(Shock.PRODUCTIVITY),
                dynamics.responses(Shock.MARKUP),
                cycles,
                episode,
                Page.of("Reform", activity, stocks, levels, welfare),
                steady.households(),
                steady.government(),
                numbers);
    }

    /** The same pages while only the steady states are known: each gap says what it waits for. */
    public static List<Page> awaitingDynamics(List<Page> pages) {
        UnaryOperator<Panel> waiting = panel -> panel.views().get(0).exhibit() instanceof Notice
                ? Panel.empty(panel.title(), "Solving the responses to shocks…")
                : panel;
        return pages.stream()
                .map(page -> new Page(
                        page.title(), page.panels().stream().map(waiting).toList()))
                .toList();
    }
}

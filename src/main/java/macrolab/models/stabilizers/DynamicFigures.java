package macrolab.models.stabilizers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Measure;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;

/** Paths of the indicators: after each shock, through an episode, after a reform, and in a simulated history. */
final class DynamicFigures {
    static final Axis SINCE_SHOCK = Axis.of("Time since the shock", "quarters").scaled(Axis.Scale.WHOLE);
    static final int SHOCK_QUARTERS = 21;

    private static final int REFORM_QUARTERS = 160;
    private static final int HISTORY_QUARTERS = 160;
    /** The four panels of a page, each with the indicators that it can show. */
    private static final Map<String, List<Indicator>> PANELS = panels();

    private final List<Solution> solutions;
    private final String waiting;

    /** @param finished false while the nonlinear paths are still to come */
    DynamicFigures(List<Solution> solutions, boolean finished) {
        this.solutions = solutions;
        waiting = finished ? "" : "Solving the nonlinear path…";
    }

    private static Map<String, List<Indicator>> panels() {
        Map<String, List<Indicator>> panels = new LinkedHashMap<>();
        panels.put("Activity", List.of(Indicator.GDP, Indicator.HOURS, Indicator.EMPLOYMENT));
        panels.put("Interest and debt", List.of(Indicator.INTEREST_RATE, Indicator.REAL_RATE, Indicator.DEBT));
        panels.put("Prices", List.of(Indicator.INFLATION, Indicator.WAGE));
        panels.put(
                "Spending",
                List.of(
                        Indicator.CONSUMPTION,
                        Indicator.PATIENT_CONSUMPTION,
                        Indicator.IMPATIENT_CONSUMPTION,
                        Indicator.INVESTMENT));
        return panels;
    }

    static LineFigure.Line line(String name, Ink ink, Numbers path, int quarters) {
        int shown = Math.min(quarters, path.size());
        return LineFigure.Line.of(name, ink, Numbers.tabulate(shown, t -> t), Numbers.tabulate(shown, path::get));
    }

    static Axis deviation(Indicator indicator) {
        return Axis.of(indicator.label(), indicator.isRate() ? indicator.deviationUnit() : "% from the steady state")
                .scaled(Axis.Scale.FROM_ZERO);
    }

    static String slug(Indicator indicator) {
        return Measure.level(indicator.key(), "", "", 0).slug();
    }

    Page responses(Shock shock) {
        List<Drawn<Cycles>> cases = CaseSolution.drawn(solutions, Solution::cycles);
        if (cases.isEmpty()) {
            return Page.of(shock.label(), unsolved("Responses"));
        }
        return page(
                shock.label(),
                indicator -> LineFigure.of(
                        "response-" + shock.key() + "-" + slug(indicator),
                        indicator.label() + " after a " + shock.key() + " shock",
                        note(shock, indicator),
                        SINCE_SHOCK,
                        deviation(indicator),
                        cases.stream()
                                .map(drawn -> line(
                                        drawn.name(),
                                        drawn.ink(),
                                        drawn.value().to(shock).of(indicator),
                                        SHOCK_QUARTERS))
                                .toList()));
    }

    /** A tightening that lowers interest rates needs a word. */
    private static String note(Shock shock, Indicator indicator) {
        if (shock != Shock.MONETARY) {
            return "A rise in " + (shock == Shock.MARKUP ? "markups" : "productivity")
                    + " of one standard deviation, to first order.";
        }
        return switch (indicator) {
            case INTEREST_RATE -> "The rule's answer to falling prices can outweigh the tightening.";
            case REAL_RATE -> "Savers answer to the rate after tax, not to this one.";
            default -> "A tightening of one standard deviation, to first order.";
        };
    }

    Page episode() {
        List<Drawn<Solution.Episode>> cases = CaseSolution.drawn(solutions, Solution::episode);
        if (cases.isEmpty()) {
            boolean asked = solutions.stream()
                    .anyMatch(solution -> solution.inputs().episode().isPresent());
            return Page.of(
                    "Episode",
                    !asked
                            ? Panel.empty(
                                    "Episode",
                                    "Choose a shock under “An episode” to follow it through the nonlinear model, with and without the zero lower bound.")
                            : waiting.isEmpty() ? unsolved("Episode") : Panel.empty("Episode", waiting));
        }
        return page("Episode", indicator -> {
            boolean level = indicator == Indicator.INTEREST_RATE;
            Function<NonlinearPath, Numbers> shown = path ->
                    level ? path.course().level(indicator) : path.course().deviation(indicator);
            List<LineFigure.Line> lines = new ArrayList<>();
            for (Drawn<Solution.Episode> drawn : cases) {
                // Alone with its unbounded twin, the baseline's own path should be the solid one.
                Ink ink = cases.size() == 1 ? Ink.solid(drawn.ink().colour()) : drawn.ink();
                lines.add(line(drawn.name(), ink, shown.apply(drawn.value().path()), SHOCK_QUARTERS));
                drawn.value()
                        .unbounded()
                        .ifPresent(free -> lines.add(line(
                                drawn.name() + ", no bound", drawn.ink().second(), shown.apply(free), SHOCK_QUARTERS)));
            }
            return LineFigure.of(
                    "episode-" + slug(indicator),
                    indicator.label() + " in the episode",
                    "The nonlinear model, with the shock's course foreseen.",
                    SINCE_SHOCK,
                    level
                            ? Axis.of(indicator.label(), indicator.levelUnit()).scaled(Axis.Scale.FROM_ZERO)
                            : deviation(indicator),
                    lines);
        });
    }

    Panel transition(String title, Indicator... indicators) {
        List<Drawn<NonlinearPath>> cases = CaseSolution.drawn(solutions, Solution::transition);
        if (cases.isEmpty()) {
            return Panel.empty(title, whyNoTransition());
        }
        return panel(
                title,
                List.of(indicators),
                indicator -> LineFigure.of(
                        "path-" + slug(indicator),
                        indicator.label() + " after the reform",
                        "The reform comes unannounced; there are no other shocks.",
                        Axis.of("Time since the reform", "quarters").scaled(Axis.Scale.WHOLE),
                        Axis.of(
                                        indicator.label(),
                                        indicator.isRate() ? indicator.deviationUnit() : "% from the baseline")
                                .scaled(Axis.Scale.FROM_ZERO),
                        cases.stream()
                                .map(drawn -> line(
                                        drawn.name(),
                                        drawn.ink(),
                                        drawn.value().course().deviation(indicator),
                                        Math.min(REFORM_QUARTERS, drawn.value().trusted())))
                                .toList()));
    }

    String whyNoTransition() {
        if (solutions.stream().noneMatch(Solution::movesSteadyState)) {
            return "It takes a reform that changes the steady state, such as one of taxes or transfers.";
        }
        return waiting.isEmpty() ? "No reform got as far as that." : waiting;
    }

    Panel history() {
        List<Drawn<Cycles>> cases = CaseSolution.drawn(solutions, Solution::cycles);
        long seed = solutions.get(0).inputs().seed();
        return panel(
                "A simulated history",
                List.of(Indicator.GDP, Indicator.CONSUMPTION, Indicator.HOURS, Indicator.INFLATION),
                indicator -> LineFigure.of(
                        "history-" + slug(indicator),
                        indicator.label() + " in a simulated history",
                        "Every case has the same shocks.",
                        Axis.of("Time", "quarters").scaled(Axis.Scale.WHOLE),
                        deviation(indicator),
                        cases.stream()
                                .map(drawn -> line(
                                        drawn.name(),
                                        drawn.ink(),
                                        drawn.value().simulate(indicator, seed, HISTORY_QUARTERS),
                                        HISTORY_QUARTERS))
                                .toList()));
    }

    Panel unsolved(String title) {
        return Panel.empty(
                title,
                solutions.stream()
                        .map(Solution::failure)
                        .filter(failure -> !failure.isEmpty())
                        .findFirst()
                        .orElse(""));
    }

    private static Page page(String title, Function<Indicator, LineFigure> figure) {
        return new Page(
                title,
                PANELS.entrySet().stream()
                        .map(panel -> panel(panel.getKey(), panel.getValue(), figure))
                        .toList());
    }

    static Panel panel(String title, List<Indicator> indicators, Function<Indicator, ? extends Figure> figure) {
        return new Panel(
                title,
                indicators.stream()
                        .map(indicator -> new Panel.View(indicator.label(), figure.apply(indicator)))
                        .toList());
    }
}

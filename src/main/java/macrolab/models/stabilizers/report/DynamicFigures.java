package macrolab.models.stabilizers.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import macrolab.experiment.Measure;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.solver.Cycles;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.Response;
import macrolab.models.stabilizers.solver.Solution;

/** Paths of the indicators: after each shock, through an episode, after a reform, and in a simulated history. */
public final class DynamicFigures {
    public static final Axis SINCE_SHOCK = Chart.whole("Time since the shock", "quarters");
    public static final int SHOCK_QUARTERS = 21;

    private static final int REFORM_QUARTERS = 160;
    private static final int HISTORY_QUARTERS = 160;
    public static final List<Indicator> CYCLICAL =
            List.of(Indicator.GDP, Indicator.CONSUMPTION, Indicator.HOURS, Indicator.INFLATION);
    private static final List<Indicator> SPENDING = List.of(
            Indicator.CONSUMPTION,
            Indicator.PATIENT_CONSUMPTION,
            Indicator.IMPATIENT_CONSUMPTION,
            Indicator.INVESTMENT);

    private final List<Solution> solutions;
    private final String waiting;

    /** @param finished false while the nonlinear paths are still to come */
    DynamicFigures(List<Solution> solutions, boolean finished) {
        this.solutions = solutions;
        waiting = finished ? "" : "Solving the nonlinear path…";
    }

    public static LineFigure.Line line(String name, Ink ink, Numbers path, int quarters) {
        int shown = Math.min(quarters, path.size());
        return LineFigure.Line.of(name, ink, Paths.counting(shown), Numbers.tabulate(shown, path::get));
    }

    private static Axis deviation(Indicator indicator, String from) {
        return Chart.fromZero(indicator.label(), indicator.isRate() ? indicator.deviationUnit() : "% from the " + from);
    }

    static String slug(Indicator indicator) {
        return Measure.level(indicator.key(), "", "", 0).slug();
    }

    public static Chart chart(String id, Indicator indicator, String when, String note, Axis time) {
        return new Chart(
                id + "-" + slug(indicator), indicator.label() + when, note, time, deviation(indicator, "steady state"));
    }

    Page responses(Shock shock) {
        Cases<Response> cases = Cases.of(solutions, Solution::cycles).map(cycles -> cycles.to(shock));
        if (cases.isEmpty()) {
            return Page.of(shock.label(), StandardPages.firstFailure("Responses", solutions));
        }
        String when = " after a " + shock.key() + " shock";
        return page(
                shock.label(),
                of -> chart("response-" + shock.key(), of, when, note(shock, of), SINCE_SHOCK)
                        .lines(cases.lines(
                                LineFigure.Style.LINE, Paths.counting(SHOCK_QUARTERS), response -> response.of(of))));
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
        Cases<Solution.Episode> cases = Cases.of(solutions, Solution::episode);
        if (cases.isEmpty()) {
            String why = solutions.stream().anyMatch(Solution::wantsEpisode)
                    ? waiting
                    : "Choose a shock under “An episode” to follow it through the nonlinear model, with and without the zero lower bound.";
            return Page.of(
                    "Episode",
                    why.isEmpty() ? StandardPages.firstFailure("Episode", solutions) : Panel.empty("Episode", why));
        }
        return page("Episode", indicator -> {
            boolean level = indicator == Indicator.INTEREST_RATE;
            Function<NonlinearPath, Numbers> shown = path -> level
                    ? path.aggregates().level(indicator)
                    : path.aggregates().deviation(indicator);
            List<LineFigure.Line> lines = new ArrayList<>();
            for (Drawn<Solution.Episode> drawn : cases.all()) {
                // Alone with its unbounded twin, the baseline's own path should be the solid one.
                Ink ink = cases.size() == 1 ? Ink.solid(drawn.ink().colour()) : drawn.ink();
                lines.add(line(drawn.name(), ink, shown.apply(drawn.value().path()), SHOCK_QUARTERS));
                drawn.value()
                        .unbounded()
                        .ifPresent(free -> lines.add(line(
                                drawn.name() + ", no bound", drawn.ink().second(), shown.apply(free), SHOCK_QUARTERS)));
            }
            String note = "The nonlinear model, with the shock's course foreseen.";
            Chart chart = chart("episode", indicator, " in the episode", note, SINCE_SHOCK);
            return (level ? chart.y(Chart.fromZero(indicator.label(), indicator.levelUnit())) : chart).lines(lines);
        });
    }

    Panel transition(String title, List<Indicator> indicators) {
        Axis time = Chart.whole("Time since the reform", "quarters");
        String note = "The reform comes unannounced; there are no other shocks.";
        Cases<NonlinearPath> cases = Cases.of(solutions, Solution::transition);
        Function<Indicator, Paths.Series<NonlinearPath>> series = of -> Paths.Series.of(
                chart("path", of, " after the reform", note, time).y(deviation(of, "baseline")),
                path -> Numbers.tabulate(path.trusted(), path.aggregates().deviation(of)::get));
        return new Paths<>(cases, time, Paths.counting(REFORM_QUARTERS), LineFigure.Style.LINE, whyNoTransition())
                .panel(title, indicators, series);
    }

    String whyNoTransition() {
        if (solutions.stream().noneMatch(Solution::movesSteadyState)) {
            return "It takes a reform that changes the steady state, such as one of taxes or transfers.";
        }
        return waiting.isEmpty() ? "No reform got as far as that." : waiting;
    }

    Panel history() {
        Cases<Cycles> cases = Cases.of(solutions, Solution::cycles);
        long seed = solutions.get(0).inputs().seed();
        Axis time = Chart.whole("Time", "quarters");
        return panel(
                "A simulated history",
                CYCLICAL,
                of -> chart("history", of, " in a simulated history", "Every case has the same shocks.", time)
                        .lines(cases.paths(
                                LineFigure.Style.LINE, cycles -> cycles.simulate(of, seed, HISTORY_QUARTERS))));
    }

    /** Four panels, each with the indicators that it can show. */
    private static Page page(String title, Function<Indicator, LineFigure> figure) {
        return Page.of(
                title,
                panel("Activity", List.of(Indicator.GDP, Indicator.HOURS, Indicator.EMPLOYMENT), figure),
                panel(
                        "Interest and debt",
                        List.of(Indicator.INTEREST_RATE, Indicator.REAL_RATE, Indicator.DEBT),
                        figure),
                panel("Prices", List.of(Indicator.INFLATION, Indicator.WAGE), figure),
                panel("Spending", SPENDING, figure));
    }

    static Panel panel(String title, List<Indicator> indicators, Function<Indicator, ? extends Figure> figure) {
        return Chart.views(title, indicators, Indicator::label, figure);
    }
}

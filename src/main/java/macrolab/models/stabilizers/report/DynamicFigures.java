package macrolab.models.stabilizers.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import macrolab.experiment.Format;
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
import macrolab.models.stabilizers.solver.EpisodeBranch;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.Response;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.numerics.sequence.Branch;

/**
 * Paths of the indicators: after each shock, through an episode, after a reform, and in a simulated history.
 *
 * @param finished false while the nonlinear paths are still to come
 */
public record DynamicFigures(List<Solution> solutions, boolean finished) {
    private static final String WAITING = "Solving the nonlinear path…";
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

    public static LineFigure.Line line(String name, Ink ink, Numbers path, int quarters) {
        Numbers shown = path.first(quarters);
        return LineFigure.Line.of(name, ink, Paths.counting(shown.size()), shown);
    }

    private static Axis deviation(Indicator indicator, String from) {
        return Chart.fromZero(indicator.label(), indicator.isRate() ? indicator.deviationUnit() : "% from the " + from);
    }

    static String slug(Indicator indicator) {
        return Format.slug(indicator.key());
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
        return page(shock.label(), of -> {
            Chart chart = chart("response-" + shock.key(), of, when, note(shock, of), SINCE_SHOCK);
            return of == Indicator.INTEREST_RATE
                    ? bothRates(chart, "Interest rates" + when, cases)
                    : chart.lines(cases.lines(
                            LineFigure.Style.LINE, Paths.counting(SHOCK_QUARTERS), response -> response.of(of)));
        });
    }

    /** The nominal rate alone can fall in a tightening, and would mislead. */
    private static LineFigure bothRates(Chart chart, String title, Cases<Response> cases) {
        List<LineFigure.Line> lines = cases.several(drawn -> {
            Numbers nominal = drawn.value().of(Indicator.INTEREST_RATE);
            Numbers real = drawn.value().of(Indicator.REAL_RATE);
            return List.of(
                    line(drawn.name() + ": nominal", drawn.ink(), nominal, SHOCK_QUARTERS),
                    line(drawn.name() + ": real", drawn.ink().second(), real, SHOCK_QUARTERS));
        });
        return chart.lines(lines)
                .labelled(title, chart.x(), Chart.fromZero("Interest rate", Indicator.INTEREST_RATE.deviationUnit()));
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

    /** GDP against the size of the shock, out to the fold and back. */
    private static Panel folds(Cases<EpisodeBranch> branches) {
        Chart chart = Chart.of(
                        "episode-fold",
                        "Where the paths end",
                        "Each point is a path. None on this branch has a larger shock than the fold's.")
                .axes(
                        Axis.of("Size of the shock", "%"),
                        Chart.fromZero("GDP in the first quarter", "% from the steady state"));
        return Panel.of(chart.lines(branches.several(drawn -> {
            EpisodeBranch branch = drawn.value();
            List<Branch.Point> points = branch.followed().points();
            int fold = points.indexOf(branch.followed().furthest());
            return List.of(
                    arm(drawn.name(), Ink.solid(drawn.ink().colour()), branch, points.subList(0, fold + 1)),
                    arm(
                            drawn.name() + ", past the fold",
                            drawn.ink().second(),
                            branch,
                            points.subList(fold, points.size())));
        })));
    }

    private static LineFigure.Line arm(String name, Ink ink, EpisodeBranch branch, List<Branch.Point> points) {
        List<Branch.Point> rising = points.stream()
                .sorted(Comparator.comparingDouble(branch::shock))
                .toList();
        return new LineFigure.Line(
                name,
                ink,
                LineFigure.Style.POINTS,
                Numbers.from(rising, branch::shock),
                Numbers.from(rising, branch::gdp));
    }

    Page episode() {
        Cases<EpisodeBranch> folds = Cases.of(solutions, Solution::fold);
        Page paths = episodePaths();
        if (folds.isEmpty()) {
            return paths;
        }
        // The fold takes the place of the fourth panel, or of the notice that there is no path.
        return new Page(
                paths.title(),
                Stream.concat(paths.panels().stream().limit(paths.panels().size() - 1), Stream.of(folds(folds)))
                        .toList());
    }

    private Page episodePaths() {
        Cases<Solution.Episode> cases = Cases.of(solutions, Solution::episode);
        if (cases.isEmpty()) {
            if (solutions.stream().noneMatch(Solution::wantsEpisode)) {
                String how =
                        "Choose a shock under “An episode” to follow it through the nonlinear model, with and without the zero lower bound.";
                return Page.of("Episode", Panel.empty("Episode", how));
            }
            return Page.of(
                    "Episode",
                    finished ? StandardPages.firstFailure("Episode", solutions) : Panel.empty("Episode", WAITING));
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
                path -> Numbers.tabulate(path.reliableDates(), path.aggregates().deviation(of)::get));
        return new Paths<>(cases, time, Paths.counting(REFORM_QUARTERS), LineFigure.Style.LINE, whyNoTransition())
                .panel(title, indicators, series);
    }

    String whyNoTransition() {
        if (solutions.stream().noneMatch(Solution::movesSteadyState)) {
            return "It takes a reform that changes the steady state, such as one of taxes or transfers.";
        }
        return finished ? "No reform got as far as that." : WAITING;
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

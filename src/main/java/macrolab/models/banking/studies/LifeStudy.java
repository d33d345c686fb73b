package macrolab.models.banking.studies;

import static macrolab.experiment.exhibits.LineFigure.Style.LINE;
import static macrolab.experiment.exhibits.LineFigure.Style.STEPS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.NamedStudy;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.PriceJump;
import macrolab.models.banking.report.Measures;
import macrolab.models.banking.report.PathFigures;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.transition.Life;

/** One household's biography under the baseline and under each reform, with the same luck. */
public final class LifeStudy extends NamedStudy {
    static final Parameter HOUSEHOLD = Parameter.of(new Section("Life", true), "household", "Household number", 1)
            .shape(new Shape.Whole())
            .range(Range.closed(1, 1_000_000))
            .meaning("Which household to follow; each number has its own luck.");

    static final Parameter AGE_AT_SWITCH = Parameter.of(HOUSEHOLD.section(), "switchAfter", "Reform after", 0)
            .unit("years")
            .range(Range.closed(0, 99))
            .meaning("How long the household has been working when the reform is announced.");

    private static final Axis AGE = Axis.of("Time since starting work", "years");

    private record Event(String key, String label, ToDoubleFunction<Life> value) {}

    private static final Event BUYS =
            new Event("buys", "Buys a house, year", life -> life.ageWhen(d -> d.nextHouse() > 0));
    private static final Event RETIRES = new Event("retires", "Retires, year", life -> life.ageWhen(Decision::retired));
    private static final Event RICHEST = new Event(
            "peakNetWorth",
            "Highest net worth, goods",
            life -> life.periods().stream()
                    .mapToDouble(Decision::netWorth)
                    .max()
                    .orElse(0));
    private static final List<Event> EVENTS = List.of(
            BUYS,
            new Event(
                    "repays",
                    "Pays off the loan, year",
                    life -> life.ageWhen(d -> d.assets() < 0 && d.nextAssets() >= 0)),
            RETIRES,
            new Event("runsOut", "Has nothing left, year", life -> life.ageWhen(d -> d.retired() && d.netWorth() == 0)),
            new Event("dies", "Dies, year", life -> life.ended() ? life.years() : Double.NaN),
            RICHEST,
            new Event(
                    "consumption",
                    "Consumption over life, goods",
                    life -> life.periods().stream()
                            .mapToDouble(Decision::consumption)
                            .sum()));

    private final CaseSolver<Solution> cases;

    public LifeStudy(CaseSolver<Solution> cases) {
        super(
                "life",
                "One life",
                "Follows one household from its first job to its death, with the same luck under each policy.",
                HOUSEHOLD,
                AGE_AT_SWITCH);
        this.cases = cases;
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        List<Solution> solutions = cases.solve(experiment, progress);
        int number = options.whole(HOUSEHOLD);
        long seed = (solutions.get(0).inputs().seed() << 32) + number;
        int ageAtSwitch = (int) Math.round(Economy.PERIODS_A_YEAR * options.number(AGE_AT_SWITCH));
        Cases<Life> lives = Cases.of(
                solutions,
                solution -> solution.transition()
                        .filter(any -> solution.solved())
                        .map(transition -> Life.simulate(transition.dynamics(), seed, ageAtSwitch)));
        if (lives.isEmpty()) {
            return Findings.blockedBy(solutions.get(0));
        }
        List<String> warnings = new ArrayList<>();
        Map<String, Double> values = new LinkedHashMap<>();
        for (Solution solution : solutions) {
            solution.warnings()
                    .forEach(warning -> warnings.add(solution.subject().name() + ": " + warning));
            if (!solution.solved()) {
                warnings.add(Measures.outcome(solution, key -> false).summary());
            } else if (solution.isReform()
                    && ageAtSwitch == 0
                    && !solution.inputs().announcement().jump().equals(PriceJump.NONE)) {
                warnings.add(
                        "A household that starts work at the price jump has nothing for it to shrink. Let the reform come after some years.");
            }
        }
        Cases.Columns<Life> table = lives.table("life-events", "Events", "Years are counted from the first job.");
        for (Event event : EVENTS) {
            table.row(event.label(), 2, event.value());
            for (Drawn<Life> life : lives.all()) {
                String prefix = life.ink().colour() == 0
                        ? "baseline."
                        : "reform" + life.ink().colour() + ".";
                values.put(prefix + event.key(), event.value().applyAsDouble(life.value()));
            }
        }
        Page charts = Page.of(
                "Life",
                path(lives, "earnings", "Earnings", "goods a period", STEPS, Decision::output),
                path(lives, "savings", "Deposits less loans", "goods", LINE, Decision::nextAssets),
                path(lives, "house", "House", "goods", STEPS, Decision::nextHouse),
                path(lives, "consumption", "Consumption", "goods a period", STEPS, Decision::consumption));
        List<Page> pages = List.of(charts, Page.of("Events", table.panel()));
        return new Findings(Status.SOLVED, summary(number, lives), warnings, values, pages);
    }

    private static Panel path(
            Cases<Life> lives,
            String id,
            String title,
            String unit,
            LineFigure.Style style,
            ToDoubleFunction<Decision> amount) {
        List<LineFigure.Line> lines = lives.map(life -> Numbers.from(life.periods(), amount))
                .each(d -> d.line(style, PathFigures.years(d.value().size()), d.value()));
        List<Decision> first = lives.first().periods();
        return Panel.of(LineFigure.of("life-" + id, title, "", AGE, Chart.fromZero(title, unit), lines)
                .withShading(PathFigures.spells(
                        "Retirement", first.size(), t -> first.get(t).retired())));
    }

    private static String summary(int number, Cases<Life> lives) {
        Life first = lives.first();
        List<String> story = new ArrayList<>();
        for (Event event : List.of(BUYS, RETIRES)) {
            double age = event.value().applyAsDouble(first);
            if (Double.isFinite(age)) {
                story.add((event.equals(BUYS) ? "buys a house" : "retires") + " after " + Format.fixed(age, 1)
                        + " years");
            }
        }
        story.add(
                first.ended()
                        ? "dies after " + Format.fixed(first.years(), 1) + " years"
                        : "is still alive after a century");
        List<String> peaks =
                lives.each(d -> Format.fixed(RICHEST.value().applyAsDouble(d.value()), 2) + " (" + d.name() + ")");
        return "Household " + number + " " + Format.series(story, "and") + ". Its net worth peaks at "
                + Format.series(peaks, "and") + ".";
    }
}

package macrolab.models.banking.studies;

import static macrolab.experiment.exhibits.LineFigure.Style.LINE;
import static macrolab.experiment.exhibits.LineFigure.Style.STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.event.Event;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.monetary.OneLife;
import macrolab.experiment.monetary.PriceJump;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.report.PathFigures;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.transition.Life;

/** One household's biography under the baseline and under each reform, with the same luck. */
public final class LifeStudy extends OneLife<Solution, Life> {

    private static final Axis AGE = Axis.of("Time since starting work", "years");

    private static final Event<Life> BUYS =
            new Event<>("buys", "Buys a house, year", life -> life.ageWhen(d -> d.nextHouse() > 0));
    private static final Event<Life> RETIRES =
            new Event<>("retires", "Retires, year", life -> life.ageWhen(Decision::retired));
    private static final Event<Life> RICHEST = new Event<>(
            "peakNetWorth",
            "Highest net worth, goods",
            life -> life.periods().stream()
                    .mapToDouble(Decision::netWorth)
                    .max()
                    .orElse(0));
    private static final List<Event<Life>> EVENTS = List.of(
            BUYS,
            new Event<>(
                    "repays",
                    "Pays off the loan, year",
                    life -> life.ageWhen(d -> d.assets() < 0 && d.nextAssets() >= 0)),
            RETIRES,
            new Event<>(
                    "runsOut", "Has nothing left, year", life -> life.ageWhen(d -> d.retired() && d.netWorth() == 0)),
            new Event<>("dies", "Dies, year", life -> life.ended() ? life.years() : Double.NaN),
            RICHEST,
            new Event<>(
                    "consumption",
                    "Consumption over life, goods",
                    life -> life.periods().stream()
                            .mapToDouble(Decision::consumption)
                            .sum()));

    public LifeStudy(CaseSolver<Solution> cases) {
        super(cases);
    }

    @Override
    protected Optional<Life> life(
            Solution solution, Solution baseline, int household, double yearsBeforeSwitch, Progress progress) {
        long seed = (baseline.inputs().seed() << 32) + household;
        int ageAtSwitch = (int) Math.round(Economy.PERIODS_A_YEAR * yearsBeforeSwitch);
        return solution.transition().map(transition -> Life.simulate(transition.dynamics(), seed, ageAtSwitch));
    }

    @Override
    protected PriceJump jump(Solution solution) {
        return solution.inputs().announcement().jump();
    }

    @Override
    protected List<Event<Life>> events() {
        return EVENTS;
    }

    @Override
    protected String counted() {
        return "Years are counted from the first job.";
    }

    @Override
    protected List<Panel> charts(Cases<Life> lives) {
        return List.of(
                path(lives, "earnings", "Earnings", "goods a period", STEPS, Decision::output),
                path(lives, "savings", "Deposits less loans", "goods", LINE, Decision::nextAssets),
                path(lives, "house", "House", "goods", STEPS, Decision::nextHouse),
                path(lives, "consumption", "Consumption", "goods a period", STEPS, Decision::consumption));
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

    @Override
    protected String story(Cases<Life> lives) {
        Life first = lives.first();
        List<String> story = new ArrayList<>();
        for (Event<Life> event : List.of(BUYS, RETIRES)) {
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
        return Format.series(story, "and") + ". Its net worth peaks at " + Format.series(peaks, "and") + ".";
    }
}

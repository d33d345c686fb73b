package macrolab.models.lifecycle.studies;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.event.Event;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.monetary.OneLife;
import macrolab.experiment.monetary.PriceJump;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.solver.Biography;
import macrolab.models.lifecycle.solver.Inputs;
import macrolab.models.lifecycle.solver.Solution;
import macrolab.models.lifecycle.solver.Solver;
import macrolab.models.lifecycle.solver.households.Decision;

/** One household's biography, by age and in dollars. */
public final class LifeStudy extends OneLife<Solution, LifeStudy.Life> {
    /** A biography, and the dollars in a unit of its goods. */
    public record Life(Biography biography, double dollars) {
        double mostOf(ToDoubleFunction<Decision> amount) {
            return dollars
                    * biography.years().stream()
                            .map(Biography.Entry::decision)
                            .mapToDouble(amount)
                            .max()
                            .orElse(0);
        }
    }

    private static final Event<Life> BUYS = new Event<>(
            "buys",
            "Buys a house, age",
            life -> life.biography().ageWhen(year -> year.decision().house() > 0));
    private static final Event<Life> RICHEST =
            new Event<>("peakNetWorth", "Highest net worth, $", life -> life.mostOf(Decision::netWorth));
    private static final Event<Life> CONSUMES = new Event<>(
            "consumption",
            "Consumption over life, $",
            life -> life.dollars()
                    * life.biography().years().stream()
                            .mapToDouble(year -> year.decision().consumption())
                            .sum());
    private static final List<Event<Life>> EVENTS = List.of(
            BUYS,
            new Event<>(
                    "startsBusiness",
                    "Starts a business, age",
                    life -> life.biography().ageWhen(Biography.Entry::entrepreneur)),
            new Event<>("retires", "Retires, age", life -> life.biography().ageWhen(Biography.Entry::retired)),
            new Event<>("dies", "Dies, age", life -> life.biography().lastAge()),
            new Event<>("peakLoan", "Largest loan, $", life -> life.mostOf(Decision::loans)),
            RICHEST,
            CONSUMES);

    private final Solver solver;

    public LifeStudy(CaseSolver<Solution> cases, Solver solver) {
        super(cases);
        this.solver = solver;
    }

    @Override
    protected Optional<Life> life(
            Solution solution, Solution baseline, int household, double yearsBeforeSwitch, Progress progress) {
        if (solution.isReform() && solution.course().isEmpty()) {
            return Optional.empty();
        }
        Inputs before = baseline.inputs();
        Biography biography = Biography.simulate(
                solver.longRun(before.economy(), before, progress),
                solver.foresight(solution.schedule(), before, progress),
                solution.inputs().contracts(),
                (before.seed() << 32) + household,
                Lifespan.FIRST_AGE + (int) Math.round(yearsBeforeSwitch),
                progress);
        return Optional.of(new Life(biography, solution.dollars()));
    }

    @Override
    protected PriceJump jump(Solution solution) {
        return solution.schedule().jump();
    }

    @Override
    protected List<Event<Life>> events() {
        return EVENTS;
    }

    @Override
    protected int decimals() {
        return 0;
    }

    @Override
    protected String counted() {
        return "The first job is at 25.";
    }

    @Override
    protected List<Panel> charts(Cases<Life> lives) {
        return List.of(
                path(lives, "income", "Wage after tax, or pension", Biography.Entry::income),
                path(
                        lives,
                        "savings",
                        "Deposits less loans",
                        year -> year.decision().nominal()),
                path(lives, "house", "House", year -> year.decision().house()),
                path(
                        lives,
                        "consumption",
                        "Consumption",
                        year -> year.decision().consumption()));
    }

    private static Panel path(Cases<Life> lives, String id, String title, ToDoubleFunction<Biography.Entry> amount) {
        return Panel.of(Chart.of("life-" + id, title, "")
                .axes(Chart.whole("Age", "years"), Chart.fromZero(title, "$ thousand"))
                .lines(lives.lines(
                        LineFigure.Style.STEPS,
                        Numbers.tabulate(Lifespan.AGES, j -> Lifespan.FIRST_AGE + j),
                        life -> Numbers.from(
                                life.biography().years(),
                                year -> life.dollars() / 1000 * amount.applyAsDouble(year)))));
    }

    @Override
    protected String story(Cases<Life> lives) {
        double buys = BUYS.value().applyAsDouble(lives.first());
        List<String> totals = lives.each(
                drawn -> "$" + Format.count(CONSUMES.value().applyAsDouble(drawn.value())) + " (" + drawn.name() + ")");
        return (Double.isNaN(buys) ? "always rents" : "buys a house at " + Format.fixed(buys, 0)) + ", and dies at "
                + lives.first().biography().lastAge() + ". Over its life it consumes " + Format.series(totals, "and")
                + ".";
    }
}

package macrolab.models.banking;

import static macrolab.experiment.exhibits.LineFigure.Style.STEPS;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Parameter;
import macrolab.experiment.Shape;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;

/** Inflation and the bill rate over time. They are drawn from what was entered, so that a policy that fails can be redrawn. */
record PolicyFigures(Cases<Schedule> schedules) {
    private static final int FEWEST_YEARS = 12;
    private static final int YEARS_TO_SPARE = 2;

    Panel inflation() {
        return panel(Parameters.INFLATION_PATH, Arrangement::inflation);
    }

    Panel billRate() {
        return panel(Parameters.BILL_RATE_PATH, Arrangement::billRate);
    }

    /** The first of the two that moves in any case. */
    Optional<Panel> moving() {
        return moves(Arrangement::inflation)
                ? Optional.of(inflation())
                : moves(Arrangement::billRate) ? Optional.of(billRate()) : Optional.empty();
    }

    private boolean moves(ToDoubleFunction<Arrangement> rate) {
        ToDoubleFunction<Economy> first =
                economy -> rate.applyAsDouble(economy.policy().get(0));
        return schedules
                .values()
                .anyMatch(schedule -> schedule.dated().stream()
                        .mapToDouble(first)
                        .anyMatch(then -> then != first.applyAsDouble(schedule.longRun())));
    }

    private Panel panel(Parameter path, ToDoubleFunction<Arrangement> rate) {
        int dated = schedules.values().mapToInt(Schedule::periods).max().orElseThrow();
        int periods = dated <= (FEWEST_YEARS - YEARS_TO_SPARE) * Economy.PERIODS_A_YEAR
                ? FEWEST_YEARS * Economy.PERIODS_A_YEAR + 1
                : PathFigures.outlasting(dated, YEARS_TO_SPARE);
        Shape.Yearly shape = (Shape.Yearly) path.shape();
        String label = shape.replaces().label();
        boolean shocks = schedules.values().map(Schedule::longRun).anyMatch(Economy::hasAggregateShocks);
        String note =
                (shocks ? "Expected over all paths of z. " : "") + "Announced at year 0, and foreseen from then on.";
        return Panel.of(Chart.of(shape.chart(), label + " over time", note)
                .axes(PathFigures.YEARS, Chart.fromZero(label, path.unit()))
                .lines(schedules.lines(STEPS, PathFigures.years(periods), each -> each.expected(rate, periods))));
    }
}

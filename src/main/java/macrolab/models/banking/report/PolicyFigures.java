package macrolab.models.banking.report;

import static macrolab.experiment.exhibits.LineFigure.Style.STEPS;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Schedule;

/** Inflation and the bill rate over time. They are drawn from what was entered, so that a policy that fails can be redrawn. */
public record PolicyFigures(Cases<Schedule> schedules) {
    /** The charts on which a path can be drawn. */
    public static final String INFLATION = "policy-inflation";

    public static final String BILL_RATE = "policy-bill-rate";

    private static final int FEWEST_YEARS = 12;
    private static final int YEARS_TO_SPARE = 2;

    Panel inflation() {
        return panel(INFLATION, "Inflation", Arrangement::inflation);
    }

    Panel billRate() {
        return panel(BILL_RATE, "T-bill rate", Arrangement::billRate);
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

    private Panel panel(String id, String label, ToDoubleFunction<Arrangement> rate) {
        int dated = schedules.values().mapToInt(Schedule::periods).max().orElseThrow();
        int periods = dated <= (FEWEST_YEARS - YEARS_TO_SPARE) * Economy.PERIODS_A_YEAR
                ? FEWEST_YEARS * Economy.PERIODS_A_YEAR + 1
                : PathFigures.outlasting(dated, YEARS_TO_SPARE);

        boolean shocks = schedules.values().map(Schedule::longRun).anyMatch(Economy::hasAggregateShocks);
        String note =
                (shocks ? "Expected over all paths of z. " : "") + "Announced at year 0, and foreseen from then on.";
        return Panel.of(Chart.of(id, label + " over time", note)
                .axes(PathFigures.YEARS, Chart.fromZero(label, "% a year"))
                .lines(schedules.lines(STEPS, PathFigures.years(periods), each -> each.expected(rate, periods))));
    }
}

package macrolab.experiment.monetary;

import java.util.Optional;
import java.util.function.BiFunction;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;

/** Inflation and the bill rate over time. They are drawn from what was entered, so that a policy that fails can be redrawn. */
public record PolicyFigures(Cases<? extends Rates> schedules, int periodsAYear) {
    // The charts on which a path can be drawn.
    static final String INFLATION = "policy-inflation";
    static final String BILL_RATE = "policy-bill-rate";

    private static final int FEWEST_YEARS = 12;
    private static final int YEARS_TO_SPARE = 2;

    /** One case's policy. Its paths are in percent a year, and expected where there are aggregate shocks. */
    public interface Rates {
        /** Before the long run's policy takes over. */
        int periods();

        Numbers inflation(int length);

        Numbers billRate(int length);

        boolean random();
    }

    public Panel inflation() {
        return panel(INFLATION, "Inflation", Rates::inflation);
    }

    public Panel billRate() {
        return panel(BILL_RATE, "T-bill rate", Rates::billRate);
    }

    /** The first of the two that moves in any case. */
    public Optional<Panel> moving() {
        return moves(Rates::inflation)
                ? Optional.of(inflation())
                : moves(Rates::billRate) ? Optional.of(billRate()) : Optional.empty();
    }

    /** The dates up to the first multiple of five years that is some years past a number of periods. */
    public static int outlasting(int periods, int years, int periodsAYear) {
        return (int) Math.ceil(((double) periods / periodsAYear + years) / 5) * 5 * periodsAYear + 1;
    }

    private boolean moves(BiFunction<Rates, Integer, Numbers> rate) {
        return schedules
                .values()
                .anyMatch(schedule -> rate.apply(schedule, schedule.periods() + 1).stream()
                                .distinct()
                                .count()
                        > 1);
    }

    private Panel panel(String id, String label, BiFunction<Rates, Integer, Numbers> rate) {
        int dated = schedules.values().mapToInt(Rates::periods).max().orElseThrow();
        int periods = dated <= (FEWEST_YEARS - YEARS_TO_SPARE) * periodsAYear
                ? FEWEST_YEARS * periodsAYear + 1
                : outlasting(dated, YEARS_TO_SPARE, periodsAYear);
        String note = (schedules.values().anyMatch(Rates::random) ? "Expected over all paths of z. " : "")
                + "Announced at year 0, and foreseen from then on.";
        return Panel.of(Chart.of(id, label + " over time", note)
                .axes(Calendar.YEARS, Chart.fromZero(label, "% a year"))
                .lines(schedules.lines(
                        LineFigure.Style.STEPS,
                        Paths.years(periods, periodsAYear),
                        each -> rate.apply(each, periods))));
    }
}

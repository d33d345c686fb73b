package macrolab.models.banking;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Parameter;
import macrolab.experiment.Shape;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Panel;

/** Inflation and the bill rate over time. They are drawn from what was entered, so that a policy that fails can be redrawn. */
final class PolicyFigures {
    private static final int FEWEST_YEARS = 12;
    private static final int YEARS_TO_SPARE = 2;

    private final List<Drawn<Schedule>> schedules;
    private final int periods;

    PolicyFigures(List<Drawn<Schedule>> schedules) {
        this.schedules = schedules;
        int dated = schedules.stream()
                .mapToInt(drawn -> drawn.value().periods())
                .max()
                .orElseThrow();
        periods = dated <= (FEWEST_YEARS - YEARS_TO_SPARE) * Economy.PERIODS_A_YEAR
                ? FEWEST_YEARS * Economy.PERIODS_A_YEAR + 1
                : PathFigures.outlasting(dated, YEARS_TO_SPARE);
    }

    Panel inflation() {
        return panel(Parameters.INFLATION_PATH, Arrangement::inflation);
    }

    Panel billRate() {
        return panel(Parameters.BILL_RATE_PATH, Arrangement::billRate);
    }

    /** The first of the two that moves in any case. */
    Optional<Panel> moving() {
        Predicate<ToDoubleFunction<Arrangement>> moves = rate -> schedules.stream()
                .map(Drawn::value)
                .anyMatch(schedule -> schedule.dated().stream()
                        .anyMatch(economy -> rate.applyAsDouble(economy.policy().get(0))
                                != rate.applyAsDouble(
                                        schedule.longRun().policy().get(0))));
        return moves.test(Arrangement::inflation)
                ? Optional.of(inflation())
                : moves.test(Arrangement::billRate) ? Optional.of(billRate()) : Optional.empty();
    }

    private Panel panel(Parameter path, ToDoubleFunction<Arrangement> rate) {
        Shape.Yearly shape = (Shape.Yearly) path.shape();
        String label = shape.replaces().label();
        boolean shocks =
                schedules.stream().anyMatch(drawn -> drawn.value().longRun().hasAggregateShocks());
        return Panel.of(LineFigure.of(
                shape.chart(),
                label + " over time",
                (shocks ? "Expected over all paths of z. " : "") + "Announced at year 0, and foreseen from then on.",
                PathFigures.YEARS,
                Axis.of(label, path.unit()).scaled(Axis.Scale.FROM_ZERO),
                schedules.stream()
                        .map(drawn -> drawn.line(
                                LineFigure.Style.STEPS,
                                PathFigures.years(periods),
                                drawn.value()
                                        .expected(
                                                rate, drawn.value().at(0).risk().aggregateShares(), periods)))
                        .toList()));
    }
}

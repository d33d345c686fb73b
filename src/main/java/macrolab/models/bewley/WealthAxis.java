package macrolab.models.bewley;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;

/** The stretch of asset levels where households are, which all charts against wealth share. */
record WealthAxis(double low, double high) {
    static final Axis ASSETS = Axis.of("Assets", "goods");

    private static final double SHOWN = 0.995;
    private static final int POINTS = 120;

    static WealthAxis around(List<SteadyState> steadyStates) {
        double low = steadyStates.stream()
                .mapToDouble(steady -> steady.grid().bottom())
                .min()
                .orElseThrow();
        double high = steadyStates.stream()
                .mapToDouble(steady -> Math.max(
                        steady.population().wealth().quantile(SHOWN),
                        steady.grid().level(2)))
                .max()
                .orElseThrow();
        return new WealthAxis(low, high);
    }

    /** A function on a grid as a line, thinned to the points that a chart can show. */
    LineFigure.Line line(String name, Ink ink, AssetGrid grid, IntToDoubleFunction value) {
        int inside = (int)
                Arrays.stream(grid.levels()).filter(level -> level <= high).count();
        int last = Math.min(Math.max(inside, 1), grid.size() - 1);
        List<Integer> shown = IntStream.rangeClosed(0, POINTS)
                .map(k -> k * last / POINTS)
                .distinct()
                .boxed()
                .toList();
        return LineFigure.Line.of(
                name, ink, Numbers.from(shown, grid::level), Numbers.from(shown, value::applyAsDouble));
    }
}

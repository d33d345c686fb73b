package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.sets.GridOperator;
import macrolab.numerics.sets.ValueGrid;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;

/** What a {@link SetStudy} shows, as its sweeps go on. Widths and distances are in percent of the function solution. */
final class SetFindings<M> {
    /** Interpolation between the nodes can put the function solution this far outside in the end, and a little further on the way. */
    private static final double COARSE = 1.5;

    private static final double NEAR = 0.5;
    private static final int EARLIER_EVERY = 15;

    private final SetStudy.Problem<M> posed;
    private final GridOperator sets;
    private final OptionalDouble tube;
    /** For each side, its mean width at the start and after each sweep, and some earlier sets. */
    private final List<List<Double>> widths = List.of(new ArrayList<>(), new ArrayList<>());

    private final List<List<LineFigure.Band>> earlier = List.of(new ArrayList<>(), new ArrayList<>());
    private double furthestOutside;

    SetFindings(SetStudy.Problem<M> posed, GridOperator sets, OptionalDouble tube) {
        this.posed = posed;
        this.sets = sets;
        this.tube = tube;
        remember();
    }

    static double width(SetStudy.Problem<?> posed, GridOperator sets, int side) {
        return mean(posed, (z, i) -> sets.set(z, i).range(side).width() / posed.solution(z, i)[side]);
    }

    private static double mean(SetStudy.Problem<?> posed, Tables.Entry share) {
        return 100 * StatUtils.mean(Tables.flat(Tables.tabulate(posed.shocks(), posed.nodes(), share)));
    }

    private double outside() {
        return mean(
                posed,
                (z, i) -> IntStream.range(0, 2)
                        .mapToDouble(side -> {
                            Interval ratio = sets.set(z, i).range(side).times(1 / posed.solution(z, i)[side]);
                            return Math.max(0, Math.max(ratio.low() - 1, 1 - ratio.high()));
                        })
                        .max()
                        .orElseThrow());
    }

    private void remember() {
        furthestOutside = Math.max(furthestOutside, outside());
        for (int side = 0; side < 2; side++) {
            widths.get(side).add(width(posed, sets, side));
            if (sets.sweeps() % EARLIER_EVERY == 0 && sets.sweeps() <= 3 * EARLIER_EVERY) {
                earlier.get(side)
                        .add(band(side, sets.sweeps() == 0 ? "At the start" : "After " + sets.sweeps() + " sweeps"));
            }
        }
    }

    Findings afterSweep() {
        remember();
        return new Findings(
                Status.SOLVED,
                progress(),
                List.of(),
                Map.of(),
                List.of(Page.of("The set", figure(0), figure(1), history())));
    }

    Findings atTheEnd(boolean reached, Monitor monitor) {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("sweeps", (double) sets.sweeps());
        for (int side = 0; side < 2; side++) {
            values.put("width" + (side + 1), widths.get(side).get(sets.sweeps()));
            values.put("startingWidth" + (side + 1), widths.get(side).get(0));
        }
        values.put("tolerance", mean(posed, (z, i) -> sets.set(z, i).tolerance()));
        double outside = outside();
        values.put("outside", outside);
        values.put("furthestOutside", furthestOutside);
        List<String> warnings = new ArrayList<>();
        if (!reached) {
            warnings.add("The sweeps stopped short of the width asked for. A narrower tube may shrink further.");
        }
        if (sets.stuck() > 0) {
            warnings.add("No point could be continued at " + Format.plural((int) sets.stuck(), "state")
                    + ", which keep an earlier set. Use more nodes, or another tube.");
        }
        if (outside > COARSE) {
            warnings.add("The function solution lies far outside the set, so the nodes may be too few.");
        }
        if (furthestOutside > outside + NEAR) {
            warnings.add(
                    "The function solution lay " + percent(furthestOutside)
                            + " outside the set at one sweep, on average, so other equilibria may have been dropped too. Use more nodes, or a narrower tube.");
        }
        Panel moments;
        try {
            moments = moments(values, monitor);
        } catch (NotConvergedException e) {
            moments = Panel.empty("Moments", "The set cannot be simulated. " + e.getMessage());
        }
        String unproved =
                (outside > 0.005 ? " The function solution lies " + percent(outside) + " outside, on average." : "")
                        + " It is no proof: states are interpolated, continuations are sampled, and nothing outside the "
                        + (tube.isPresent() ? "tube" : "box") + " is tried.";
        return new Findings(
                Status.SOLVED,
                progress() + unproved,
                warnings,
                values,
                List.of(Page.of("The set", figure(0), figure(1), history(), moments)));
    }

    private String progress() {
        List<String> sides = IntStream.range(0, 2)
                .mapToObj(side -> percent(widths.get(side).get(sets.sweeps())) + " of "
                        + StringUtils.uncapitalize(posed.cut().sides().get(side).label()) + " (from "
                        + percent(widths.get(side).get(0)) + ")")
                .toList();
        return "From "
                + (tube.isPresent()
                        ? "a tube of " + Format.exact(tube.getAsDouble()) + "% around the function solution"
                        : "the whole box")
                + ", the mean width after " + Format.plural(sets.sweeps(), "sweep") + " is "
                + Format.series(sides, "and")
                + ".";
    }

    private static String percent(double percent) {
        return Format.significant(percent, percent < 100 ? 2 : 3) + "%";
    }

    private Panel moments(Map<String, Double> values, Monitor monitor) {
        M middle = posed.simulate(sets.tables(ValueGrid::middle), monitor);
        values.putAll(Gauge.values(posed.moments(), middle, any -> true));
        List<M> columns = List.of(
                posed.simulated(),
                middle,
                posed.simulate(sets.tables(set -> set.furthest(new double[] {-1, 0})), monitor),
                posed.simulate(sets.tables(set -> set.furthest(new double[] {1, 0})), monitor));
        Table.Builder table = Table.of(
                        "set-moments",
                        "Moments",
                        "With the same shocks. Each period takes the middle of its set, or the point where "
                                + StringUtils.uncapitalize(
                                        posed.cut().sides().get(0).label()) + " is lowest or highest.")
                .columns(List.of("Functions", "Middle", "Lowest", "Highest"));
        posed.moments()
                .forEach(gauge -> table.row(
                        Table.Level.ITEM,
                        gauge.measure().label(),
                        gauge.measure().decimals(),
                        columns,
                        column -> gauge.read().apply(column).orElse(Double.NaN)));
        return Panel.of(table.build());
    }

    private LineFigure.Band band(int side, String name) {
        SetStudy.Cut cut = posed.cut();
        List<Interval> ranges =
                cut.nodes().stream().map(i -> sets.set(0, i).range(side)).toList();
        return new LineFigure.Band(
                name,
                Ink.of(1),
                cut.places(),
                Numbers.from(ranges, Interval::low),
                Numbers.from(ranges, Interval::high));
    }

    private Panel figure(int side) {
        SetStudy.Cut cut = posed.cut();
        Axis y = cut.sides().get(side);
        LineFigure.Line solution = LineFigure.Line.of(
                "Function solution",
                Ink.of(2),
                cut.places(),
                Numbers.from(cut.nodes(), i -> posed.solution(0, i)[side]));
        List<LineFigure.Band> bands = Stream.concat(earlier.get(side).stream(), Stream.of(band(side, "Now")))
                .toList();
        return Panel.of(LineFigure.of("set-" + (side + 1), y.label(), cut.note(), cut.along(), y, List.of(solution))
                .withBands(bands));
    }

    private Panel history() {
        List<LineFigure.Line> lines = IntStream.range(0, 2)
                .mapToObj(side -> LineFigure.Line.of(
                        posed.cut().sides().get(side).label(),
                        Ink.of(side + 1),
                        Paths.counting(sets.sweeps() + 1),
                        Numbers.from(widths.get(side), width -> width)))
                .toList();
        return Panel.of(Chart.of("set-widths", "How it shrinks", "")
                .axes(Chart.whole("Sweeps", ""), Chart.logarithmic("Mean width", "%"))
                .lines(lines));
    }
}

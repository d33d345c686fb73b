package macrolab.experiment.preview;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Parameter;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.LineFigure;

/** The solved positions of one slider: which to solve next, and the charts that they give anywhere between. For one thread. */
public final class SliderPreview {
    /** The largest jump that may hide between two positions, as a share of a chart's height. */
    private static final double TOLERANCE = 0.01;

    private static final int FIRST_INTERVALS = 6;
    private static final int MOST_POSITIONS = 160;

    private final Parameter.SliderRange slider;
    private final List<String> ids;
    private final NavigableMap<Double, SolvedPosition> solved = new TreeMap<>();

    /** By the position on their left: the charts that can be shown between it and the next. */
    private final Map<Double, Map<String, Interpolation>> trusted = new HashMap<>();

    /** @param ids of the charts on show */
    public SliderPreview(Parameter.SliderRange slider, List<String> ids) {
        this.slider = slider;
        this.ids = List.copyOf(ids);
    }

    public void add(SolvedPosition position) {
        if (solved.size() < MOST_POSITIONS) {
            solved.put(position.at(), position);
            // An interpolation reaches three positions each way.
            Stream.concat(
                            outwards(solved.headMap(position.at(), false).descendingMap()).stream(),
                            outwards(solved.tailMap(position.at(), true)).stream())
                    .forEach(near -> trusted.remove(near.at()));
        }
    }

    public boolean has(double position) {
        return solved.containsKey(position);
    }

    public int size() {
        return solved.size();
    }

    /**
     * The charts that are within the tolerance at a position, by id.
     *
     * @param names of the cases there
     */
    public Map<String, Figure> at(double position, List<String> names) {
        Map<String, Figure> charts = new HashMap<>();
        Map.Entry<Double, SolvedPosition> left = solved.floorEntry(position);
        if (left != null && left.getKey() == position) {
            left.getValue()
                    .charts()
                    .forEach((id, chart) -> charts.put(id, left.getValue().renamed(chart, names)));
        } else if (left != null && solved.higherKey(position) != null) {
            trustedAfter(left.getKey())
                    .forEach((id, between) ->
                            charts.put(id, withoutFigures(left.getValue().renamed(between.at(position), names))));
        }
        return charts;
    }

    /**
     * First some evenly spaced positions, nearest to the hand first. Then the middles of the stretches where a chart cannot be
     * trusted, wide and near ones first. Empty when no more are needed.
     *
     * @param underWay those that are being solved
     */
    public OptionalDouble next(double hand, Set<Double> underWay) {
        if (solved.size() >= MOST_POSITIONS) {
            return OptionalDouble.empty();
        }
        double spacing = (slider.high() - slider.low()) / FIRST_INTERVALS;
        Optional<Double> even = IntStream.rangeClosed(0, FIRST_INTERVALS)
                .filter(k -> {
                    double place = slider.snap(slider.low() + k * spacing);
                    double nearEnough = k == 0 || k == FIRST_INTERVALS ? 0 : spacing / 3;
                    return !underWay.contains(place)
                            && solved.subMap(place - nearEnough, true, place + nearEnough, true)
                                    .isEmpty();
                })
                .mapToObj(k -> slider.snap(slider.low() + k * spacing))
                .min(Comparator.comparingDouble(place -> Math.abs(place - hand)));
        return even
                .or(() -> solved.headMap(solved.isEmpty() ? 0 : solved.lastKey(), false).keySet().stream()
                        .filter(left -> needsAnother(left, underWay))
                        .min(Comparator.comparingDouble(
                                left -> (Math.abs(middleAfter(left) - hand) + spacing) / (after(left) - left)))
                        .map(this::middleAfter))
                .stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /** The largest gap between a preview and the exact chart, as a share of that chart's height; empty if they differ in shape. */
    public static OptionalDouble gap(Figure preview, Figure exact) {
        ChartPoints points = new ChartPoints(preview);
        return points.read(exact).stream()
                .mapToDouble(truth -> {
                    double[] shown = points.read(preview).orElseThrow();
                    return IntStream.range(0, truth.length)
                            .mapToDouble(i -> Math.abs(shown[i] - truth[i]) / ChartPoints.height(exact))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0);
                })
                .findFirst();
    }

    private boolean needsAnother(double left, Set<Double> underWay) {
        double right = after(left);
        double middle = middleAfter(left);
        if (middle <= Math.max(left, slider.low())
                || middle >= Math.min(right, slider.high())
                || underWay.stream().anyMatch(place -> left < place && place < right)) {
            return false;
        }
        Set<String> drawn = new HashSet<>();
        solved.subMap(left, true, right, true)
                .values()
                .forEach(end -> drawn.addAll(end.charts().keySet()));
        // Charts that have needed half of the slider's positions are rough, and a rough one can pass the test by
        // chance.
        boolean rough = 2 * solved.size() > (slider.high() - slider.low()) / slider.step();
        return (rough && !drawn.isEmpty()) || !trustedAfter(left).keySet().containsAll(drawn);
    }

    private double after(double left) {
        return requireNonNull(solved.higherKey(left));
    }

    private double middleAfter(double left) {
        return slider.snap((left + after(left)) / 2);
    }

    private Map<String, Interpolation> trustedAfter(double left) {
        return trusted.computeIfAbsent(left, any -> {
            List<SolvedPosition> below = outwards(solved.headMap(left, true).descendingMap());
            List<SolvedPosition> above = outwards(solved.tailMap(left, false));
            Map<String, Interpolation> charts = new HashMap<>();
            ids.forEach(id -> Interpolation.of(id, below, above)
                    .filter(between -> !(between.error() > TOLERANCE))
                    .ifPresent(between -> charts.put(id, between)));
            return charts;
        });
    }

    private static List<SolvedPosition> outwards(Map<Double, SolvedPosition> side) {
        return side.values().stream().limit(3).toList();
    }

    /** A figure in a name, as in "Baseline (Gini 0.41)", is a neighbour's. */
    private static Figure withoutFigures(Figure chart) {
        return chart instanceof LineFigure lines
                ? lines.withLines(lines.lines().stream()
                        .map(line -> line.named(line.name().replaceFirst(" \\(\\D+\\d*\\.\\d+\\)$", "")))
                        .toList())
                : chart;
    }
}

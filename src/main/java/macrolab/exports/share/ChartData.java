package macrolab.exports.share;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import macrolab.charts.Extent;
import macrolab.charts.Frame;
import macrolab.charts.Look;
import macrolab.charts.Palette;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Glossary;
import macrolab.exports.FileFormat;

/** Exhibits as the plain maps that the page's script draws. A series that many points share is kept once. */
final class ChartData {
    private static final int DIGITS = 5;

    /** Enough for a quarter of a calendar year, or neighbouring points of a fine grid. */
    private static final int PLACE_DIGITS = 7;

    private final Map<List<?>, Integer> series = new LinkedHashMap<>();

    /** Each list of numbers, at the place by which charts refer to it. */
    List<List<?>> series() {
        return List.copyOf(series.keySet());
    }

    Map<String, Object> of(Exhibit exhibit) {
        Map<String, Object> chart = new TreeMap<>(Map.of(
                "title",
                exhibit.title(),
                "note",
                exhibit instanceof Notice ? Advice.removedFromNote(exhibit.note()) : exhibit.note(),
                "terms",
                Glossary.in(exhibit).stream().map(Glossary.Term::name).toList()));
        if (exhibit instanceof LineFigure figure) {
            chart.put("lines", figure.lines().stream().map(this::line).toList());
            chart.put(
                    "edges",
                    figure.curves().stream()
                            .skip(figure.lines().size())
                            .map(this::line)
                            .toList());
            chart.put("bandKeys", figure.bandKeys().stream().map(ChartData::key).toList());
            chart.put("shading", figure.shading());
        } else if (exhibit instanceof BarFigure figure) {
            chart.put("categories", figure.categories());
            chart.put("captions", figure.captions());
            chart.put("bars", figure.series().stream().map(this::bars).toList());
        } else if (!(exhibit instanceof Notice)) {
            Table table = FileFormat.data(exhibit);
            List<List<String>> rows = new ArrayList<>(List.of(table.header()));
            table.rows()
                    .forEach(row ->
                            rows.add(row.cells().stream().map(Table.Cell::shown).toList()));
            chart.put("rows", rows);
        }
        if (exhibit instanceof Figure figure) {
            Frame frame = Frame.around(figure);
            chart.put("x", axis(figure.x(), frame.x()));
            chart.put("y", axis(figure.y(), frame.y()));
        }
        return chart;
    }

    private Map<String, Object> bars(BarFigure.Bars bars) {
        return new TreeMap<>(
                Map.of("name", bars.name(), "colour", colour(bars.ink()), "y", pooled(bars.values(), DIGITS)));
    }

    private static Map<String, Object> key(LineFigure.BandKey key) {
        return new TreeMap<>(Map.of("name", key.name(), "colour", colour(key.ink()), "layers", key.layers()));
    }

    /** Every point is kept: leaving some out would drop a histogram's peak, or a year of a path. */
    private Map<String, Object> line(LineFigure.Line line) {
        return new TreeMap<>(Map.of(
                "name",
                line.name(),
                "colour",
                colour(line.ink()),
                "dash",
                line.style() == LineFigure.Style.GUIDE ? List.of() : Look.dashes(line.ink()),
                "style",
                line.style(),
                "x",
                pooled(line.x(), PLACE_DIGITS),
                "y",
                pooled(line.y(), DIGITS)));
    }

    private static Map<String, Object> axis(Axis axis, Extent extent) {
        return new TreeMap<>(Map.of(
                "title",
                axis.title(),
                "log",
                axis.scale() == Axis.Scale.LOGARITHMIC,
                "low",
                extent.low(),
                "high",
                extent.high()));
    }

    private static String colour(Ink ink) {
        return "#" + Palette.LIGHT.hex(ink);
    }

    /** A gap is null. */
    private int pooled(Numbers numbers, int digits) {
        List<?> rounded = numbers.stream()
                .mapToObj(number -> Double.isFinite(number)
                        ? new BigDecimal(number, new MathContext(digits)).stripTrailingZeros()
                        : null)
                .toList();
        return series.computeIfAbsent(rounded, any -> series.size());
    }
}

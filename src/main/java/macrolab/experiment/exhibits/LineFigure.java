package macrolab.experiment.exhibits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Curves against one horizontal axis.
 *
 * @param bands ranges drawn behind the lines; those that share a name are the parts of one
 * @param shading stretches of the horizontal axis to shade, such as recessions
 */
public record LineFigure(
        String id, String title, String note, Axis x, Axis y, List<Line> lines, List<Band> bands, List<Span> shading)
        implements Figure {

    /** How the points of a line are joined. */
    public enum Style {
        LINE,
        /** Each value holds until the next point. */
        STEPS,
        /** Adjoining bins centred on evenly spaced points, outlined and tinted. */
        HISTOGRAM,
        /** A line with each point marked. */
        POINTS,
        /** Marked points alone. */
        MARKS,
        /** A thin line to read the others against. */
        GUIDE,
        /** Many small points alone. */
        DOTS;

        public boolean marked() {
            return this == POINTS || !joined();
        }

        public boolean joined() {
            return this != MARKS && this != DOTS;
        }
    }

    /**
     * One curve, drawn in the order of its points.
     *
     * @param households what a histogram was binned from, if it can be binned again
     */
    public record Line(String name, Ink ink, Style style, Numbers x, Numbers y, Optional<Distribution> households) {
        public Line(String name, Ink ink, Style style, Numbers x, Numbers y) {
            this(name, ink, style, x, y, Optional.empty());
        }

        public Line {
            if (x.size() != y.size()) {
                throw new IllegalArgumentException(name + " has " + x.size() + " x and " + y.size() + " y values");
            }
        }

        /** Whether x falls anywhere, as in a phase diagram. */
        public boolean turnsBack() {
            return IntStream.range(1, x.size()).anyMatch(i -> x.get(i) < x.get(i - 1));
        }

        public Line inked(Ink newInk) {
            return new Line(name, newInk, style, x, y, households);
        }

        public Line named(String newName) {
            return new Line(newName, ink, style, x, y, households);
        }

        private Line scaled(double across, double up) {
            return new Line(name, ink, style, x.times(across), y.times(up), households.map(held -> held.times(across)));
        }

        public static Line of(String name, Ink ink, Numbers x, Numbers y) {
            return new Line(name, ink, Style.LINE, x, y);
        }
    }

    /** The range between two curves. */
    public record Band(String name, Ink ink, Numbers x, Numbers low, Numbers high) {}

    /** A band in the legend. It lies on those of its ink before it, and looks as dark as they are together. */
    public record BandKey(String name, Ink ink, int layers) {
        public double opacity(double ofOneLayer) {
            return 1 - Math.pow(1 - ofOneLayer, layers);
        }
    }

    /** A stretch of the horizontal axis. */
    public record Span(String name, double from, double to) {}

    public LineFigure {
        lines = List.copyOf(lines);
        bands = List.copyOf(bands);
        shading = List.copyOf(shading);
    }

    public static LineFigure of(String id, String title, String note, Axis x, Axis y, List<Line> lines) {
        return new LineFigure(id, title, note, x, y, lines, List.of(), List.of());
    }

    public LineFigure withLines(List<Line> newLines) {
        return new LineFigure(id, title, note, x, y, newLines, bands, shading);
    }

    /** With every x and every y multiplied, for other units. */
    public LineFigure scaled(double across, double up) {
        return withLines(lines.stream().map(line -> line.scaled(across, up)).toList())
                .withBands(bands.stream()
                        .map(band -> new Band(
                                band.name(),
                                band.ink(),
                                band.x().times(across),
                                band.low().times(up),
                                band.high().times(up)))
                        .toList())
                .withShading(shading.stream()
                        .map(span -> new Span(span.name(), across * span.from(), across * span.to()))
                        .toList());
    }

    public LineFigure withBands(List<Band> newBands) {
        return new LineFigure(id, title, note, x, y, lines, newBands, shading);
    }

    public LineFigure withShading(List<Span> newShading) {
        return new LineFigure(id, title, note, x, y, lines, bands, newShading);
    }

    public List<BandKey> bandKeys() {
        Map<String, BandKey> keys = new LinkedHashMap<>();
        for (Band band : bands) {
            int under = (int) keys.values().stream()
                    .filter(key -> key.ink().equals(band.ink()))
                    .count();
            keys.putIfAbsent(band.name(), new BandKey(band.name(), band.ink(), under + 1));
        }
        return List.copyOf(keys.values());
    }

    /** The lines, and the edges of the bands as lines. */
    public List<Line> curves() {
        List<Line> curves = new ArrayList<>(lines);
        Map<String, Integer> parts = new HashMap<>();
        for (Band band : bands) {
            int part = parts.merge(band.name(), 1, Integer::sum);
            String name = band.name() + (part > 1 ? ", part " + part : "");
            curves.add(Line.of(name + ", low", band.ink(), band.x(), band.low()));
            curves.add(Line.of(name + ", high", band.ink(), band.x(), band.high()));
        }
        return curves;
    }

    /** A row for each x of any curve, and a column for each curve. If a curve turns back, a row for each point. */
    @Override
    public Table data() {
        List<Line> curves = curves();
        if (curves.stream().anyMatch(Line::turnsBack)) {
            return points(curves);
        }
        Map<Double, List<Table.Cell>> rows = new TreeMap<>();
        for (int column = 0; column < curves.size(); column++) {
            Line curve = curves.get(column);
            for (int i = 0; i < curve.x().size(); i++) {
                rows.computeIfAbsent(
                                curve.x().get(i) + 0.0,
                                at -> new ArrayList<>(Collections.nCopies(curves.size(), Table.BLANK)))
                        .set(column, Table.exact(curve.y().get(i)));
            }
        }
        Table.Builder table = Table.of(id, title, note)
                .corner(x.title())
                .columns(curves.stream()
                        .map(curve -> curve.name() + ": " + y.title())
                        .toList());
        rows.forEach((at, cells) -> table.row(Table.Level.ITEM, Table.exact(at), cells));
        return table.build();
    }

    private Table points(List<Line> curves) {
        Table.Builder table = Table.of(id, title, note).corner("Curve").columns(List.of(x.title(), y.title()));
        for (Line curve : curves) {
            for (int i = 0; i < curve.x().size(); i++) {
                table.row(
                        Table.Level.ITEM,
                        curve.name(),
                        List.of(
                                Table.exact(curve.x().get(i)),
                                Table.exact(curve.y().get(i))));
            }
        }
        return table.build();
    }

    @Override
    public LineFigure labelled(String newTitle, Axis newX, Axis newY) {
        return new LineFigure(id, newTitle, note, newX, newY, lines, bands, shading);
    }

    @Override
    public LineFigure noted(String newNote) {
        return new LineFigure(id, title, newNote, x, y, lines, bands, shading);
    }
}

package macrolab.charts;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.labels.LabelText;

/** A drawing as a pgfplots picture, which takes the fonts of the paper it is brought into with \input. */
public final class Pgfplots {
    private final Drawing drawing;
    private final UnaryOperator<String> escape;
    private final Palette palette;
    private final List<String> options = new ArrayList<>();
    private final List<String> body = new ArrayList<>();
    /** Each entry's name, and the style of its image. */
    private final Map<String, String> legend = new LinkedHashMap<>();

    /** Present for a panel of a plate. */
    private final Optional<String> heading;

    private final boolean ownLegend;

    Pgfplots(Drawing drawing, UnaryOperator<String> escape, Optional<String> heading, boolean ownLegend) {
        this.ownLegend = ownLegend;
        this.drawing = drawing;
        this.escape = escape;
        this.heading = heading;
        palette = drawing.look().palette();
        axes();
        if (drawing.figure() instanceof BarFigure bars) {
            bars(bars);
        } else if (drawing.figure() instanceof HeatMap map) {
            tiles(map);
        } else {
            lines((LineFigure) drawing.figure());
        }
        options.add("legend columns=" + legendColumns(legend.keySet(), drawing.width(), drawing.look()));
    }

    /** The escape makes any text safe for LaTeX. */
    public static String of(Drawing drawing, UnaryOperator<String> escape) {
        return new Pgfplots(drawing, escape, Optional.empty(), true).text();
    }

    /** A plate, as a group plot. */
    public static String of(Plate plate, UnaryOperator<String> escape) {
        return GroupPlot.of(plate, escape);
    }

    Map<String, String> legend() {
        return legend;
    }

    /** In type sizes, what its legend and its categories' names take beyond one line of tick labels. */
    double depth() {
        double rows =
                Math.ceil((double) legend.size() / legendColumns(legend.keySet(), drawing.width(), drawing.look()));
        return (ownLegend ? 1.45 * rows : 0) + (drawing.figure() instanceof BarFigure ? 1.2 : 0);
    }

    /** The options of its axis in brackets, and its plots. */
    String plots() {
        return "[\n  " + String.join(",\n  ", options) + "\n]\n" + String.join("\n", body);
    }

    static int legendColumns(Collection<String> names, double width, Look look) {
        return (int) Math.max(1, width / look.em(0.5 * longest(names.stream(), 1) + 4));
    }

    static String note(String escaped, double width, Look look) {
        return !look.captioned() || escaped.isEmpty()
                ? ""
                : "\\node[anchor=north west, inner xsep=0pt, align=flush left, text width=" + points(width - look.em(2))
                        + "] at (current bounding box.south west) {" + escaped + "};\n";
    }

    private String text() {
        Look look = drawing.look();

        return "% Needs \\usepackage{pgfplots}, version 1.16 or later.\n" + "\\begin{tikzpicture}["
                + font(look.typeSize()) + "]\n" + "\\pgfplotsset{compat=1.16}\n\\begin{axis}" + plots()
                + "\n\\end{axis}\n" + note(escape.apply(drawing.figure().note()), drawing.width(), look)
                + "\\end{tikzpicture}\n";
    }

    private void axes() {
        Figure figure = drawing.figure();
        Look look = drawing.look();
        List<String> rows = figure instanceof HeatMap map ? map.rowLabels() : List.of();
        double plotWidth = drawing.width()
                - look.em((figure instanceof HeatMap ? 12 : margin()) + 0.45 * longest(rows.stream(), 0));
        options.add("scale only axis, width=" + points(plotWidth) + ", height="
                + points(drawing.height()
                        - look.em(heading.isPresent() ? GroupPlot.BETWEEN_ROWS : look.captioned() ? 9.5 : 6.5)));
        axis("x", figure.x(), drawing.frame().x());
        axis("y", figure.y(), drawing.frame().y());
        if (!rows.isEmpty()) {
            options.add(
                    "xtick distance=1, ytick={0,...," + (rows.size() - 1) + "}, yticklabels={" + labels(rows) + "}");
        }
        options.add("xlabel={" + escape.apply(figure.x().title()) + "}");
        Optional<String> title = heading.or(() -> Optional.of(figure.title()).filter(any -> look.captioned()))
                .map(escape);
        String bold = title.map(text -> "\\textbf{" + text + "}\\\\").orElse("");
        String quantity = "{" + escape.apply(figure.y().title()) + "}";
        options.add(
                look.journal()
                        ? "title={" + title.orElse("") + "}, ylabel=" + quantity
                                + ", ylabel style={align=center, text width=" + points(drawing.height() - look.em(4))
                                + "}"
                        : "title={" + bold + quantity + "}");
        options.add(
                "title style={at={(0,1)}, anchor=south west, inner xsep=0pt, yshift=-4pt, align=flush left, text width="
                        + points(plotWidth) + "}");
        options.add(
                look.journal()
                        ? "tick align=outside, tick pos=left, tick style={black}"
                        : "axis x line*=bottom, axis y line*=left, y axis line style={draw=none}, ytick style={draw=none}, tick align=outside");
        options.add("scaled ticks=false, unbounded coords=jump, /pgf/number format/1000 sep={}");
        options.add(figure instanceof HeatMap || look.journal() ? "axis on top" : "ymajorgrids, grid style={black!10}");
        options.add("legend cell align=left, legend style={at={(xticklabel cs:0.5)}, anchor=north, yshift=-"
                + points(look.em(1.7))
                + ", draw=none, fill=none, /tikz/every even column/.append style={column sep=0.8em}"
                + ", /tikz/every odd column/.append style={column sep=0.25em}}");
    }

    /** Beside the plot, in type sizes. */
    private double margin() {
        return GroupPlot.betweenColumns(drawing.look());
    }

    private String labels(List<String> texts) {
        return texts.stream().map(text -> "{" + escape.apply(text) + "}").collect(joining(","));
    }

    private void axis(String name, Axis axis, Extent extent) {
        options.add(name + "min=" + number(extent.low()) + ", " + name + "max=" + number(extent.high()));
        if (axis.scale() == Axis.Scale.LOGARITHMIC) {
            options.add(name + "mode=log"
                    + (extent.low() > 1e-4 && extent.high() < 1e5 ? ", log ticks with fixed point" : ""));
        } else if (!(name.equals("x") && drawing.figure() instanceof BarFigure)) {
            options.add(ticks(name, axis, extent));
        }
    }

    private String ticks(String name, Axis axis, Extent extent) {
        double step =
                Axes.step(extent.low(), extent.high(), heading.isPresent() ? 5 : 7, axis.scale() == Axis.Scale.WHOLE);
        return name + "tick distance=" + number(step) + ", " + name
                + "ticklabel style={/pgf/number format/.cd, fixed, fixed zerofill, precision=" + Axes.decimals(step)
                + "}";
    }

    private void lines(LineFigure figure) {
        Extent y = drawing.frame().y();
        String shade = fill(Ink.BASELINE, LinePlot.SHADING_OPACITY) + ", draw=none";
        figure.shading().forEach(span -> body.add(box(shade, span.from(), y.low(), span.to(), y.high())));
        if (LinePlot.crossesZero(drawing.frame())) {
            zeroLine();
        }
        for (LineFigure.Band band : figure.bands()) {
            Polyline.around(band).forEach(outline -> area(outline, band.ink(), LinePlot.BAND_OPACITY));
        }
        for (LineFigure.Line line : figure.lines()) {
            Polyline corners = Polyline.of(line);
            Ink ink = LinePlot.inkOf(line, figure);
            if (LinePlot.tinted(line, drawing.look())) {
                area(corners.downToZero(), ink, LinePlot.AREA_OPACITY);
            }
            plot(stroke(line.style(), ink), corners, line.name());
        }
        figure.bandKeys()
                .forEach(band ->
                        key("draw=none, " + fill(band.ink(), band.opacity(LinePlot.BAND_OPACITY)), band.name()));
        figure.shading().stream().map(LineFigure.Span::name).distinct().forEach(name -> key(shade, name));
    }

    private String stroke(LineFigure.Style style, Ink ink) {
        double width = drawing.look().em(style == LineFigure.Style.GUIDE ? 0.05 : 0.13);
        List<Double> dashes = style == LineFigure.Style.GUIDE ? List.of() : Look.dashes(ink);
        String pattern = IntStream.range(0, dashes.size())
                .mapToObj(i -> (i % 2 == 0 ? "on " : "off ") + points(dashes.get(i) * width))
                .collect(joining(" "));
        return "color=" + colour(palette.of(ink)) + ", line width=" + points(width) + ", line join=round"
                + (pattern.isEmpty() ? "" : ", dash pattern=" + pattern)
                + (style.marked()
                        ? ", mark=*, mark options={solid}, mark size=" + points(width * markSize(style))
                        : ", no marks")
                + (style.joined() ? "" : ", only marks")
                + (style == LineFigure.Style.DOTS ? ", legend image post style={mark size=" + points(width) + "}" : "");
    }

    /** In line widths. */
    private static double markSize(LineFigure.Style style) {
        return switch (style) {
            case MARKS -> 2.2;
            case DOTS -> 0.2;
            default -> 1.1;
        };
    }

    private void bars(BarFigure figure) {
        int count = figure.categories().size();
        double slot = (drawing.width() - drawing.look().em(margin())) / count;
        options.add("xtick={"
                + IntStream.range(0, count).mapToObj(Integer::toString).collect(joining(","))
                + "}, xtick style={draw=none}");
        options.add("xticklabels={"
                + figure.captions().stream()
                        .map(caption -> caption.lines()
                                .map(line -> labels(List.of(line)))
                                .collect(joining("\\\\", "{", "}")))
                        .collect(joining(","))
                + "}");
        options.add("xticklabel style={align=center, inner xsep=0pt, text width=" + points(slot) + ", "
                + font(typeSizeToFit(figure.categories(), slot)) + "}");
        double width = 0.72 / figure.series().size();
        for (int series = 0; series < figure.series().size(); series++) {
            BarFigure.Bars bars = figure.series().get(series);
            String fill = (palette == Palette.BLACK_AND_WHITE ? "draw=black" : "draw=none") + ", fill="
                    + colour(BarPlot.fill(bars.ink(), palette));
            double shift = (series + 0.5) * width - 0.36;
            Polyline tops = new Polyline(Numbers.tabulate(count, i -> i + shift), bars.values());
            plot(
                    "ybar, area legend, bar width=" + points(0.95 * width * slot) + ", " + fill,
                    tops,
                    figure.series().size() > 1 ? bars.name() : "");
        }
        zeroLine();
    }

    private void zeroLine() {
        Extent x = drawing.frame().x();
        body.add("\\draw[thin] (axis cs:" + number(x.low()) + ",0) -- (axis cs:" + number(x.high()) + ",0);");
    }

    /** Smaller, within reason, if the longest word would run into its neighbour. */
    private double typeSizeToFit(List<String> labels, double room) {
        int letters = longest(labels.stream().flatMap(label -> Arrays.stream(label.split(" "))), 1);
        double usual = drawing.look().typeSize();
        return Math.max(
                Math.ceil(BarPlot.SMALLEST_LABEL_SCALE * usual), Math.min(usual, Math.floor(room / (0.6 * letters))));
    }

    private void tiles(HeatMap map) {
        ColourScale scale = ColourScale.of(map, palette);
        Extent values = scale.extent();
        double halfWidth = map.spacing(HeatMap.Tile::x) / 2;
        double halfHeight = map.spacing(HeatMap.Tile::y) / 2;
        for (HeatMap.Tile tile : map.tiles()) {
            if (Double.isFinite(tile.value())) {
                String style = "color=" + colour(scale.getPaint(tile.value())) + ", fill, draw, line width=0.2pt";
                double x = tile.x();
                double y = tile.y();
                body.add(box(style, x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight));
            }
        }
        map.tiles().stream()
                .filter(tile -> !map.written(tile).isEmpty())
                .forEach(tile -> body.add("\\node[font=\\scriptsize, color="
                        + colour(ColourScale.legibleOn(scale.getPaint(tile.value()))) + "] at (axis cs:"
                        + number(tile.x()) + "," + number(tile.y()) + ") {$" + map.written(tile) + "$};"));
        String colours = IntStream.rangeClosed(0, 64)
                .mapToObj(i -> scale.getPaint(values.low() + i / 64.0 * values.length()))
                .map(colour -> "rgb255=(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")")
                .collect(joining(" "));
        options.add("colormap={macrolab}{" + colours + "}");
        options.add("colorbar, point meta min=" + number(values.low()) + ", point meta max=" + number(values.high()));
        options.add("colorbar style={width=0.8em, title={}, scaled ticks=false, " + ticks("y", map.colour(), values)
                + ", ylabel={" + escape.apply(map.colour().title()) + "}}");
        map.tiles().stream()
                .filter(tile -> !tile.failure().isEmpty())
                .collect(Collectors.groupingBy(HeatMap.Tile::failure, TreeMap::new, Collectors.toList()))
                .forEach((failure, tiles) -> plot(
                        "only marks, color=black!60, mark=" + (legend.isEmpty() ? "x" : "+"),
                        Polyline.through(tiles),
                        failure));
        for (HeatMap.Mark mark : map.marks()) {
            String shape = mark.ink().equals(Ink.BASELINE) ? "*" : "diamond*";
            plot("only marks, mark size=3pt, mark options={fill=white}, mark=" + shape, Polyline.at(mark), mark.name());
        }
    }

    private void area(Polyline outline, Ink ink, double opacity) {
        body.add("\\addplot[forget plot, draw=none, no marks, " + fill(ink, opacity) + "] " + coordinates(outline)
                + " -- cycle;");
    }

    private String fill(Ink ink, double opacity) {
        return "fill=" + colour(palette.of(ink)) + ", fill opacity=" + number(opacity);
    }

    /** pgfplots drops a plot without points, and would give its name to the next. */
    private void plot(String style, Polyline points, String name) {
        if (points.y().stream().anyMatch(Double::isFinite)) {
            body.add("\\addplot[" + style + (name.isEmpty() ? ", forget plot" : "") + "] " + coordinates(points) + ";");
            entry(name, style.replaceFirst("^ybar, ", ""));
        }
    }

    private void key(String style, String name) {
        if (ownLegend) {
            body.add("\\addlegendimage{area legend, " + style + "}");
        }
        entry(name, "area legend, " + style);
    }

    private void entry(String name, String style) {
        if (!name.isEmpty()) {
            legend.put(LabelText.brief(name), style);
        }
        if (!name.isEmpty() && ownLegend) {
            body.add("\\addlegendentry{{" + escape.apply(LabelText.brief(name)) + "}}");
        }
    }

    /** TeX's lengths overflow at a few metres, so a point far outside a narrowed axis is brought nearer. */
    private String coordinates(Polyline points) {
        return IntStream.range(0, points.x().size())
                .mapToObj(i -> (i % 6 == 0 ? "\n  (" : " (")
                        + place(points.x().get(i), points.y().get(i)) + ")")
                .collect(joining("", "coordinates {", "\n}"));
    }

    private String box(String style, double left, double bottom, double right, double top) {
        return "\\path[" + style + "] (axis cs:" + place(left, bottom) + ") rectangle (axis cs:" + place(right, top)
                + ");";
    }

    private String place(double x, double y) {
        Frame frame = drawing.frame();
        Figure figure = drawing.figure();
        return near(x, frame.x(), figure.x()) + "," + near(y, frame.y(), figure.y());
    }

    private static String near(double value, Extent extent, Axis axis) {
        return Double.isFinite(value)
                ? number(Math.max(extent.at(-3, axis), Math.min(extent.at(4, axis), value)))
                : "nan";
    }

    private static int longest(Stream<String> texts, int ifNone) {
        return texts.mapToInt(String::length).max().orElse(ifNone);
    }

    private static String colour(Color colour) {
        return "{rgb,255:red," + colour.getRed() + ";green," + colour.getGreen() + ";blue," + colour.getBlue() + "}";
    }

    static String font(double size) {
        return "font=\\fontsize{" + number(size) + "}{" + number(1.2 * size) + "}\\selectfont";
    }

    static String points(double length) {
        return Format.fixed(length, 2) + "pt";
    }

    private static String number(double value) {
        return Format.significant(value, 7);
    }
}

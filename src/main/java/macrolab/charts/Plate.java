package macrolab.charts;

import static java.util.Objects.requireNonNull;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.LineFigure;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;

/**
 * Drawings in a grid, lettered (a), (b) and so on, over one legend. It has the style's width, and the height that its
 * rows need.
 */
public record Plate(String title, String note, int columns, List<Drawing> panels) {
    /** A panel's height over its width, unless that leaves too little for its type. */
    private static final double SHAPE = 0.8;

    private static final double FEWEST_EMS = 13;
    private static final double LOWEST_EMS = 18;

    /** With the user's labels and axis ranges for each figure. */
    public static Plate of(Composition composition, List<Exhibit> exhibits, String note, ExportStyle style) {
        int columns = Math.min(composition.columns(), composition.figures().size());
        double width = style.widthInPoints() / columns;
        if (width < FEWEST_EMS * style.typeSize()) {
            throw new BadInputException(Format.plural(columns, "column")
                    + " leave no room for charts at this width and type size; use fewer, or smaller type.");
        }
        double height = Math.max(LOWEST_EMS * style.typeSize(), Math.min(SHAPE * width, 0.8 * style.heightInPoints()));
        List<Drawing> panels = SharedLegend.unambiguous(composition.among(exhibits)).stream()
                .map(figure -> Drawing.of(figure, style))
                .map(whole -> new Drawing(whole.figure(), whole.look(), whole.frame(), width, height))
                .toList();
        return new Plate(composition.title(), note, columns, panels);
    }

    public double width() {
        return columns * panels.get(0).width();
    }

    public double height() {
        return canvas().height();
    }

    Look look() {
        return panels.get(0).look();
    }

    int rows() {
        return (panels.size() + columns - 1) / columns;
    }

    String heading(int panel) {
        return "(" + Composition.letter(panel) + ") "
                + panels.get(panel).figure().title();
    }

    Canvas canvas() {
        Look look = look();
        List<JFreeChart> charts =
                IntStream.range(0, panels.size()).mapToObj(this::chart).toList();
        List<Title> above = look.captioned() && !title.isEmpty() ? List.of(Charts.heading(title, look)) : List.of();
        List<Title> below = new ArrayList<>(List.of(Charts.legend(shared(charts), look)));
        if (look.captioned() && !note.isEmpty()) {
            below.add(Charts.note(note, look));
        }
        Graphics2D measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        measuring.addRenderingHints(charts.get(0).getRenderingHints());
        IdentityHashMap<Title, Double> heights = new IdentityHashMap<>();
        Stream.concat(above.stream(), below.stream())
                .forEach(text ->
                        heights.put(text, text.arrange(measuring, within()).getHeight() + look.em(0.3)));
        double panelWidth = panels.get(0).width();
        double panelHeight = panels.get(0).height();
        double top = above.stream().mapToDouble(heights::get).sum();
        double height = rows() * panelHeight
                + heights.values().stream().mapToDouble(each -> each).sum();
        return new Canvas(title, look, width(), height, graphics -> {
            graphics.addRenderingHints(charts.get(0).getRenderingHints());
            graphics.setPaint(look.palette().background());
            graphics.fill(new Rectangle2D.Double(0, 0, width(), height));
            for (int i = 0; i < charts.size(); i++) {
                double left = i % columns * panelWidth;
                double down = top + Math.floorDiv(i, columns) * panelHeight;
                charts.get(i).draw(graphics, new Rectangle2D.Double(left, down, panelWidth, panelHeight));
            }
            above.forEach(text -> draw(text, 0, graphics));
            double y = top + rows() * panelHeight;
            for (Title text : below) {
                draw(text, y, graphics);
                y += requireNonNull(heights.get(text));
            }
        });
    }

    private RectangleConstraint within() {
        return new RectangleConstraint(
                new org.jfree.data.Range(0, width() - look().em(0.4)), new org.jfree.data.Range(0, 1e4));
    }

    private void draw(Title text, double y, Graphics2D graphics) {
        Size2D size = text.arrange(graphics, within());
        double x = text instanceof LegendTitle ? (width() - size.getWidth()) / 2 : look().em(0.2);
        text.draw(graphics, new Rectangle2D.Double(x, y, size.getWidth(), size.getHeight()));
    }

    /** Every panel keeps the same room for its upright axis, so that the frames line up. */
    private JFreeChart chart(int panel) {
        Drawing drawing = panels.get(panel);
        JFreeChart chart = Charts.bare(drawing.figure(), look(), drawing.frame(), heading(panel));
        Charts.addKey(chart, drawing.figure(), look());
        chart.setPadding(new RectangleInsets(look().em(0.7), look().em(0.2), look().em(0.2), look().em(0.2)));
        AxisSpace room = new AxisSpace();
        room.setLeft(look().em(look().journal() ? 4.9 : 3.6));
        if (chart.getPlot() instanceof CategoryPlot bars) {
            bars.setFixedRangeAxisSpace(room);
        } else if (drawing.figure() instanceof LineFigure) {
            chart.getXYPlot().setFixedRangeAxisSpace(room);
        }
        return chart;
    }

    /** One entry for each name and mark. */
    private static LegendItemCollection shared(List<JFreeChart> charts) {
        LegendItemCollection shared = new LegendItemCollection();
        Set<List<?>> seen = new HashSet<>();
        for (JFreeChart chart : charts) {
            LegendItemCollection own = chart.getPlot().getLegendItems();
            IntStream.range(0, own.getItemCount())
                    .mapToObj(own::get)
                    .filter(item -> seen.add(
                            List.of(item.getLabel(), item.isLineVisible() ? item.getLinePaint() : item.getFillPaint())))
                    .forEach(shared::add);
        }
        return shared;
    }
}

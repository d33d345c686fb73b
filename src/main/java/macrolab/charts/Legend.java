package macrolab.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.labels.LabelText;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;

/** A legend's entries, in centred rows. */
final class Legend {
    /** In type sizes: between a mark and its name, between entries, and above each row. */
    private static final double AFTER_MARK = 0.35;

    private static final double BETWEEN = 1.2;
    private static final double ABOVE = 0.25;

    private record Entry(LegendItem item, Lettering name) {
        Rectangle2D mark() {
            return (item.isLineVisible() ? item.getLine() : item.getShape()).getBounds2D();
        }
    }

    private final Look look;
    private final List<List<Entry>> rows = new ArrayList<>();

    Legend(List<LegendItem> items, Look look, double room) {
        this.look = look;
        for (LegendItem item : items) {
            Entry entry = new Entry(item, Lettering.of(item.getLabel(), look.type(), room - look.em(3)));
            if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + look.em(BETWEEN) + width(List.of(entry)) > room) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(entry);
        }
    }

    /** The entries of a plot that have a name. */
    static List<LegendItem> of(Plot plot) {
        LegendItemCollection items = plot.getLegendItems();
        return IntStream.range(0, items.getItemCount())
                .mapToObj(items::get)
                .filter(item -> !item.getLabel().isEmpty())
                .toList();
    }

    static LegendItem line(String name, Paint paint, BasicStroke stroke, Look look) {
        double half = look.em(1.1);
        return new LegendItem(
                LabelText.brief(name), null, null, null, new Line2D.Double(-half, 0, half, 0), stroke, paint);
    }

    static LegendItem box(String name, Paint paint, Look look) {
        double side = look.em(0.8);
        LegendItem box = new LegendItem(
                LabelText.brief(name),
                null,
                null,
                null,
                new Rectangle2D.Double(-side / 2, -side / 2, side, side),
                paint);
        return look.palette() == Palette.BLACK_AND_WHITE
                ? new LegendItem(box.getLabel(), null, null, null, box.getShape(), paint, look.hairline(), Color.BLACK)
                : box;
    }

    static LegendItem dot(String name, Paint paint, Look look) {
        return new LegendItem(LabelText.brief(name), null, null, null, circle(look.em(0.7)), paint);
    }

    static Ellipse2D circle(double diameter) {
        return new Ellipse2D.Double(-diameter / 2, -diameter / 2, diameter, diameter);
    }

    double height() {
        return rows.stream().mapToDouble(this::height).sum();
    }

    /** Rows share a left edge, so that their marks line up. */
    void draw(Graphics2D graphics, double middle, double top) {
        double left = middle - rows.stream().mapToDouble(this::width).max().orElse(0) / 2;
        double y = top + look.em(ABOVE);
        for (List<Entry> row : rows) {
            double x = left;
            for (Entry entry : row) {
                drawMark(graphics, entry.item(), x + entry.mark().getWidth() / 2, y + look.em(0.62));
                entry.name().draw(graphics, x + entry.mark().getWidth() + look.em(AFTER_MARK), y, Anchor.START);
                x += width(List.of(entry)) + look.em(BETWEEN);
            }
            y += height(row);
        }
    }

    private static void drawMark(Graphics2D graphics, LegendItem item, double x, double y) {
        AffineTransform moved = AffineTransform.getTranslateInstance(x, y);
        if (item.isLineVisible()) {
            graphics.setPaint(item.getLinePaint());
            graphics.setStroke(item.getLineStroke());
            graphics.draw(moved.createTransformedShape(item.getLine()));
            return;
        }
        graphics.setPaint(item.getFillPaint());
        graphics.fill(moved.createTransformedShape(item.getShape()));
        if (item.isShapeOutlineVisible()) {
            graphics.setPaint(item.getOutlinePaint());
            graphics.setStroke(item.getOutlineStroke());
            graphics.draw(moved.createTransformedShape(item.getShape()));
        }
    }

    private double width(List<Entry> row) {
        return row.stream()
                        .mapToDouble(
                                entry -> entry.mark().getWidth() + entry.name().width())
                        .sum()
                + look.em(AFTER_MARK * row.size() + BETWEEN * (row.size() - 1));
    }

    private double height(List<Entry> row) {
        return look.em(ABOVE)
                + row.stream().mapToDouble(entry -> entry.name().height()).max().orElse(0);
    }
}

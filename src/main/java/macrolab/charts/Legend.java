package macrolab.charts;

import java.awt.BasicStroke;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import macrolab.experiment.Format;
import org.jfree.chart.LegendItem;

/** The entries of a legend. */
final class Legend {
    private Legend() {}

    static LegendItem line(String name, Paint paint, BasicStroke stroke, Look look) {
        double half = look.em(1.1);
        // The window's canvas skips a stroke equal to the last drawing's last, though it has since been reset.
        BasicStroke own = new BasicStroke(
                stroke.getLineWidth(),
                stroke.getEndCap(),
                stroke.getLineJoin(),
                stroke.getMiterLimit() + 1,
                stroke.getDashArray(),
                0);
        return new LegendItem(Format.brief(name), null, null, null, new Line2D.Double(-half, 0, half, 0), own, paint);
    }

    static LegendItem box(String name, Paint paint, Look look) {
        double side = look.em(0.8);
        return new LegendItem(
                Format.brief(name), null, null, null, new Rectangle2D.Double(-side / 2, -side / 2, side, side), paint);
    }

    static LegendItem dot(String name, Paint paint, Look look) {
        return new LegendItem(Format.brief(name), null, null, null, circle(look.em(0.7)), paint);
    }

    static Ellipse2D circle(double diameter) {
        return new Ellipse2D.Double(-diameter / 2, -diameter / 2, diameter, diameter);
    }
}

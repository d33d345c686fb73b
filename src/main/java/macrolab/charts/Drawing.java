package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import macrolab.experiment.exhibits.Figure;

/** A figure ready to be put on a page of a given size, in points of 1/72 inch. */
public record Drawing(Figure figure, Look look, Frame frame, double width, double height) {
    static final double POINTS_AN_INCH = 72;

    void paint(Graphics2D graphics) {
        Charts.of(figure, look, frame).draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }
}

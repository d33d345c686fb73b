package macrolab.charts;

import java.awt.geom.Rectangle2D;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HistogramViews;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.labels.OwnSymbols;

/** A figure ready to be put on a page of a given size, in points of 1/72 inch. */
public record Drawing(Figure figure, Look look, Frame frame, double width, double height) {
    static final double POINTS_AN_INCH = 72;

    /** With the user's size, labels and axis ranges. */
    public static Drawing of(Figure original, ExportStyle style) {
        ExportStyle.Edits edits = style.edits(original.id());
        Figure labelled = edits.applyTo(OwnSymbols.marked(style.journal() ? uncluttered(original) : original));
        Frame whole = Frame.around(labelled);
        Extent x = labelled instanceof BarFigure ? whole.x() : limited(whole.x(), edits.x(), labelled.x(), labelled);
        boolean narrowed = !x.equals(whole.x());
        Figure figure = narrowed ? HistogramViews.within(labelled, x.low(), x.high()) : labelled;
        Extent y = narrowed ? Frame.across(figure, x).y() : whole.y();
        Frame frame = new Frame(x, limited(y, edits.y(), figure.y(), figure));
        Look look = new Look(
                style.colour() ? Palette.LIGHT : Palette.BLACK_AND_WHITE,
                style.typeSize(),
                style.captions(),
                style.journal());
        return new Drawing(figure, look, frame, style.widthInPoints(), style.heightInPoints());
    }

    /** In print, several reforms' shares who gain crowd the names of the groups. They have a chart of their own. */
    private static Figure uncluttered(Figure figure) {
        return figure instanceof BarFigure bars && bars.series().size() > 1
                ? bars.withSeries(bars.series().stream()
                        .map(series -> series.withGaining(Numbers.of()))
                        .toList())
                : figure;
    }

    Canvas canvas() {
        return new Canvas(
                figure.title(),
                look,
                width,
                height,
                graphics -> Charts.of(figure, look, frame).draw(graphics, new Rectangle2D.Double(0, 0, width, height)));
    }

    private static Extent limited(Extent data, ExportStyle.Limits limits, Axis axis, Figure figure) {
        Extent extent =
                new Extent(limits.low().orElse(data.low()), limits.high().orElse(data.high()));
        boolean logarithmic = axis.scale() == Axis.Scale.LOGARITHMIC;
        if (!(extent.length() > 1e-9 * data.length()) || (logarithmic && extent.low() <= 0)) {
            throw new BadInputException(
                    "In the figure " + figure.id() + ", the axis \"" + Format.brief(axis.title()) + "\" would run from "
                            + Format.significant(extent.low(), 6) + " to " + Format.significant(extent.high(), 6)
                            + "; its start must be "
                            + (logarithmic ? "above 0 and " : "") + "below its end.");
        }
        return extent;
    }
}

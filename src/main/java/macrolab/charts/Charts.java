package macrolab.charts;

import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.LineFigure;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.RectangleInsets;

/** Turns a figure into a JFreeChart. The window and every export draw through here. */
public final class Charts {
    private Charts() {}

    public static JFreeChart of(Figure figure, Look look, Frame frame) {
        LabelledChart.Caption caption = look.captioned()
                ? new LabelledChart.Caption(figure.title(), figure.note(), true)
                : new LabelledChart.Caption("", "", true);
        return labelled(figure, look, frame, caption);
    }

    static LabelledChart labelled(Figure figure, Look look, Frame frame, LabelledChart.Caption caption) {
        Plot plot = plot(figure, look, frame);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(look.journal());
        plot.setOutlinePaint(look.text());
        plot.setOutlineStroke(look.hairline());
        plot.setInsets(new RectangleInsets(look.em(0.6), 0, 0, look.em(0.9)));
        LabelledChart chart = new LabelledChart(plot, figure, look, caption);
        if (figure instanceof HeatMap map) {
            chart.addSubtitle(HeatPlot.key(map, look));
        }
        return chart;
    }

    private static Plot plot(Figure figure, Look look, Frame frame) {
        if (figure instanceof BarFigure bars) {
            return BarPlot.of(bars, look, frame);
        }
        return figure instanceof HeatMap map
                ? HeatPlot.of(map, look, frame)
                : LinePlot.of((LineFigure) figure, look, frame);
    }

    /** The line at zero, which a reader looks for when values have both signs. */
    static ValueMarker zeroLine(Look look) {
        ValueMarker zero = new ValueMarker(0, look.palette().muted(), look.hairline());
        zero.setAlpha(1);
        return zero;
    }
}

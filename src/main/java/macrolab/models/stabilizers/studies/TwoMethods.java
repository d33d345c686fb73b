package macrolab.models.stabilizers.studies;

import static macrolab.experiment.exhibits.LineFigure.Style.MARKS;

import java.util.List;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.models.stabilizers.report.DynamicFigures;

/** One indicator's path by the fast method, with the appendix's marked over it. */
record TwoMethods(String fast, String slow, int quarters) {
    Panel panel(Chart chart, Numbers ours, Numbers theirs) {
        Numbers marked = Numbers.tabulate(quarters, theirs::get);
        return Panel.of(chart.lines(List.of(
                DynamicFigures.line(fast, Ink.of(1), ours, quarters),
                new LineFigure.Line(slow, Ink.of(2), MARKS, Paths.counting(quarters), marked))));
    }
}

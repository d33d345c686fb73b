package macrolab.experiment.exhibits;

/** A chart. */
public sealed interface Figure extends Exhibit permits LineFigure, BarFigure, HeatMap {
    Axis x();

    Axis y();

    /** The numbers it plots. */
    Table data();
}

package macrolab.experiment.exhibits;

/** A chart. */
public sealed interface Figure extends Exhibit permits LineFigure, BarFigure {
    Axis x();

    Axis y();

    /** The numbers it plots. */
    Table data();
}

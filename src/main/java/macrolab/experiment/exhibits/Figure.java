package macrolab.experiment.exhibits;

/** A chart. */
public sealed interface Figure extends Exhibit permits LineFigure, BarFigure, HeatMap {
    Axis x();

    Axis y();

    /** The same figure under other words. */
    Figure labelled(String newTitle, Axis newX, Axis newY);

    /** The numbers it plots. */
    Table data();
}

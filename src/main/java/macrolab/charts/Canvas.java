package macrolab.charts;

import java.awt.Graphics2D;
import java.util.function.Consumer;

/** Something to paint on a page of a given size, in points. */
record Canvas(String title, Look look, double width, double height, Consumer<Graphics2D> painter) {}

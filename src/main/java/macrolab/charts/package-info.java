/** A figure as a JFreeChart, and as a picture file. */
package macrolab.charts;

/** Figures and tables as plain data, with nothing of how they are drawn. */
package macrolab.experiment.exhibits;

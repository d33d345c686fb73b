/** Many solves of one experiment: sweeps over parameters, and fits to targets. They work for any model. */
package macrolab.experiment.sweeps;

/**
 * What every model and every front share. A {@link macrolab.experiment.Model} declares its parameters, and turns a
 * checked {@link macrolab.experiment.Scenario} into a {@link macrolab.experiment.Report} of plain data.
 */
package macrolab.experiment;

package macrolab.models.equations.solver;

import macrolab.experiment.timing.Timing;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Plan;

/** A case's settings, in the file's own terms. */
public record Inputs(Choices choices, Plan plan, Timing timing, long seed) {}

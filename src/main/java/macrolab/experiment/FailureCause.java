package macrolab.experiment;

/** Why a case has no answer, for code that picks a remedy. Each model has its own, as an enum. */
public interface FailureCause {}

package macrolab.experiment;

/** A number that follows directly from the settings. */
public record Reading(String label, String unit, double value, int decimals) {}

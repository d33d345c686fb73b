package macrolab.experiment;

/**
 * A heading that parameters are listed under.
 *
 * @param policy whether these are what reforms usually change, as against the calibration
 */
public record Section(String title, boolean policy) {}

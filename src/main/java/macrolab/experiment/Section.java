package macrolab.experiment;

/**
 * A heading that parameters are listed under.
 *
 * @param policy whether these are what reforms usually change, as against the calibration
 * @param folded whether they are used so rarely that the window keeps them folded away until one is set
 */
public record Section(String title, boolean policy, boolean folded) {
    public Section(String title, boolean policy) {
        this(title, policy, false);
    }
}

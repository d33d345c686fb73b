package macrolab.desktop.state;

import java.util.Locale;

/** What the right side of the window can show. */
public enum Mode {
    RESULTS("Results", "The baseline and the reforms, solved"),
    SWEEP("Sweep", "Many reforms at once, over one or two parameters"),
    CALIBRATE("Calibrate", "Fit the baseline's parameters to targets"),
    ROBUSTNESS("Robustness", "The same reforms under several baselines"),
    STUDIES("Studies", "Further looks at this experiment, such as its accuracy"),
    PAPER("Paper and here", "Published figures beside freshly computed ones"),
    MODEL("Model", "The equations, and what each parameter means"),
    DATA("Data", "U.S. data or your own: replay history, and make targets");

    private final String label;
    private final String purpose;

    Mode(String label, String purpose) {
        this.label = label;
        this.purpose = purpose;
    }

    public String label() {
        return label;
    }

    public String purpose() {
        return purpose;
    }

    public String id() {
        return "mode-" + name().toLowerCase(Locale.ROOT);
    }
}

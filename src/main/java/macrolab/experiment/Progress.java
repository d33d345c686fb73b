package macrolab.experiment;

import macrolab.numerics.Monitor;

/** How a solve tells its caller what it is doing. Any thread may call it. */
public interface Progress extends Monitor {
    /** Shows nothing and never cancels. */
    Progress NONE = () -> {};

    /**
     * Says what is being worked on.
     *
     * @param fraction how much of the whole is done, from 0 to 1
     */
    default void stage(String doing, double fraction) {}

    /** For one of many small solves: it can be cancelled, and reports nothing. */
    default Progress silent() {
        return this::checkpoint;
    }
}

package macrolab.experiment;

import java.util.Arrays;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Words for a failure that is ours and not the user's. */
public final class Faults {
    private Faults() {}

    /** One line, with the place in our code, which is what a bug report needs. */
    public static String describe(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "Macrolab ran out of memory. Use a coarser grid, or give Java more with JDK_JAVA_OPTIONS=-Xmx4g.";
        }
        Throwable root = ExceptionUtils.getRootCause(fault);
        String place = Arrays.stream(root.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("macrolab."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return "This is a fault in Macrolab, not in your input: " + ExceptionUtils.getMessage(root) + place + ".";
    }
}

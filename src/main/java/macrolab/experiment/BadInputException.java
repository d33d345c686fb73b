package macrolab.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

/** The user's input cannot be used. The message is written for them, a line for each fault. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    /** The same faults, each said to be in a file or an option. */
    public BadInputException in(String place) {
        return new BadInputException(
                getMessage().lines().map(line -> place + ": " + line).collect(joining("\n")), this);
    }
}

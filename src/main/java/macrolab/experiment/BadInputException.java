package macrolab.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's input cannot be used. The message is written for them, a line for each fault. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /** The last words of the message, if they say which option of the command line answers it. */
    private final String option;

    public BadInputException(String message) {
        this(message, List.of());
    }

    /** With the problems that the message lists, a line for each. */
    BadInputException(String message, List<Problem> problems) {
        super(message);
        this.problems = List.copyOf(problems);
        option = "";
    }

    private BadInputException(String question, String option, @Nullable Throwable cause) {
        super((question + " " + option).strip(), cause);
        this.option = option;
        problems = List.of();
    }

    /** A file can be read in two ways. The window has controls in place of the option. */
    public static BadInputException asking(String question, String option) {
        return new BadInputException(question, option, null);
    }

    /** The message without its option; empty unless it asks something. */
    public Optional<String> question() {
        return Optional.of(withoutOption()).filter(any -> !option.isEmpty());
    }

    private String withoutOption() {
        return getMessage()
                .substring(0, getMessage().length() - option.length())
                .strip();
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
        problems = List.of();
        option = "";
    }

    /** Empty unless it comes from checking a scenario. */
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    /** The same faults, each said to be in a file or an option. */
    public BadInputException in(String place) {
        return new BadInputException(
                withoutOption().lines().map(line -> place + ": " + line).collect(joining("\n")), option, this);
    }
}

package macrolab.files.cells;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.function.Supplier;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;

/** What went wrong with a file, in words. */
public final class FileFault {
    private FileFault() {}

    /** Any bad input that the reading meets is said to be in the file of this name. */
    public static <T> T naming(String file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    /** Why a name cannot be a path. Java gets a question mark for each letter that the system's code page lacks. */
    public static BadInputException unusable(InvalidPathException e) {
        boolean lettersLost = e.getInput().chars().anyMatch(letter -> letter == '?' || letter == '\uFFFD');
        return new BadInputException(
                "\"" + Format.brief(e.getInput()) + "\" is not a usable file name."
                        + (lettersLost
                                ? " If it has letters of another alphabet, this system could not pass them on: open it from the window's File menu, or rename it."
                                : ""),
                e);
    }

    /** Why the system refused. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
        return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
    }
}

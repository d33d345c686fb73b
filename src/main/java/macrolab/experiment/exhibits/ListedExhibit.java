package macrolab.experiment.exhibits;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import org.apiguardian.api.API;

/**
 * One figure or table of a paper.
 *
 * @param name of its files, and of its label in LaTeX
 * @param shown the id of one chart or table, or those of several charts for a figure of panels
 * @param across how many panels stand in a row
 * @param command what computes it, such as "robustness"; empty for a plain run
 * @param edits its caption as the title, and a single chart's labels and ranges
 * @param note in place of its own
 */
@API(status = API.Status.INTERNAL)
public record ListedExhibit(
        String name,
        List<String> shown,
        int across,
        String command,
        ExportStyle.Edits edits,
        Optional<String> note,
        OwnLook look,
        Parts parts) {
    /** After a name, for the file that places it in a LaTeX document. */
    public static final String FLOAT = "-float";

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,59}");

    /** Our own files, and the devices of Windows. */
    private static final Pattern TAKEN =
            Pattern.compile("(?i)(exported-)?scenario|.*" + FLOAT + "|con|prn|aux|nul|(com|lpt)\\d");

    /**
     * What it shows of its chart or table. An empty list stands for all.
     *
     * @param digits after the decimal point, in a table
     * @param diagnostics whether a table keeps the solver's errors and grid
     */
    public record Parts(
            List<String> series, List<String> rows, List<String> columns, OptionalInt digits, boolean diagnostics) {
        public static final Parts ALL = new Parts(List.of(), List.of(), List.of(), OptionalInt.empty(), false);
        private static final int MOST_DIGITS = 12;

        /** Refuses digits that a number does not have. */
        public Parts {
            if (digits.orElse(0) < 0 || digits.orElse(0) > MOST_DIGITS) {
                throw new BadInputException(
                        "A table has " + digits.getAsInt() + " digits; it may have from 0 to " + MOST_DIGITS + ".");
            }
            series = List.copyOf(series);
            rows = List.copyOf(rows);
            columns = List.copyOf(columns);
        }
    }

    /** Refuses a name that cannot be a file's. */
    public ListedExhibit {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException("An exhibit is named \"" + Format.brief(name)
                    + "\"; a name is also a file's, so it must be up to 60 letters, digits, hyphens and underscores.");
        } else if (TAKEN.matcher(name).matches()) {
            throw new BadInputException(
                    "An exhibit is named " + name + ", which is kept for another file; choose another.");
        }
        shown = new Composition("", across, shown).figures();
    }

    /** With nothing changed. */
    public static ListedExhibit of(String name, List<String> shown, int across, String command) {
        return new ListedExhibit(
                name, shown, across, command, ExportStyle.Edits.NONE, Optional.empty(), OwnLook.NONE, Parts.ALL);
    }

    public ListedExhibit named(String newName) {
        return new ListedExhibit(newName, shown, across, command, edits, note, look, parts);
    }

    public ListedExhibit noted(Optional<String> newNote) {
        return new ListedExhibit(name, shown, across, command, edits, newNote, look, parts);
    }

    public ListedExhibit with(ExportStyle.Edits newEdits, OwnLook newLook) {
        return new ListedExhibit(name, shown, across, command, newEdits, note, newLook, parts);
    }

    public ListedExhibit with(Parts newParts) {
        return new ListedExhibit(name, shown, across, command, edits, note, look, newParts);
    }
}

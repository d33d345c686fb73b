package macrolab.language.contents;

import macrolab.language.expressions.Input;
import macrolab.language.text.Span;

/**
 * A declared name.
 *
 * @param tex what the file gives between dollars; may be empty, as may the long name
 */
public record Symbol(String name, Input.Kind kind, String tex, String longName, Span span) {
    /** What people call it. */
    public String label() {
        return longName.isBlank() ? name : longName;
    }

    /** The label with the file's own name beside it, such as "Output (y)". */
    public String labelAndName() {
        return longName.isBlank() || longName.equals(name) ? name : longName + " (" + name + ")";
    }
}

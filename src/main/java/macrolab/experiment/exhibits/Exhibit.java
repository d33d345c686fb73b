package macrolab.experiment.exhibits;

/** Something to show. */
public sealed interface Exhibit permits Figure, Table, Notice {
    /** Lower-case letters, digits and hyphens, never the user's text: it names exported files. */
    String id();

    String title();

    /** How to read it; may be empty. */
    String note();

    /** This exhibit with another note. */
    Exhibit noted(String newNote);

    /** This exhibit with a remark, which may be empty, after its note. */
    default Exhibit remarked(String remark) {
        return note().contains(remark) ? this : noted((note() + " " + remark).strip());
    }
}

package macrolab.experiment;

/**
 * Where a parameter's default comes from, in a model whose source leaves some of them out.
 *
 * @param detail a clause, such as "chosen for this model"
 */
public record Provenance(boolean sourced, String detail) {
    public static Provenance sourced(String detail) {
        return new Provenance(true, detail);
    }

    public static Provenance assumed(String detail) {
        return new Provenance(false, detail);
    }

    public String word() {
        return sourced ? "sourced" : "assumed";
    }

    public String sentence() {
        return Format.capitalised(word()) + ": " + detail + ".";
    }
}

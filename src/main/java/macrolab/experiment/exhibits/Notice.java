package macrolab.experiment.exhibits;

/** Stands where an exhibit would, and says why there is none. */
public record Notice(String title, String note) implements Exhibit {
    @Override
    public String id() {
        return "notice";
    }

    @Override
    public Notice noted(String newNote) {
        return new Notice(title, newNote);
    }
}

package macrolab.experiment.parameters;

import java.util.ArrayList;
import java.util.List;
import macrolab.experiment.Parameter;
import macrolab.experiment.Section;

/** A model's parameters, in the order in which they are declared. */
public final class Declarations {
    /** The title of the section for grids and methods. */
    public static final String COMPUTATION = "Computation";

    private final List<Parameter> declared = new ArrayList<>();

    /** For what reforms usually change. */
    public Heading policy(String title) {
        return new Heading(new Section(title, true), declared::add);
    }

    /** For policy that is rarely used. */
    public Heading folded(String title) {
        return new Heading(new Section(title, true, true), declared::add);
    }

    public Heading calibration(String title) {
        return new Heading(new Section(title, false), declared::add);
    }

    public Heading under(Section section) {
        return new Heading(section, declared::add);
    }

    public Heading computation() {
        return calibration(COMPUTATION);
    }

    public List<Parameter> all() {
        return List.copyOf(declared);
    }
}

package macrolab.experiment.pages;

import java.util.List;
import macrolab.experiment.Parameter;
import macrolab.experiment.Study;

/** A study's name, purpose and options. */
public abstract class NamedStudy implements Study {
    private final String id;
    private final String title;
    private final String purpose;
    private final List<Parameter> options;

    protected NamedStudy(String id, String title, String purpose, Parameter... options) {
        this.id = id;
        this.title = title;
        this.purpose = purpose;
        this.options = List.of(options);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String purpose() {
        return purpose;
    }

    @Override
    public List<Parameter> options() {
        return options;
    }
}

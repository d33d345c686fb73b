package macrolab.experiment.exhibits;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Where one exhibit departs from the scenario's export settings. What is empty follows them. */
@API(status = API.Status.INTERNAL)
public record OwnLook(
        Optional<Double> width,
        Optional<Double> height,
        Optional<Double> typeSize,
        Optional<Boolean> colour,
        Optional<Boolean> captions,
        Optional<Boolean> journal,
        Optional<Integer> dotsPerInch,
        Optional<List<String>> formats) {
    public static final OwnLook NONE = between(ExportStyle.DEFAULT, ExportStyle.DEFAULT);

    /** What makes one style of another. */
    public static OwnLook between(ExportStyle shared, ExportStyle own) {
        return new OwnLook(
                unless(shared.width(), own.width()),
                unless(shared.height(), own.height()),
                unless(shared.typeSize(), own.typeSize()),
                unless(shared.colour(), own.colour()),
                unless(shared.captions(), own.captions()),
                unless(shared.journal(), own.journal()),
                unless(shared.dotsPerInch(), own.dotsPerInch()),
                unless(shared.formats(), own.formats()));
    }

    public ExportStyle applyTo(ExportStyle shared) {
        return new ExportStyle(
                width.orElse(shared.width()),
                height.orElse(shared.height()),
                typeSize.orElse(shared.typeSize()),
                colour.orElse(shared.colour()),
                captions.orElse(shared.captions()),
                dotsPerInch.orElse(shared.dotsPerInch()),
                formats.orElse(shared.formats()),
                shared.figures(),
                journal.orElse(shared.journal()),
                shared.byteOrderMark(),
                shared.panels(),
                shared.paper());
    }

    private static <T> Optional<T> unless(T shared, T own) {
        return Optional.of(own).filter(any -> !own.equals(shared));
    }
}

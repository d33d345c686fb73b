package macrolab.experiment.exhibits;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The charts that can be named beside a report's own: differences from the baseline, and other views of histograms. */
@API(status = API.Status.INTERNAL)
public final class DerivedViews {
    private DerivedViews() {}

    /** The exhibits, each followed by what can be derived from it. */
    public static List<Exhibit> added(List<Exhibit> exhibits) {
        return Differences.everyOne(exhibits.stream()
                .flatMap(exhibit -> Stream.concat(
                        Stream.of(exhibit),
                        Stream.of(HistogramViews.View.values())
                                .flatMap(view -> HistogramViews.of(exhibit, view).stream())))
                .toList());
    }
}

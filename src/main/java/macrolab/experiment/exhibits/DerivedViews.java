package macrolab.experiment.exhibits;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The charts that can be named beside a report's own: differences from the baseline, and other views of histograms. */
@API(status = API.Status.INTERNAL)
public final class DerivedViews {
    private DerivedViews() {}

    /** The exhibit or derived view with an id. Pages after the one that has it are not computed. */
    public static Optional<Exhibit> find(List<Page> pages, String id) {
        return pages.stream()
                .flatMap(page -> {
                    List<Exhibit> sources = Page.exhibits(List.of(page)).stream()
                            .filter(exhibit -> id.startsWith(exhibit.id()))
                            .toList();
                    return (sources.stream().anyMatch(exhibit -> exhibit.id().equals(id)) ? sources : added(sources))
                            .stream();
                })
                .filter(exhibit -> exhibit.id().equals(id))
                .findFirst();
    }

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

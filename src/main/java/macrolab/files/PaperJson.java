package macrolab.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.ListedExhibit;
import macrolab.experiment.exhibits.OwnLook;
import macrolab.experiment.exhibits.Paper;
import macrolab.files.cells.FileFault;

/** The keys "exhibits", "names" and "sources" of a scenario's export settings. */
final class PaperJson {
    private PaperJson() {}

    static Paper read(Fields export) {
        Map<String, String> names = new HashMap<>();
        export.optionalObject("names")
                .ifPresent(all -> all.keys().forEach(ours -> {
                    requireBackslashes(all, ours);
                    names.put(ours, all.text(ours));
                }));
        Map<String, Paper.Source> sources = new HashMap<>();
        export.optionalObject("sources")
                .ifPresent(all -> all.keys().forEach(key -> sources.put(key, source(all, key))));
        return new Paper(
                export.objects("exhibits").stream()
                        .map(json -> FileFault.naming(place(json.text("name")), () -> exhibit(json)))
                        .toList(),
                names,
                sources);
    }

    private static String place(String name) {
        return name.isBlank() ? "In the list of exhibits" : "In the exhibit " + Format.brief(name);
    }

    static void write(Paper paper, ObjectNode export) {
        paper.exhibits()
                .forEach(exhibit ->
                        write(exhibit, export.withArrayProperty("exhibits").addObject()));
        paper.names()
                .forEach((ours, theirs) -> export.withObjectProperty("names").put(ours, theirs));
        paper.sources().forEach((key, source) -> {
            ObjectNode all = export.withObjectProperty("sources");
            source.value()
                    .ifPresentOrElse(
                            value -> Json.putValues(
                                    all.putObject(key)
                                            .put("text", source.text())
                                            .putObject("fitted"),
                                    Map.of(key, value)),
                            () -> all.put(key, source.text()));
        });
    }

    private static Paper.Source source(Fields all, String key) {
        if (!all.isObject(key)) {
            return new Paper.Source(all.text(key), Optional.empty());
        }
        Fields source = all.object(key).only("text", "fitted");
        return new Paper.Source(
                source.text("text"), Optional.ofNullable(source.values("fitted").get(key)));
    }

    private static ListedExhibit exhibit(Fields json) {
        json.only(("name show panels across command caption note xLabel yLabel xMin xMax yMin yMax size width height"
                        + " typeSize colour captions journal dpi formats series rows columns digits diagnostics")
                .split(" "));
        Stream.of("caption", "note", "xLabel", "yLabel").forEach(key -> requireBackslashes(json, key));
        if (json.has("show") && json.has("panels")) {
            throw json.wrong("panels", "left out where there is \"show\"");
        }
        return new ListedExhibit(
                json.requiredText("name", "figure-1"),
                json.has("panels") ? json.texts("panels") : List.of(json.requiredText("show", "lorenz")),
                json.whole("across").orElse(2),
                json.text("command"),
                StyleJson.edits(json, "caption"),
                given(json, "note", json::text),
                look(json),
                new ListedExhibit.Parts(
                        json.texts("series"),
                        json.texts("rows"),
                        json.texts("columns"),
                        json.whole("digits"),
                        json.flag("diagnostics", false)));
    }

    /** JSON reads the start of \beta, \tau, \frac, \rho and \nu as one control character. */
    private static void requireBackslashes(Fields json, String key) {
        if (Pattern.compile("\\$[^$]*\\p{Cntrl}[a-z][^$]*\\$")
                .matcher(json.lines(key))
                .find()) {
            throw json.wrong(key, "written with each backslash doubled, as in $\\\\beta$");
        }
    }

    private static OwnLook look(Fields json) {
        Optional<ExportStyle> sized = given(json, "size", any -> StyleJson.sized(json));
        Function<String, Optional<Double>> number =
                key -> given(json, key, any -> json.number(key).orElseThrow());
        Function<String, Optional<Boolean>> flag = key -> given(json, key, any -> json.flag(key, false));
        return new OwnLook(
                number.apply("width").or(() -> sized.map(ExportStyle::width)),
                number.apply("height").or(() -> sized.map(ExportStyle::height)),
                number.apply("typeSize").or(() -> sized.map(ExportStyle::typeSize)),
                flag.apply("colour"),
                flag.apply("captions"),
                flag.apply("journal"),
                given(json, "dpi", key -> json.whole(key).orElseThrow()),
                given(json, "formats", json::texts));
    }

    private static <T> Optional<T> given(Fields json, String key, Function<String, T> read) {
        return Optional.of(key).filter(json::has).map(read);
    }

    private static void write(ListedExhibit exhibit, ObjectNode json) {
        json.put("name", exhibit.name());
        if (exhibit.shown().size() == 1) {
            json.put("show", exhibit.shown().get(0));
        } else {
            putTexts(json, "panels", exhibit.shown());
            json.put("across", exhibit.across());
        }
        Json.putText(json, "command", exhibit.command());
        StyleJson.write(exhibit.edits(), "caption", json);
        exhibit.note().ifPresent(note -> json.put("note", note));
        OwnLook look = exhibit.look();
        look.width().ifPresent(width -> json.set("width", Json.number(width)));
        look.height().ifPresent(height -> json.set("height", Json.number(height)));
        look.typeSize().ifPresent(size -> json.set("typeSize", Json.number(size)));
        look.colour().ifPresent(colour -> json.put("colour", colour));
        look.captions().ifPresent(captions -> json.put("captions", captions));
        look.journal().ifPresent(journal -> json.put("journal", journal));
        look.dotsPerInch().ifPresent(dpi -> json.put("dpi", dpi));
        look.formats().ifPresent(formats -> formats.forEach(json.putArray("formats")::add));
        ListedExhibit.Parts parts = exhibit.parts();
        putTexts(json, "series", parts.series());
        putTexts(json, "rows", parts.rows());
        putTexts(json, "columns", parts.columns());
        parts.digits().ifPresent(digits -> json.put("digits", digits));
        if (parts.diagnostics()) {
            json.put("diagnostics", true);
        }
    }

    private static void putTexts(ObjectNode json, String key, List<String> texts) {
        texts.forEach(text -> json.withArrayProperty(key).add(text));
    }
}

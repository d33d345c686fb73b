package macrolab.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.Spelling;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.ExportStyle;

/** The "export" object of a scenario file. */
final class StyleJson {
    private StyleJson() {}

    static ExportStyle read(Fields json) {
        json.only(
                "size",
                "width",
                "height",
                "typeSize",
                "colour",
                "captions",
                "dpi",
                "formats",
                "figures",
                "journal",
                "byteOrderMark",
                "panels",
                "exhibits",
                "names",
                "sources");
        ExportStyle base = json.has("size") ? sized(json) : ExportStyle.DEFAULT;
        Map<String, ExportStyle.Edits> figures = new HashMap<>();
        json.optionalObject("figures")
                .ifPresent(all -> all.keys()
                        .forEach(id -> figures.put(
                                id,
                                edits(
                                        all.object(id)
                                                .only("title", "xLabel", "yLabel", "xMin", "xMax", "yMin", "yMax"),
                                        "title"))));
        return new ExportStyle(
                json.number("width").orElse(base.width()),
                json.number("height").orElse(base.height()),
                json.number("typeSize").orElse(base.typeSize()),
                json.flag("colour", base.colour()),
                json.flag("captions", base.captions()),
                json.whole("dpi").orElse(base.dotsPerInch()),
                json.has("formats") ? json.texts("formats") : base.formats(),
                figures,
                json.flag("journal", false),
                Optional.of(json.flag("byteOrderMark", false)).filter(any -> json.has("byteOrderMark")),
                json.objects("panels").stream().map(StyleJson::composition).toList(),
                PaperJson.read(json));
    }

    /** The default style at the size that an object names. */
    static ExportStyle sized(Fields json) {
        return ExportStyle.DEFAULT.withSize(
                Spelling.find("size", json.text("size"), List.of(ExportStyle.Size.values()), ExportStyle.Size::word));
    }

    private static Composition composition(Fields json) {
        json.only("title", "columns", "figures");
        return new Composition(json.text("title"), json.whole("columns").orElse(2), json.texts("figures"));
    }

    static ObjectNode write(ExportStyle style) {
        ObjectNode json = Json.object();
        json.set("width", Json.number(style.width()));
        json.set("height", Json.number(style.height()));
        json.set("typeSize", Json.number(style.typeSize()));
        json.put("colour", style.colour()).put("captions", style.captions()).put("dpi", style.dotsPerInch());
        style.formats().forEach(json.putArray("formats")::add);
        style.figures()
                .forEach((id, edits) ->
                        write(edits, "title", json.withObjectProperty("figures").putObject(id)));
        if (style.journal()) {
            json.put("journal", true);
        }
        style.byteOrderMark().ifPresent(marked -> json.put("byteOrderMark", marked));
        for (Composition composition : style.panels()) {
            ObjectNode figure = json.withArrayProperty("panels").addObject();
            Json.putText(figure, "title", composition.title());
            composition
                    .figures()
                    .forEach(figure.put("columns", composition.columns()).putArray("figures")::add);
        }
        PaperJson.write(style.paper(), json);
        return json;
    }

    static void write(ExportStyle.Edits edits, String titleKey, ObjectNode figure) {
        Json.putText(figure, titleKey, edits.title());
        Json.putText(figure, "xLabel", edits.xLabel());
        Json.putText(figure, "yLabel", edits.yLabel());
        putLimits(figure, "x", edits.x());
        putLimits(figure, "y", edits.y());
    }

    static ExportStyle.Edits edits(Fields json, String titleKey) {
        return new ExportStyle.Edits(
                json.text(titleKey),
                json.text("xLabel"),
                json.text("yLabel"),
                new ExportStyle.Limits(json.number("xMin"), json.number("xMax")),
                new ExportStyle.Limits(json.number("yMin"), json.number("yMax")));
    }

    private static void putLimits(ObjectNode figure, String axis, ExportStyle.Limits limits) {
        limits.low().ifPresent(low -> figure.set(axis + "Min", Json.number(low)));
        limits.high().ifPresent(high -> figure.set(axis + "Max", Json.number(high)));
    }
}

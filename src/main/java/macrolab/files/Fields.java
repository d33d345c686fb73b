package macrolab.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Table;
import macrolab.files.cells.TextFile;

/** One JSON object of a file, read field by field with messages that say where a fault is. */
final class Fields {
    private static final int TEXT_LIMIT = 4000;

    private final JsonNode node;
    private final String place;

    /** @param place how to refer to the object; empty for the whole file */
    Fields(JsonNode node, String place) {
        this.node = node;
        this.place = place;
        if (!node.isObject()) {
            throw new BadInputException((place.isEmpty() ? "The file holds " : place + " is ") + Format.brief(node)
                    + "; it must be a JSON object, in braces.");
        }
    }

    static Fields parse(String text) {
        return new Fields(Json.parse(text), "");
    }

    /** Refuses any other key, suggesting the nearest. */
    Fields only(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                throw new BadInputException((place.isEmpty() ? "" : place + ": ")
                        + Spelling.unknown("key", key, List.of(known)) + " The keys here are: "
                        + String.join(", ", known) + ".");
            }
        }
        return this;
    }

    /** Checked before the keys, since a newer format may have new ones. */
    Fields format(int newest) {
        JsonNode format = node.path("format");
        boolean whole = format.isNumber() && format.doubleValue() % 1 == 0;
        if (whole && format.doubleValue() > newest) {
            throw new BadInputException(
                    "format is " + Format.brief(format) + ", which is newer than this Macrolab reads" + " (format "
                            + newest + "). Open the file with a newer version.");
        }
        if (!format.isMissingNode() && !(whole && format.doubleValue() >= 1)) {
            throw wrong("format", Integer.toString(newest));
        }
        return this;
    }

    boolean has(String key) {
        return node.hasNonNull(key);
    }

    /** Empty if absent. Control characters, which no export can hold, become spaces. */
    String text(String key) {
        if (!has(key)) {
            return "";
        }
        if (!node.get(key).isTextual() || node.get(key).textValue().length() > TEXT_LIMIT) {
            throw wrong(key, "text in quotes, of at most " + TEXT_LIMIT + " characters");
        }
        return Format.printable(node.get(key).textValue());
    }

    /** Text of any length, with its line breaks. */
    String lines(String key) {
        if (has(key) && !node.get(key).isTextual()) {
            throw wrong(key, "text in quotes");
        }
        return has(key) ? TextFile.plainLines(node.get(key).textValue()) : "";
    }

    String requiredText(String key, String example) {
        if (!has(key)) {
            throw new BadInputException(
                    name(key) + " is missing; add, for example, \"" + key + "\": \"" + example + "\".");
        }
        return text(key);
    }

    /** An object of parameter values; empty if absent. */
    Map<String, Value> values(String key) {
        Map<String, Value> values = new LinkedHashMap<>();
        if (has(key)) {
            object(key).node.properties().forEach(field -> values.put(field.getKey(), Json.value(field.getValue())));
        }
        return values;
    }

    Fields object(String key) {
        return new Fields(node.path(key), name(key));
    }

    Optional<Fields> optionalObject(String key) {
        return has(key) ? Optional.of(object(key)) : Optional.empty();
    }

    boolean isObject(String key) {
        return node.path(key).isObject();
    }

    List<String> keys() {
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    OptionalDouble number(String key) {
        if (has(key)
                && !(node.get(key).isNumber() && Double.isFinite(node.get(key).doubleValue()))) {
            throw wrong(key, "a number");
        }
        return has(key) ? OptionalDouble.of(node.get(key).doubleValue()) : OptionalDouble.empty();
    }

    OptionalInt whole(String key) {
        OptionalDouble number = number(key);
        if (number.orElse(0) % 1 != 0) {
            throw wrong(key, "a whole number");
        }
        return number.stream().mapToInt(value -> (int) value).findFirst();
    }

    boolean flag(String key, boolean ifAbsent) {
        if (has(key) && !node.get(key).isBoolean()) {
            throw wrong(key, "true or false");
        }
        return node.path(key).asBoolean(ifAbsent);
    }

    /** A list of texts; empty if absent. */
    List<String> texts(String key) {
        if (has(key) && !(node.get(key).isArray() && node.get(key).valueStream().allMatch(JsonNode::isTextual))) {
            throw wrong(key, "a list of texts in quotes");
        }
        return node.path(key)
                .valueStream()
                .map(item -> Format.printable(item.textValue()))
                .toList();
    }

    /** A list of objects; empty if absent. */
    String textOrNumber(String key) {
        return node.path(key).isNumber() ? node.path(key).decimalValue().toPlainString() : text(key);
    }

    /** Rows of numbers and words. */
    List<List<Table.Cell>> cells(String key) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (JsonNode row : node.path(key)) {
            List<Table.Cell> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(
                    cell.isNumber() ? Table.exact(cell.doubleValue()) : Table.text(Format.printable(cell.asText("")))));
            rows.add(cells);
        }
        return rows;
    }

    List<Fields> objects(String key) {
        if (has(key) && !node.get(key).isArray()) {
            throw wrong(key, "a list, in square brackets");
        }
        return IntStream.range(0, node.path(key).size())
                .mapToObj(i -> new Fields(node.get(key).get(i), name(key) + " entry " + (i + 1)))
                .toList();
    }

    BadInputException wrong(String key, String allowed) {
        return new BadInputException(
                name(key) + " is " + Format.brief(node.path(key)) + "; it must be " + allowed + ".");
    }

    private String name(String key) {
        return place.isEmpty() ? key : place + ", " + key;
    }
}

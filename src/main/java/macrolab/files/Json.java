package macrolab.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Value;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;

/** JSON as people write it, with comments and trailing commas, and with errors in their terms. */
final class Json {
    static final int DEPTH_LIMIT = 16;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                    .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
                    .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                    // So that NaN is refused as a value of a named field, and not as a stray word.
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEPTH_LIMIT)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private static final Pattern DUPLICATE = Pattern.compile("Duplicate field '(.*)'", Pattern.DOTALL);

    private Json() {}

    static JsonNode parse(String text) {
        try {
            JsonNode root = MAPPER.readTree(text);
            if (root.isMissingNode()) {
                throw new BadInputException("The file is empty; it must hold a JSON object.");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    String.valueOf(e.getOriginalMessage()).contains("nesting")
                            ? "The JSON is nested deeper than the limit of " + DEPTH_LIMIT + " levels."
                            : "The JSON has a number or a name that is too long.",
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadInputException("The JSON is not valid" + place + ": " + complaint(e) + ".", e);
        }
    }

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static JsonNode tree(Object mapsAndNumbers) {
        return MAPPER.valueToTree(mapsAndNumbers);
    }

    static void putText(ObjectNode node, String key, String text) {
        if (!text.isEmpty()) {
            node.put(key, text);
        }
    }

    static void putValues(ObjectNode node, Map<String, Value> values) {
        values.forEach((key, value) -> node.set(key, node(value)));
    }

    static byte[] bytes(JsonNode node) {
        return write(node).getBytes(StandardCharsets.UTF_8);
    }

    static String write(JsonNode node) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);
        return Uncheck.get(() -> MAPPER.writer(printer).writeValueAsString(node)) + "\n";
    }

    /** Anything that no parameter accepts becomes a word, which validation then refuses by name. */
    static Value value(JsonNode node) {
        if (node.isNumber()) {
            return Value.of(node.doubleValue());
        } else if (node.isArray()) {
            return new Value.Array(node.valueStream().map(Json::value).toList());
        } else if (node.isNull() || node.asText().equals(Value.automatic().toString())) {
            return Value.automatic();
        }
        return Value.of(node.isTextual() ? node.textValue() : node.toString());
    }

    static JsonNode node(Value value) {
        JsonNodeFactory nodes = MAPPER.getNodeFactory();
        if (value instanceof Value.Scalar scalar) {
            return number(scalar.number());
        } else if (value instanceof Value.Array) {
            return nodes.arrayNode()
                    .addAll(value.items().stream().map(Json::node).toList());
        }
        return nodes.textNode(value instanceof Value.Word word ? word.text() : value.toString());
    }

    /** Whole numbers without a decimal point, and null for what JSON has no number for. */
    static JsonNode number(double number) {
        JsonNodeFactory nodes = MAPPER.getNodeFactory();
        if (!Double.isFinite(number)) {
            return nodes.nullNode();
        }
        return number % 1 == 0 && Math.abs(number) < 1e15 ? nodes.numberNode((long) number) : nodes.numberNode(number);
    }

    private static String complaint(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        Matcher duplicate = DUPLICATE.matcher(message);
        if (duplicate.matches()) {
            return "duplicate key \"" + Format.brief(duplicate.group(1)) + "\"; keep one of the two";
        } else if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "it ends too early; a closing bracket or quote is missing";
        } else if (message.startsWith("Trailing token")) {
            return "there is more text after the closing bracket";
        }
        // Jackson's advice is for programmers.
        return StringUtils.uncapitalize(message.replaceAll(" \\(code \\d+[^)]*\\)", "")
                .replaceAll("(?s) \\((for|start marker|JSON String|not recognized).*|: enable `.*|\n.*", ""));
    }
}

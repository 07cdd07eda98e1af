package org.campo.input.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.campo.site.InputException;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML and JSON into {@link Node}s that know their lines. */
public final class Documents {
    private static final JsonFactory JSON = new JsonFactory();
    private static final JsonFactory YAML = new YAMLFactory();

    /** Jackson's asides about its own settings and buffers, which mean nothing to a user. */
    private static final Pattern ASIDES =
            Pattern.compile("(?s)(\\s*\\((start marker|for \\w+ starting) at|: enable `|\\n).*");

    private static final long MOST_JSON_BYTES = 20_000_000;
    private static final long MOST_YAML_BYTES = 3_000_000;
    private static final int MOST_NESTING = 40;

    private final JsonParser parser;
    private final IntFunction<String> placeOfLine;

    private Documents(JsonParser parser, IntFunction<String> placeOfLine) {
        this.parser = parser;
        this.placeOfLine = placeOfLine;
    }

    /** Reads a file as JSON if its name says so, and else as YAML. */
    public static Node read(Path file, Notes notes) {
        return read(file, file.toString().toLowerCase(Locale.ROOT).endsWith(".json"), notes);
    }

    public static Node readJson(Path file, Notes notes) {
        return read(file, true, notes);
    }

    private static Node read(Path file, boolean json, Notes notes) {
        if (file.toFile().length() > (json ? MOST_JSON_BYTES : MOST_YAML_BYTES)) {
            throw new InputException(
                    file.toString(),
                    "is over " + Numbers.count(json ? MOST_JSON_BYTES : MOST_YAML_BYTES, "byte")
                            + ", which is the most for its kind");
        }
        StringWriter text = new StringWriter();
        try (Reader reader = TextFile.open(file, notes)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        return parse(json ? JSON : YAML, text.toString(), line -> file + ", line " + line);
    }

    public static Node ofYaml(String text, String place) {
        return parse(YAML, text, line -> place);
    }

    public static Node ofJson(String text, String place) {
        return parse(JSON, text, line -> place);
    }

    private static Node parse(JsonFactory format, String text, IntFunction<String> placeOfLine) {
        try (JsonParser parser = format.createParser(text)) {
            return new Documents(parser, placeOfLine).document();
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            int line = location == null ? 1 : location.getLineNr();
            String problem = ASIDES.matcher(e.getOriginalMessage()).replaceFirst("");
            if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                line = marked.getProblemMark().getLine() + 1;
                problem = marked.getProblem();
            }
            throw new InputException(
                    placeOfLine.apply(line),
                    "not valid " + format.getFormatName() + ": " + Words.printable(problem),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document() throws IOException {
        if (parser.nextToken() == null) {
            return new Node.Scalar(placeOfLine.apply(1), "");
        }
        Node root = value(place());
        if (parser.nextToken() != null) {
            throw new InputException(place(), "a second document starts here; expected only one");
        }
        return root;
    }

    private Node value(String place) throws IOException {
        if (parser.getParsingContext().getNestingDepth() > MOST_NESTING) {
            throw new InputException(place, "lists and keys are nested over " + MOST_NESTING + " deep");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw new InputException(
                    place, "*" + Words.printable(parser.getText()) + " is a YAML alias; write the value out");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> mapping(place);
            case START_ARRAY -> items(place);
            case VALUE_NULL -> new Node.Scalar(place, "");
            default -> new Node.Scalar(place, parser.getText());
        };
    }

    private Node mapping(String place) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            String keyPlace = place();
            parser.nextToken();
            if (entries.put(key, value(keyPlace)) != null) {
                throw new InputException(keyPlace, "the key " + Words.quoted(key) + " is given twice");
            }
        }
        return new Node.Mapping(place, entries);
    }

    private Node items(String place) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(place()));
        }
        return new Node.Items(place, items);
    }

    private String place() {
        return placeOfLine.apply(parser.currentTokenLocation().getLineNr());
    }
}

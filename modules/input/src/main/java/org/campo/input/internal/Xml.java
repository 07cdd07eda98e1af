package org.campo.input.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * An element of an XML file. A DOCTYPE is refused, so no entity is expanded and no other file is opened. Names lose
 * their prefixes, which programs often forget to declare.
 */
public final class Xml {
    public static final int MOST_BYTES = 100_000_000;
    private static final int MOST_ELEMENTS = 2_000_000;
    private static final int MOST_NESTING = 100;

    private final String file;
    private final int line;
    private final String name;
    private final Map<String, String> attributes;
    private final List<Xml> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder(0);

    private Xml(String file, int line, String name, Map<String, String> attributes) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.attributes = attributes;
    }

    /** The root element of a file. */
    public static Xml read(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return parse(bytes.readNBytes(MOST_BYTES + 1), file.toString());
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** The root element of some bytes, which messages call {@code file}. */
    public static Xml parse(byte[] bytes, String file) {
        if (bytes.length > MOST_BYTES) {
            throw new InputException(file, "is over " + Numbers.count(MOST_BYTES, "byte") + ", the most for XML");
        }
        Builder builder = new Builder(file);
        try {
            SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
            parser.parse(new ByteArrayInputStream(bytes), builder);
        } catch (SAXException | IOException e) {
            String place = e instanceof SAXParseException at ? file + ", line " + at.getLineNumber() : file;
            throw new InputException(place, "not valid XML: " + Words.printable(String.valueOf(e.getMessage())), e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every JDK has a SAX parser", e);
        }
        return builder.open.element().children.get(0);
    }

    /** The file and the line. */
    public String place() {
        return file + ", line " + line;
    }

    public String name() {
        return name;
    }

    public Optional<String> attribute(String key) {
        return Optional.ofNullable(attributes.get(key));
    }

    /** Its own text, without the space around it. */
    public String text() {
        return text.toString().strip();
    }

    public List<Xml> children() {
        return List.copyOf(children);
    }

    public List<Xml> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    public Optional<Xml> child(String wanted) {
        return children(wanted).stream().findFirst();
    }

    /** The elements of a name at any depth, but not those within one another. */
    public List<Xml> descendants(String wanted) {
        return children.stream()
                .flatMap(child -> (child.name.equals(wanted) ? List.of(child) : child.descendants(wanted)).stream())
                .toList();
    }

    private static final class Builder extends DefaultHandler2 {
        private final String file;
        private final Deque<Xml> open = new ArrayDeque<>();
        private @Nullable Locator locator;
        private int elements;

        Builder(String file) {
            this.file = file;
            open.push(new Xml(file, 1, "", Map.of()));
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startDTD(String root, String publicId, String systemId) {
            throw new InputException(file, "has a DOCTYPE, which could name other files; remove it");
        }

        @Override
        public void startElement(String uri, String local, String name, Attributes given) {
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i), given.getValue(i));
            }
            int line = locator == null ? 1 : locator.getLineNumber();
            Xml element = new Xml(file, line, name.substring(name.indexOf(':') + 1), Map.copyOf(attributes));
            if (open.size() > MOST_NESTING) {
                throw new InputException(element.place(), "elements are nested over " + MOST_NESTING + " deep");
            }
            if (++elements > MOST_ELEMENTS) {
                throw new InputException(file, "has over " + Numbers.count(MOST_ELEMENTS, "element"));
            }
            open.element().children.add(element);
            open.push(element);
        }

        @Override
        public void endElement(String uri, String local, String name) {
            open.pop();
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            open.element().text.append(characters, start, length);
        }
    }
}

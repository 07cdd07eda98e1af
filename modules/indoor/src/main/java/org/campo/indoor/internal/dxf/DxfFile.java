package org.campo.indoor.internal.dxf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** The records of a DXF file in its text form, sorted by what they are for. */
final class DxfFile {
    private static final long MOST_BYTES = 100_000_000;
    private static final int MOST_GROUPS = 5_000_000;
    private static final int COMMENT = 999;
    /** Of other records, only the layer and the flags that hide them are kept. */
    private static final Set<String> KEPT = Set.of(
            "SECTION",
            "LAYER",
            "BLOCK",
            "INSERT",
            "LINE",
            "LWPOLYLINE",
            "POLYLINE",
            "VERTEX",
            "ARC",
            "CIRCLE",
            "ELLIPSE");

    /** A named group of entities, which an INSERT places. */
    record Block(Entity head, List<Entity> entities) {}

    private final List<Entity> entities = new ArrayList<>();
    private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> hiddenLayers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private int unitCode;
    private @Nullable List<Entity> current;

    DxfFile(Path file) {
        try {
            refuseOtherForms(file);
            try (BufferedReader reader = TextFile.open(file, new Notes())) {
                read(file, reader);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static void refuseOtherForms(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            String head = new String(bytes.readNBytes(18), StandardCharsets.ISO_8859_1);
            if (head.startsWith("AC10") || head.equals("AutoCAD Binary DXF")) {
                throw new InputException(
                        file.toString(),
                        "is " + (head.startsWith("AC10") ? "DWG" : "binary DXF") + "; save it as ASCII DXF");
            }
        }
        if (Files.size(file) > MOST_BYTES) {
            throw tooLarge(file, Numbers.count(MOST_BYTES, "byte"));
        }
    }

    static InputException tooLarge(Path file, String limit) {
        return new InputException(
                file.toString(),
                "has over " + limit + ", which is the most for a drawing; save only one storey's walls and openings");
    }

    private void read(Path file, BufferedReader reader) throws IOException {
        Entity entity = new Entity(file, 1, "", new ArrayList<>());
        int kept = 0;
        for (int line = 1; !entity.type().equals("EOF"); line += 2) {
            String codeText = reader.readLine();
            String value = reader.readLine();
            int code = codeText == null ? 0 : codeOf(codeText, file, line);
            if (value == null) {
                throw new InputException(file + ", line " + line, "the file ends without EOF, so it is cut short");
            }
            if (code == 0) {
                add(entity);
                entity = new Entity(file, line + 1, value.strip().toUpperCase(Locale.ROOT), new ArrayList<>());
                kept++;
            } else if (code < COMMENT && (KEPT.contains(entity.type()) || code == 8 || code == 60 || code == 67)) {
                entity.groups().add(new Entity.Group(code, value.strip(), line + 1));
                kept++;
            }
            if (kept > MOST_GROUPS) {
                throw tooLarge(file, Numbers.count(MOST_GROUPS, "value"));
            }
        }
    }

    private static int codeOf(String text, Path file, int line) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new InputException(
                    file + ", line " + line, "has " + Words.quoted(text) + "; expected a DXF group code", e);
        }
    }

    private void add(Entity entity) {
        switch (entity.type()) {
            case "SECTION" -> {
                current = entity.text(2, "").equalsIgnoreCase("ENTITIES") ? entities : null;
                List<Entity.Group> header = entity.groups();
                for (int i = 1; i < header.size(); i++) {
                    if (header.get(i - 1).value().equals("$INSUNITS")) {
                        unitCode = (int) entity.number(header.get(i));
                    }
                }
            }
            case "ENDSEC", "ENDBLK" -> current = null;
            case "BLOCK" -> {
                current = new ArrayList<>();
                blocks.put(entity.text(2, ""), new Block(entity, current));
            }
            case "LAYER" -> {
                if (entity.hasFlag(1) || entity.number(62, 0) < 0) {
                    hiddenLayers.add(entity.text(2, ""));
                }
            }
            default -> {
                if (current != null) {
                    current.add(entity);
                }
            }
        }
    }

    List<Entity> entities() {
        return entities;
    }

    Optional<Block> block(String name) {
        return Optional.ofNullable(blocks.get(name));
    }

    boolean hides(String layer) {
        return hiddenLayers.contains(layer);
    }

    int unitCode() {
        return unitCode;
    }
}

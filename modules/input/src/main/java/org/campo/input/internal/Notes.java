package org.campo.input.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.site.FileResolver;
import org.campo.site.InputException;
import org.campo.site.internal.Provenance;

/** Gathers a scenario's {@link Provenance} while it is read. */
public final class Notes {
    private final Map<String, Object> settings = new LinkedHashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final List<List<String>> listings = new ArrayList<>();
    private final Set<String> fileKeys = new HashSet<>();
    private final FileResolver resolver;

    private Optional<String> closedFingerprint = Optional.empty();

    private record Tally(String firstPlace, long rows) {}

    public Notes() {
        this(FileResolver.RELATIVE);
    }

    public Notes(FileResolver resolver) {
        this.resolver = resolver;
    }

    /** Notes a setting that shapes the map: a number, a string or a list of them. */
    public void used(String key, Object value) {
        settings.put(key, value);
    }

    /** Notes a setting that shapes the map and that nobody stated. */
    public void assumed(String key, Object value) {
        used(key, value);
        defaults.put(key, inWords(value));
    }

    /** Notes a value that filled gaps in a table. */
    public void filled(String column, Object value, long gaps, long rows) {
        if (gaps > 0) {
            String share = gaps == rows ? "" : " for " + Numbers.count(gaps) + " of " + Numbers.count(rows, "row");
            defaults.put(column, inWords(value) + share);
        }
    }

    public static String inWords(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Notes::inWords).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? Numbers.plain(number) : value.toString();
    }

    public void warn(String place, String warning) {
        warnings.add(place + ": " + warning);
    }

    /** Counts a warning that many rows may earn. */
    public void tally(String place, String warning) {
        tallies.merge(warning, new Tally(place, 1), (old, one) -> new Tally(old.firstPlace, old.rows + 1));
    }

    /**
     * Finds a file whose contents shape the map, and notes it. {@code named} says where and how {@code from} names it.
     */
    public Path find(Path from, String name, Function<String, InputException> named) {
        Path file;
        try {
            file = resolver.resolve(from, name);
        } catch (InvalidPathException e) {
            throw named.apply("is " + Words.quoted(name) + ", which cannot be used here: " + e.getReason());
        }
        if (Files.notExists(file)) {
            throw named.apply(
                    "is " + Words.quoted(name) + ", but there is no such file: " + Words.printable(file.toString()));
        }
        files.add(file);
        return file;
    }

    /** As {@link #find}, but a folder stands for the files in it whose names are {@code wanted}, if it has any. */
    public List<Path> findAll(
            Path from, String name, Predicate<String> wanted, Function<String, InputException> named) {
        List<String> listed = list(from, name).stream().filter(wanted).toList();
        listings.add(listed);
        return (listed.isEmpty() ? List.of(name) : listed)
                .stream().map(one -> find(from, one, named)).toList();
    }

    /**
     * Finds a file that may lie beside another, and notes it. One that is not {@code relevant} counts as absent, and so
     * stays out of the fingerprint.
     */
    public Optional<Path> findBeside(Path file, String name, Predicate<Path> relevant) {
        List<String> listed = list(file, name);
        Optional<Path> found = listed.size() == 1 && !listed.get(0).startsWith(name + "/")
                ? Optional.of(resolver.resolve(file, name)).filter(relevant)
                : Optional.empty();
        listings.add(found.isPresent() ? listed : List.of());
        found.ifPresent(files::add);
        return found;
    }

    private List<String> list(Path from, String name) {
        try {
            return resolver.list(from, name);
        } catch (IOException e) {
            throw TextFile.unreadable(from.resolveSibling(name), e);
        }
    }

    /** Keeps a setting out of the fingerprint, since it is the file's contents that count and not its name. */
    public void namesFile(String key) {
        fileKeys.add(key);
    }

    /** Keeps all that is noted from now on out of the fingerprint. It is for what changes no pixel. */
    public void closeFingerprint() {
        closedFingerprint = Optional.of(fingerprint());
    }

    public Map<String, String> defaults() {
        return Collections.unmodifiableMap(defaults);
    }

    public List<String> warnings() {
        Stream<String> counted = tallies.entrySet().stream().map(entry -> {
            Tally tally = entry.getValue();
            String more = tally.rows == 1 ? "" : " and " + Numbers.count(tally.rows - 1, "more row");
            return tally.firstPlace + more + ": " + entry.getKey();
        });
        return Stream.concat(warnings.stream().distinct(), counted).toList();
    }

    /** {@code scenario} is among the files, but only its settings count in the fingerprint. */
    public Provenance provenance(Path scenario, Map<String, String> overrides) {
        List<Path> all = Stream.concat(Stream.of(scenario), files.stream()).toList();
        return new Provenance(
                settings,
                defaults,
                warnings(),
                all,
                listings,
                overrides,
                closedFingerprint.or(() -> Optional.of(fingerprint())));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private String fingerprint() {
        MessageDigest digest = sha256();
        Map<String, Object> sorted = new TreeMap<>(settings);
        sorted.keySet().removeAll(fileKeys);
        sorted.forEach(
                (key, value) -> digest.update((key + '\0' + inWords(value) + '\0').getBytes(StandardCharsets.UTF_8)));
        for (Path file : files) {
            try (OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
                Files.copy(file, sink);
            } catch (IOException e) {
                throw TextFile.unreadable(file, e);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}

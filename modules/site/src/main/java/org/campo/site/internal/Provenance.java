package org.campo.site.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What reading a scenario found out about it.
 *
 * @param settings every setting that shapes the map, by dotted key
 * @param defaults those that nobody stated, in words
 * @param warnings each given once, with its count
 * @param files the files that were read
 * @param listings the names that were taken from each listing by the resolver
 * @param overrides the values that replaced the scenario's own
 * @param fingerprint a hash of the settings and the files
 */
public record Provenance(
        Map<String, Object> settings,
        Map<String, String> defaults,
        List<String> warnings,
        List<Path> files,
        List<List<String>> listings,
        Map<String, String> overrides,
        Optional<String> fingerprint) {
    public Provenance {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        defaults = Collections.unmodifiableMap(new LinkedHashMap<>(defaults));
        warnings = List.copyOf(warnings);
        files = List.copyOf(files);
        listings = List.copyOf(listings);
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    }
}

package org.campo.server.internal.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.Multipart;
import org.apache.pekko.http.javadsl.unmarshalling.Unmarshaller;
import org.apache.pekko.http.scaladsl.model.EntityStreamSizeException;
import org.apache.pekko.stream.javadsl.FileIO;
import org.apache.pekko.stream.javadsl.Sink;
import org.campo.input.internal.Flags;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.report.Format;
import org.campo.report.internal.study.StudyOption;
import org.campo.server.internal.jobs.Refusal;
import org.campo.server.internal.jobs.Submission;
import org.campo.site.InputException;

/** Reads a submission: its files go to a folder, and its fields into a {@link Submission}. */
final class Form {
    private static final int MOST_PARTS = 2000;
    private static final int MOST_FIELD_BYTES = 1 << 16;
    private static final Pattern NAME = Pattern.compile("[^/\\\\:\\p{Cc}]{1,200}");
    private static final Pattern READABLE = Pattern.compile("(?i).+\\.(ya?ml|json|jsonl|ndjson|csv|tsv|txt|xls[xm])");
    private static final Flags FIELDS = new Flags("the form");

    private final Path folder;
    private final ActorSystem<?> system;
    private final Map<String, String> overrides = new LinkedHashMap<>();
    private final Map<StudyOption, String> options = new EnumMap<>(StudyOption.class);
    private List<Format> formats = List.of(Format.values());
    private String scenario = "";
    private String study = "";
    private int parts;

    Form(Path folder, ActorSystem<?> system) {
        this.folder = folder;
        this.system = system;
    }

    CompletionStage<Submission> read(HttpRequest request, long mostBytes) {
        Refusal tooLarge =
                new Refusal(413, "the upload is over " + Numbers.plain(mostBytes / 1e6) + " MB (limits.upload_mb)");
        if (request.entity().getContentLengthOption().orElse(0) > mostBytes) {
            throw tooLarge;
        }
        if (!request.entity().getContentType().mediaType().isMultipart()) {
            throw new Refusal(
                    415, "expected multipart/form-data, with the part scenario and a part file for each input");
        }
        return Unmarshaller.entityToMultipartFormData()
                .unmarshal(request.entity().withSizeLimit(mostBytes), system)
                .thenCompose(form -> form.getParts().mapAsync(1, this::take).runWith(Sink.ignore(), system))
                .handle((done, failure) -> {
                    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                        if (cause instanceof Refusal
                                || cause instanceof InputException
                                || cause instanceof UncheckedIOException) {
                            throw (RuntimeException) cause;
                        }
                        if (cause instanceof EntityStreamSizeException) {
                            throw tooLarge;
                        }
                    }
                    if (failure != null || scenario.isEmpty()) {
                        throw new Refusal(
                                400,
                                failure == null
                                        ? "the part scenario is missing"
                                        : "the form cannot be read: "
                                                + Objects.requireNonNullElse(failure.getCause(), failure)
                                                        .getMessage());
                    }
                    return new Submission(scenario, overrides, formats, study, options);
                });
    }

    private CompletionStage<?> take(Multipart.FormData.BodyPart part) {
        if (++parts > MOST_PARTS) {
            throw new Refusal(413, "the form has over " + MOST_PARTS + " parts");
        }
        String name = part.getFilename().orElse("");
        if (part.getName().equals("scenario")) {
            if (!scenario.isEmpty()) {
                throw new Refusal(400, "the part scenario is given twice");
            }
            scenario = READABLE.matcher(name).matches() ? name : "scenario.yaml";
            return save(part, scenario);
        }
        return part.getName().equals("file")
                ? save(part, name)
                : part.getEntity()
                        .toStrict(10_000, MOST_FIELD_BYTES, system)
                        .thenAccept(text ->
                                set(part.getName(), text.getData().utf8String().strip()));
    }

    private CompletionStage<?> save(Multipart.FormData.BodyPart part, String name) {
        try {
            if (name.length() > 1000
                    || !Arrays.stream(name.split("/", -1))
                            .allMatch(step -> NAME.matcher(step).matches() && !step.matches("\\.+"))) {
                throw new InvalidPathException(name, "not a plain name");
            }
            Path file = folder.resolve(name);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            return part.getEntity().getDataBytes().runWith(FileIO.toPath(Files.createFile(file)), system);
        } catch (InvalidPathException e) {
            throw new Refusal(
                    400,
                    Words.quoted(name)
                            + " cannot be the name of an upload; expected one such as cells.csv or antennas/panel.msi");
        } catch (FileAlreadyExistsException e) {
            throw new Refusal(400, "the file " + Words.quoted(name) + " is sent twice");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void set(String field, String value) {
        switch (field) {
            case "study" -> study = value;
            case "formats" ->
                formats = Arrays.stream(value.split(",", -1))
                        .map(format -> FIELDS.choice(field, format, Format.class))
                        .toList();
            case "set" -> {
                if (!value.contains("=")) {
                    throw FIELDS.error(field, value, "dotted.key=value");
                }
                overrides.put(value.substring(0, value.indexOf('=')), value.substring(value.indexOf('=') + 1));
            }
            default -> options.put(optionNamed(field), value);
        }
    }

    private static StudyOption optionNamed(String field) {
        List<String> known = new ArrayList<>(List.of("scenario", "file", "set", "formats", "study"));
        for (StudyOption option : StudyOption.values()) {
            if (Words.of(option).equals(field)) {
                return option;
            }
            known.add(Words.of(option));
        }
        throw FIELDS.error("unknown part " + Words.quoted(field) + "; " + Words.hint(field, known));
    }
}

package org.campo.server.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.campo.input.internal.Words;
import org.campo.report.internal.Json;
import org.campo.server.internal.jobs.Job;
import org.campo.server.internal.jobs.Refusal;

/** The forms of an answer. */
final class Responses {
    private static final ContentType PROBLEM = ContentTypes.parse("application/problem+json");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=UTF-8",
            "css",
            "text/css; charset=UTF-8",
            "js",
            "text/javascript; charset=UTF-8",
            "csv",
            "text/csv; charset=UTF-8",
            "json",
            "application/json",
            "geojson",
            "application/geo+json",
            "png",
            "image/png",
            "svg",
            "image/svg+xml",
            "tif",
            "image/tiff",
            "kmz",
            "application/vnd.google-earth.kmz");

    private Responses() {}

    static HttpResponse json(JsonNode json) {
        return json(json.toString());
    }

    static HttpResponse json(String json) {
        return HttpResponse.create().withEntity(ContentTypes.APPLICATION_JSON, json);
    }

    static HttpResponse problem(Refusal refusal) {
        ObjectNode json = Json.object()
                .put("type", "about:blank")
                .put("title", StatusCodes.get(refusal.status()).reason())
                .put("status", refusal.status())
                .put("detail", refusal.getMessage());
        HttpResponse response = HttpResponse.create()
                .withStatus(refusal.status())
                .withEntity(PROBLEM, json.toString().getBytes(StandardCharsets.UTF_8));
        return switch (refusal.status()) {
            case 401 -> response.addHeader(header("WWW-Authenticate", "Bearer"));
            case 405 -> response.addHeader(header("Allow", refusal.allow()));
            default -> response;
        };
    }

    static ContentType typeOf(String name) {
        return ContentTypes.parse(
                TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream"));
    }

    static HttpResponse packed(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed, 1 << 16)) {
            out.write(bytes);
        }
        return HttpResponse.create().withEntity(packed.toByteArray()).addHeader(header("Content-Encoding", "gzip"));
    }

    static HttpHeader header(String name, String value) {
        return RawHeader.create(name, value);
    }

    static ObjectNode statusOf(Job job) {
        ObjectNode json = Json.object()
                .put("id", job.id())
                .put("name", job.name())
                .put(
                        "kind",
                        job.submission().study().isEmpty()
                                ? "map"
                                : Words.normal(job.submission().study()))
                .put("state", Words.of(job.state()))
                .put("created", job.created().toString())
                .put("error", job.error().isEmpty() ? null : job.error());
        json.set("progress", Json.of(job.progress()));
        return json.set("warnings", Json.of(job.warnings()));
    }
}

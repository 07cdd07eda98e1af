package org.campo.server.internal.http;

import org.apache.pekko.event.LoggingAdapter;
import org.apache.pekko.http.ParsingErrorHandler;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.scaladsl.model.ErrorInfo;
import org.apache.pekko.http.scaladsl.model.StatusCode;
import org.apache.pekko.http.scaladsl.settings.ServerSettings;
import org.campo.server.internal.jobs.Refusal;

/** Answers the requests that Pekko refuses before {@link Api} sees them. http.conf names this class. */
public final class MalformedRequests extends ParsingErrorHandler {
    @Override
    public HttpResponse handle(StatusCode status, ErrorInfo error, LoggingAdapter log, ServerSettings settings) {
        return Responses.problem(new Refusal(
                        status.intValue(), error.summary().isEmpty() ? status.defaultMessage() : error.summary()))
                .addHeader(Responses.header("X-Content-Type-Options", "nosniff"));
    }
}

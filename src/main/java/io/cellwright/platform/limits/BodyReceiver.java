package io.cellwright.platform.limits;

import io.cellwright.platform.errors.ApiException;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;

/**
 * Takes a body in as it comes, and holds no thread in between. Once all is there, the request goes through the filters
 * again. The container calls one method at a time, and ends a request whose sender has gone silent.
 */
final class BodyReceiver implements ReadListener, AsyncListener {

    /** The request's attribute that holds the whole body. */
    static final String RECEIVED = BodyReceiver.class.getName();

    /** A refused body is read to its end up to this size, so that the sender gets the answer and not a reset. */
    private static final long MOST_DISCARDED = 256L << 20;

    private static final Logger LOG = LoggerFactory.getLogger(BodyReceiver.class);

    private final AsyncContext context;
    private final HttpServletResponse response;
    private final ServletInputStream input;
    private final BodyLimit limit;

    /** Null once the request has been answered. */
    private Spool.@Nullable Body body;

    private long count;
    private boolean ended;

    private BodyReceiver(HttpServletRequest request, Spool.@Nullable Body body, BodyLimit limit) throws IOException {
        this.context = request.startAsync();
        this.response = (HttpServletResponse) context.getResponse();
        this.input = request.getInputStream();
        this.limit = limit;
        this.body = body;
    }

    static boolean hasBody(HttpServletRequest request) {
        return request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    }

    /** Without a body to fill, it discards what comes for a request that has been answered. */
    static void start(HttpServletRequest request, Spool.@Nullable Body body, BodyLimit limit) throws IOException {
        BodyReceiver receiver = new BodyReceiver(request, body, limit);
        receiver.context.setTimeout(0);
        receiver.context.addListener(receiver);
        receiver.input.setReadListener(receiver);
    }

    @Override
    public void onDataAvailable() throws IOException {
        byte[] buffer = new byte[32 * 1024];
        while (!ended && !input.isFinished() && input.isReady()) {
            int read = Math.max(0, input.read(buffer));
            count += read;
            if (body != null) {
                keep(body, buffer, read);
            } else if (count > limit.bytes() + MOST_DISCARDED) {
                end();
            }
        }
    }

    @Override
    public void onAllDataRead() throws IOException {
        if (body != null && body.finish()) {
            context.getRequest().setAttribute(RECEIVED, body);
            ended = true;
            context.dispatch();
        } else {
            refuse(noRoom());
            end();
        }
    }

    @Override
    public void onError(Throwable failure) {
        if (ended) {
            return;
        }
        try {
            refuse(ApiException.badRequest("The body is cut short or cannot be read. Nothing was stored."));
        } catch (IOException | IllegalStateException gone) {
            LOG.debug("The sender left before its error was sent", gone);
        }
        end();
    }

    @Override
    public void onError(AsyncEvent event) {
        onError(event.getThrowable());
    }

    @Override
    public void onComplete(AsyncEvent event) throws IOException {
        if (body != null) {
            body.close();
        }
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onStartAsync(AsyncEvent event) {
        event.getAsyncContext().addListener(this);
    }

    private void keep(Spool.Body into, byte[] bytes, int length) throws IOException {
        if (count > limit.bytes()) {
            refuse(limit.refusal());
        } else if (!isKept(into, bytes, length)) {
            refuse(noRoom());
        }
    }

    private static boolean isKept(Spool.Body into, byte[] bytes, int length) {
        try {
            return into.append(bytes, length);
        } catch (IOException e) {
            LOG.error("A request's body could not be written to the folder for temporary files", e);
            return false;
        }
    }

    private static ApiException noRoom() {
        return ApiException.tooManyRequests(
                "The service has no room for this body just now. Nothing was stored.", Duration.ofSeconds(5));
    }

    private void refuse(ApiException refusal) throws IOException {
        if (body != null) {
            body.close();
            body = null;
            refusal.problem().writeTo(response);
            response.flushBuffer();
        }
    }

    private void end() {
        if (!ended) {
            ended = true;
            context.complete();
        }
    }
}

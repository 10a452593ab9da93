package io.cellwright.platform.limits;

import io.cellwright.formats.InputLimits;
import io.cellwright.platform.errors.ApiException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses a body that is too large, and lets large ones take turns. A body asks for its turn only when all of it has
 * arrived, so a slow sender holds up nobody.
 */
final class BodyLimitFilter extends OncePerRequestFilter {

    /** So many of the largest uploads may wait on disk at one time. */
    private static final int UPLOADS_IN_SPOOL = 10;

    private final InputLimits limits;
    private final HeapShare heap;
    private final Spool spool;

    BodyLimitFilter(InputLimits limits, HeapShare heap) {
        this.limits = limits;
        this.heap = heap;
        this.spool = new Spool((long) UPLOADS_IN_SPOOL * Math.max(limits.maxUploadBytes(), limits.maxBodyBytes()));
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        BodyLimit limit = BodyLimit.of(request, limits);
        if (request.getAttribute(BodyReceiver.RECEIVED) instanceof Spool.Body body) {
            request.removeAttribute(BodyReceiver.RECEIVED);
            try (body) {
                heap.reserve(body.size() * limit.heapPerByte());
                chain.doFilter(new ReceivedRequest(request, body.content(), body.size()), response);
            } catch (ApiException refusal) {
                refusal.problem().writeTo(response);
            }
        } else if (request.getDispatcherType() == DispatcherType.ASYNC) {
            chain.doFilter(request, response);
        } else if (request.getContentLengthLong() > limit.bytes()) {
            limit.refusal().problem().writeTo(response);
        } else if (BodyReceiver.hasBody(request)) {
            BodyReceiver.start(request, spool.open(), limit);
        } else {
            chain.doFilter(
                    limit.isForm() ? new ReceivedRequest(request, request.getInputStream(), 0) : request, response);
        }
    }
}

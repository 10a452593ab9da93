package io.cellwright.platform.limits;

import io.cellwright.formats.InputLimits;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Discards the body of a request that a filter has refused. Tomcat would hold a thread until its sender has finished. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class UnreadBodyFilter extends OncePerRequestFilter {

    private final InputLimits limits;

    UnreadBodyFilter(InputLimits limits) {
        this.limits = limits;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(request, response);
        if (BodyReceiver.hasBody(request) && !request.isAsyncStarted() && response.getContentType() != null) {
            BodyReceiver.start(request, null, BodyLimit.of(request, limits));
            response.flushBuffer();
        }
    }
}

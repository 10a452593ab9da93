package io.cellwright.jobs;

import io.cellwright.platform.errors.ApiException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Makes the requests for large plans take turns, so that together they cannot fill the heap. A turn lasts to the end of
 * the request, because the result, report or workbook that is made of the plan takes more than the plan itself.
 */
@Component
class PlanTurns {

    private static final String TURN = PlanTurns.class.getName();
    /** The heap that a request takes at its peak, for each byte of the packed plan. */
    private static final int GROWTH = 100;

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final int megabytes =
            (int) Math.min(Integer.MAX_VALUE, (Runtime.getRuntime().maxMemory() >> 20) / 3);
    private final Semaphore free = new Semaphore(megabytes, true);

    /** A request waits only once: one that compares two plans must not wait for its own turn to end. */
    void await(Packed plan) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        int needed = (int) Math.min(megabytes, ((long) plan.bytes().length * GROWTH) >> 20);
        if (request == null || needed == 0 || request.getAttribute(TURN, RequestAttributes.SCOPE_REQUEST) != null) {
            return;
        }
        if (!acquire(needed)) {
            throw ApiException.tooManyRequests("The service is busy with other large plans.", Duration.ofSeconds(10));
        }
        request.setAttribute(TURN, needed, RequestAttributes.SCOPE_REQUEST);
        request.registerDestructionCallback(TURN, () -> free.release(needed), RequestAttributes.SCOPE_REQUEST);
    }

    private boolean acquire(int needed) {
        try {
            return free.tryAcquire(needed, PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}

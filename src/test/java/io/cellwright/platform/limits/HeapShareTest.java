package io.cellwright.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cellwright.formats.Room;
import io.cellwright.platform.errors.ApiException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class HeapShareTest {

    private static final long MEGABYTE = 1 << 20;

    private final HeapShare heap = new HeapShare(10 * MEGABYTE, Duration.ofMillis(10));

    @AfterEach
    void leaveTheRequest() {
        RequestContextHolder.resetRequestAttributes();
    }

    @Test
    void aRequestThatDoesNotFitGets429UntilTheOtherHasEnded() {
        ServletRequestAttributes first = requestFor(6 * MEGABYTE);

        assertThatThrownBy(() -> requestFor(6 * MEGABYTE))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.problem().status()).isEqualTo(429));
        first.requestCompleted();
        assertThatNoException().isThrownBy(() -> requestFor(6 * MEGABYTE));
    }

    @Test
    void aHugeRequestRunsAloneAndSmallOnesPassIt() {
        requestFor(1000 * MEGABYTE);

        assertThatNoException().isThrownBy(() -> requestFor(MEGABYTE - 1));
        assertThatThrownBy(() -> requestFor(MEGABYTE)).isInstanceOf(ApiException.class);
    }

    @Test
    void aRequestForTwoPlansDoesNotWaitForItself() {
        requestFor(6 * MEGABYTE);

        assertThatNoException().isThrownBy(() -> heap.reserve(6 * MEGABYTE));
    }

    @Test
    void aReadingTakesMoreAsItGoesAndGivesAllBack() {
        ServletRequestAttributes reading = requestFor(MEGABYTE);
        heap.growing(room -> take(room, 8));

        assertThatThrownBy(() -> requestFor(3 * MEGABYTE)).isInstanceOf(ApiException.class);
        reading.requestCompleted();
        assertThatNoException().isThrownBy(() -> requestFor(10 * MEGABYTE));
    }

    @Test
    void aReadingThatFindsNoRoomBeginsAgainAlone() {
        ServletRequestAttributes other = requestFor(6 * MEGABYTE);
        requestFor(MEGABYTE);
        AtomicInteger begun = new AtomicInteger();

        int taken = heap.growing(room -> {
            begun.incrementAndGet();
            try {
                return take(room, 8);
            } finally {
                other.requestCompleted();
            }
        });

        assertThat(taken).isEqualTo(8);
        assertThat(begun).hasValue(2);
        assertThatThrownBy(() -> requestFor(MEGABYTE)).isInstanceOf(ApiException.class);
    }

    private static int take(Room room, int megabytes) {
        IntStream.range(0, megabytes).forEach(one -> room.take(MEGABYTE));
        return megabytes;
    }

    private ServletRequestAttributes requestFor(long bytes) {
        ServletRequestAttributes request = new ServletRequestAttributes(new MockHttpServletRequest());
        RequestContextHolder.setRequestAttributes(request);
        heap.reserve(bytes);
        return request;
    }
}

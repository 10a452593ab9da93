package io.cellwright.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cellwright.platform.errors.ApiException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class HeapShareTest {

    private static final long MEGABYTE = 1 << 20;

    private final HeapShare heap = new HeapShare(10 * MEGABYTE, Duration.ofMillis(10));

    @Test
    void aRequestThatDoesNotFitWaitsAndThenGets429() {
        HeapShare.Reservation first = heap.reserve(6 * MEGABYTE);

        assertThatThrownBy(() -> heap.reserve(6 * MEGABYTE))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.problem().status()).isEqualTo(429));
        first.close();
        assertThatNoException().isThrownBy(() -> heap.reserve(6 * MEGABYTE));
    }

    @Test
    void aHugeRequestRunsAloneAndSmallOnesPassIt() {
        heap.reserve(1000 * MEGABYTE);

        assertThatNoException().isThrownBy(() -> heap.reserve(MEGABYTE - 1));
        assertThatThrownBy(() -> heap.reserve(MEGABYTE)).isInstanceOf(ApiException.class);
    }
}

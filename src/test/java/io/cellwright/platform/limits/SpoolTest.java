package io.cellwright.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpoolTest {

    private final Spool spool = new Spool(100_000);

    @Test
    void givesBackWhatArrivedInPieces() throws IOException {
        byte[] sent = new byte[50_000];
        new Random(1).nextBytes(sent);
        try (Spool.Body body = spool.open()) {
            for (int at = 0; at < sent.length; at += 5_000) {
                body.append(Arrays.copyOfRange(sent, at, at + 6_000), 5_000);
            }

            assertThat(body.finish()).isTrue();
            assertThat(body.content()).hasBinaryContent(sent);
        }
    }

    @Test
    void theLargestBodyThatIsStillArrivingGivesWay() throws IOException {
        try (Spool.Body large = filled(70_000);
                Spool.Body small = filled(30_000);
                Spool.Body newcomer = filled(40_000)) {
            assertThat(large.append(new byte[1], 1)).isFalse();
            assertThat(List.of(large.finish(), small.finish(), newcomer.finish()))
                    .containsExactly(false, true, true);
        }
    }

    @Test
    void aBodyThatHasArrivedKeepsItsRoomUntilItIsClosed() throws IOException {
        Spool.Body waiting = filled(100_000);
        waiting.finish();

        try (Spool.Body tiny = filled(100);
                Spool.Body refused = filled(40_000)) {
            assertThat(List.of(tiny.finish(), refused.finish())).containsExactly(true, false);
        }
        waiting.close();
        try (Spool.Body next = filled(100_000)) {
            assertThat(next.finish()).isTrue();
        }
    }

    private Spool.Body filled(int bytes) throws IOException {
        Spool.Body body = spool.open();
        body.append(new byte[bytes], bytes);
        return body;
    }
}

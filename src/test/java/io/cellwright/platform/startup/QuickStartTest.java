package io.cellwright.platform.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import javax.management.JMException;
import org.junit.jupiter.api.Test;

class QuickStartTest {
    @Test
    void theCompilerIsHeldBackDuringTheStartAndNoLonger() throws JMException {
        String before = directives();

        QuickStart.run(() -> await().until(() -> directives().contains("Exclude:true")));

        assertThat(directives()).isEqualTo(before).doesNotContain("Exclude:true");
    }

    @Test
    void aStartThatFailsReleasesTheCompilerToo() throws JMException {
        String before = directives();

        assertThatIllegalStateException()
                .isThrownBy(() -> QuickStart.run(() -> {
                    throw new IllegalStateException("refused");
                }))
                .withMessage("refused");

        assertThat(directives()).isEqualTo(before);
    }

    private static String directives() throws JMException {
        return CompilerDirective.command("compilerDirectivesPrint");
    }
}

package io.cellwright.platform.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ClassPreloaderTest {
    @Test
    void theListStillFitsTheLibraries() {
        List<String> names = ClassPreloader.names();

        assertThat(names.stream().filter(ClassPreloader::load).count())
                .as("write startup-classes.txt anew, as docs/architecture.md says")
                .isGreaterThan(names.size() * 9L / 10);
    }

    @Test
    void aClassThatIsGoneIsPassedOver() {
        assertThat(ClassPreloader.load("org.hibernate.NoSuchClass")).isFalse();
    }
}

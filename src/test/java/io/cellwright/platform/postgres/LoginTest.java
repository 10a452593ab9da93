package io.cellwright.platform.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LoginTest {

    @Test
    void neverShowsAPassword() {
        assertThat(new Login("jdbc:postgresql://localhost/plans?password=secret", "planner", "secret"))
                .hasToString("jdbc:postgresql://localhost/plans");
    }

    @Test
    void anotherKindOfDatabaseIsRefused() {
        assertThatThrownBy(new Login("jdbc:h2:mem:plans", null, null)::check)
                .hasMessageContaining("not the address of a PostgreSQL database");
    }
}

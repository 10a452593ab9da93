package io.cellwright.platform.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cellwright.platform.StartRefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.mock.env.MockEnvironment;

class ListenAddressCheckTest {

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "", "192.0.2.1"})
    void anOpenAddressNeedsAKey(String address) {
        MockEnvironment settings = new MockEnvironment()
                .withProperty("server.address", address)
                .withProperty("cellwright.api-keys", " , ");
        assertThatThrownBy(new ListenAddressCheck(settings)::check).hasMessageContaining("no API key is set");

        settings.setProperty("cellwright.api-keys", "a-key");
        assertThatNoException().isThrownBy(new ListenAddressCheck(settings)::check);
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "::1", "localhost"})
    void aLoopbackAddressNeedsNone(String address) {
        assertThatNoException()
                .isThrownBy(
                        new ListenAddressCheck(new MockEnvironment().withProperty("server.address", address))::check);
    }

    @Test
    void aManagementPortIsHeldToTheSameRule() {
        MockEnvironment settings = new MockEnvironment()
                .withProperty("server.address", "127.0.0.1")
                .withProperty("management.server.port", "0");

        assertThatThrownBy(new ListenAddressCheck(settings)::check).hasMessageContaining("management.server.address");
    }

    @Test
    void theCheckStopsTheStart() {
        new ApplicationContextRunner()
                .withUserConfiguration(AccessConfiguration.class)
                .withPropertyValues("server.address=0.0.0.0")
                .run(context -> assertThat(context.getStartupFailure()).isInstanceOf(StartRefusedException.class));
    }
}

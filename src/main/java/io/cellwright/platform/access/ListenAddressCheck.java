package io.cellwright.platform.access;

import io.cellwright.platform.StartRefusedException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;

/** Refuses to open a service without keys to the network. It runs before any port or database is opened. */
record ListenAddressCheck(Environment environment) implements BeanFactoryPostProcessor {

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        check();
    }

    void check() {
        if (!new ApiKeys(environment).isEmpty()) {
            return;
        }
        requireLoopback("server.address");
        String managementPort = environment.getProperty("management.server.port", "");
        if (!managementPort.isBlank() && !managementPort.startsWith("-")) {
            requireLoopback("management.server.address");
        }
    }

    private void requireLoopback(String setting) {
        String address = environment.getProperty(setting, "").strip();
        if (!isLoopback(address)) {
            throw new StartRefusedException(
                    setting + " is \"" + address + "\", which is not a loopback address, and no API key is set:"
                            + " anyone on the network could read and delete your data.",
                    "Set keys with CELLWRIGHT_API_KEYS=KEY or --cellwright.api-keys=KEY, or listen on 127.0.0.1.");
        }
    }

    /** A blank address means all interfaces. */
    private static boolean isLoopback(String address) {
        try {
            return !address.isEmpty()
                    && Arrays.stream(InetAddress.getAllByName(address)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            return false;
        }
    }
}

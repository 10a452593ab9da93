package io.cellwright.platform;

import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;

@Configuration(proxyBeanMethods = false)
@EnableScheduling
class PlatformConfiguration {

    /** Ticks in microseconds, as PostgreSQL does, so that a time reads the same before and after it is stored. */
    @Bean
    Clock clock() {
        return Clock.tick(Clock.system(ZoneOffset.UTC), Duration.ofNanos(1000));
    }

    @Bean
    Role role(Environment environment) {
        return Binder.get(environment).bind("cellwright.role", Role.class).orElseGet(() -> Role.BOTH);
    }
}

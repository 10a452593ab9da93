package io.cellwright.platform.limits;

import io.cellwright.formats.InputLimits;
import java.time.Duration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class LimitsConfiguration {

    @Bean
    InputLimits inputLimits(LimitSettings settings) {
        return settings.inputLimits();
    }

    @Bean
    HeapShare heapShare() {
        return new HeapShare(Runtime.getRuntime().maxMemory() / 2, Duration.ofMinutes(1));
    }

    @Bean
    BodyLimitFilter bodyLimitFilter(InputLimits limits, HeapShare heap) {
        return new BodyLimitFilter(limits, heap);
    }
}

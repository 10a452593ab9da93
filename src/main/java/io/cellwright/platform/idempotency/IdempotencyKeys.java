package io.cellwright.platform.idempotency;

import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The table of keys. */
@Component
class IdempotencyKeys {

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration lifetime;

    IdempotencyKeys(
            JdbcClient jdbc, Clock clock, @Value("${cellwright.idempotency-key-lifetime:7d}") Duration lifetime) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.lifetime = lifetime;
    }

    /** Inserts the key or finds it, and locks its row either way: the update changes nothing but takes the lock. */
    Claim claim(String route, String key, byte[] fingerprint) {
        return jdbc.sql("""
                        insert into idempotency_keys (route, key, fingerprint, created_at) values (?, ?, ?, ?)
                        on conflict (route, key) do update set key = excluded.key
                        returning fingerprint, resource_id""")
                .params(route, key, fingerprint, Timestamp.from(clock.instant()))
                .query((row, number) -> new Claim(
                        Arrays.equals(row.getBytes("fingerprint"), fingerprint),
                        row.getObject("resource_id", UUID.class)))
                .single();
    }

    void record(String route, String key, UUID resource) {
        jdbc.sql("update idempotency_keys set resource_id = ?, created_at = ? where route = ? and key = ?")
                .params(resource, Timestamp.from(clock.instant()), route, key)
                .update();
    }

    @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void forgetExpired() {
        jdbc.sql("delete from idempotency_keys where created_at < ?")
                .param(Timestamp.from(clock.instant().minus(lifetime)))
                .update();
    }

    /** What is known of a key; the resource is null at its first use. */
    record Claim(boolean sameContent, @Nullable UUID resource) {}
}

package io.cellwright.jobs;

import io.cellwright.formats.json.ModelJson;
import io.cellwright.model.Placement;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The large parts of jobs, kept apart so that a poll never reads them. */
@Component
class JobDocuments {

    private static final int BUFFER_BYTES = 1 << 16;
    private static final String OR_REPLACE = " on conflict (job_id, kind) do update set content = excluded.content";

    /** The names are stored. */
    enum Kind {
        BEST_PLAN,
        START_PLAN,
        FIXED_LAYOUT,
        BASELINE
    }

    /** The stored form of a fixed layout. */
    record Layouts(List<List<Placement>> periods) {}

    private final JdbcClient jdbc;

    JobDocuments(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Slow for a large plan, so it is called before the job's row is locked. */
    static byte[] pack(Object document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new QuickGzip(bytes)) {
            ModelJson.mapper().writeValue(out, document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    void write(UUID job, Kind kind, byte[] packed) {
        jdbc.sql("insert into job_documents (job_id, kind, content) values (?, ?, ?)" + OR_REPLACE)
                .params(job, kind.name(), packed)
                .update();
    }

    /** Makes one job's best plan the start plan of another. False where it has none. */
    boolean copyStartPlan(UUID from, UUID to) {
        return jdbc.sql("insert into job_documents (job_id, kind, content)"
                                + " select ?, 'START_PLAN', content from job_documents"
                                + " where job_id = ? and kind = 'BEST_PLAN'" + OR_REPLACE)
                        .params(to, from)
                        .update()
                > 0;
    }

    <T> Optional<T> read(UUID job, Kind kind, Class<T> type) {
        return jdbc.sql("select content from job_documents where job_id = ? and kind = ?")
                .params(job, kind.name())
                .query((row, index) -> row.getBytes(1))
                .optional()
                .map(packed -> unpack(packed, type));
    }

    private static <T> T unpack(byte[] packed, Class<T> type) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES)) {
            return ModelJson.mapper().readValue(in, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Storing the last plan counts against the time limit. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}

package io.cellwright.platform.limits;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** A request of unstated length, whose body is refused as soon as it passes the limit. */
final class CountedRequest extends HttpServletRequestWrapper {

    private final ServletInputStream body;

    /** The head is what has been read of the body already. */
    CountedRequest(HttpServletRequest request, byte[] head, int limit) throws IOException {
        super(request);
        this.body =
                new Counted(new SequenceInputStream(new ByteArrayInputStream(head), request.getInputStream()), limit);
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }

    private static final class Counted extends ServletInputStream {

        private final InputStream source;
        private final int limit;
        private long count;
        private boolean finished;

        Counted(InputStream source, int limit) {
            this.source = source;
            this.limit = limit;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = source.read(into, offset, length);
            finished = read < 0;
            count += Math.max(0, read);
            if (count > limit) {
                throw BodyLimitFilter.tooLarge(limit);
            }
            return read;
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("Bodies are read blocking");
        }
    }
}

package io.cellwright.platform.limits;

import io.cellwright.platform.errors.ApiException;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import org.apache.catalina.core.ApplicationPart;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.disk.DiskFileItemFactory;
import org.apache.tomcat.util.http.fileupload.impl.FileCountLimitExceededException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.jspecify.annotations.Nullable;

/** A request whose body has arrived. Tomcat reads a form only from the connection, so its parser is called here. */
final class ReceivedRequest extends HttpServletRequestWrapper {

    private static final int MOST_PARTS = 100;
    private static final int LONGEST_PART_HEADER = 8 * 1024;

    private final ServletInputStream body;
    private final long size;
    private @Nullable List<Part> parts;

    ReceivedRequest(HttpServletRequest request, InputStream content, long size) {
        super(request);
        this.body = new Arrived(content, size);
        this.size = size;
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }

    @Override
    public Collection<Part> getParts() throws IOException {
        if (parts == null) {
            parts = size == 0 ? List.of() : parse();
        }
        return parts;
    }

    /** A form's field stands in for a parameter that the address lacks. */
    @Override
    public String @Nullable [] getParameterValues(String name) {
        String[] inAddress = super.getParameterValues(name);
        if (inAddress != null || parts == null) {
            return inAddress;
        }
        return parts.stream()
                .filter(part -> part.getName().equals(name) && part.getSubmittedFileName() == null)
                .findFirst()
                .map(field -> new String[] {text(field)})
                .orElse(null);
    }

    private static String text(Part field) {
        try (InputStream content = field.getInputStream()) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Part> parse() throws IOException {
        FileUpload parser = new FileUpload();
        parser.setFileItemFactory(new DiskFileItemFactory(Integer.MAX_VALUE, null));
        parser.setHeaderEncoding(StandardCharsets.UTF_8.name());
        parser.setFileCountMax(MOST_PARTS);
        parser.setPartHeaderSizeMax(LONGEST_PART_HEADER);
        try {
            return parser.parseRequest(new ServletRequestContext(this)).stream()
                    .<Part>map(item -> new ApplicationPart(item, null))
                    .toList();
        } catch (FileCountLimitExceededException e) {
            throw ApiException.tooLarge("The form has more than " + MOST_PARTS + " files and fields.");
        }
    }

    private static final class Arrived extends ServletInputStream {

        private final InputStream content;
        private long left;

        Arrived(InputStream content, long size) {
            this.content = content;
            this.left = size;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = content.read(into, offset, length);
            left -= Math.max(0, read);
            return read;
        }

        @Override
        public boolean isFinished() {
            return left == 0;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("The body has arrived, and is read blocking");
        }
    }
}

package io.cellwright.instances;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.SourceFile;
import io.cellwright.formats.Unicode;
import io.cellwright.formats.mapping.Mapping;
import io.cellwright.formats.mapping.MappingJson;
import io.cellwright.platform.errors.ApiException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** The files of a multipart request, and its field "mapping". */
record UploadForm(List<SourceFile> files, Mapping mapping) {

    /** What a form, or Swagger UI, sends for a field or a row that was left alone. */
    private static final Set<String> LEFT_ALONE = Set.of("", "string", "null", "undefined");

    static UploadForm of(HttpServletRequest request, InputLimits limits) throws IOException, ServletException {
        Mapping mapping = Mapping.NONE;
        List<Part> files = new ArrayList<>();
        for (Part part : request.getParts()) {
            if (part.getName().equals("mapping")) {
                mapping = isLeftAlone(part) ? mapping : MappingJson.read(inUnicode(part), limits);
            } else if (!fileName(part).isEmpty()
                    || !(isLeftAlone(part) || part.getName().equals("dryRun"))) {
                files.add(part);
            }
        }
        List<SourceFile> sources = new ArrayList<>();
        for (Part file : files) {
            String name = fileName(file).isEmpty() ? file.getName() : restored(fileName(file), mapping);
            sources.add(new SourceFile(name, file.getName(), bytes(file)));
        }
        return new UploadForm(sources, mapping);
    }

    private static String fileName(Part part) {
        return Objects.requireNonNullElse(part.getSubmittedFileName(), "");
    }

    private static boolean isLeftAlone(Part part) throws IOException {
        return part.getSize() < 20 && LEFT_ALONE.contains(new String(bytes(part), StandardCharsets.UTF_8));
    }

    /** Some clients write headers in ASCII, with "?" for every other character. The mapping may know the real name. */
    private static String restored(String name, Mapping mapping) {
        List<String> fitting = mapping.tables().stream()
                .map(table -> table.source().split("/", 2)[0])
                .filter(source ->
                        new String(source.getBytes(StandardCharsets.US_ASCII), StandardCharsets.US_ASCII).equals(name))
                .distinct()
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : name;
    }

    /** Clients label text as Latin-1 whatever it is, so the label counts only for bytes that are no Unicode. */
    private static byte[] inUnicode(Part part) throws IOException {
        byte[] bytes = bytes(part);
        String type = part.getContentType();
        if (type == null
                || Unicode.marked(bytes) != null
                || Unicode.firstInvalidLine(bytes, StandardCharsets.UTF_8) == 0) {
            return bytes;
        }
        try {
            Charset charset = MediaType.parseMediaType(type).getCharset();
            return charset == null || Unicode.firstInvalidLine(bytes, charset) > 0
                    ? bytes
                    : new String(bytes, charset).getBytes(StandardCharsets.UTF_8);
        } catch (InvalidMediaTypeException e) {
            throw ApiException.badRequest(
                    "The mapping is not UTF-8, and its Content-Type %s names no known charset. Send it as UTF-8."
                            .formatted(Quoted.of(type)));
        }
    }

    private static byte[] bytes(Part part) throws IOException {
        byte[] bytes = new byte[(int) part.getSize()];
        try (InputStream content = part.getInputStream()) {
            content.readNBytes(bytes, 0, bytes.length);
        }
        return bytes;
    }
}

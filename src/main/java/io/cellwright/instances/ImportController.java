package io.cellwright.instances;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.files.InstanceFiles;
import io.cellwright.formats.json.ModelJson;
import io.cellwright.platform.limits.HeapShare;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Says what some files would be read as, and what they leave open. It stores nothing. */
@RestController
class ImportController {

    private final InputLimits limits;
    private final HeapShare heap;

    ImportController(InputLimits limits, HeapShare heap) {
        this.heap = heap;
        this.limits = limits;
    }

    @PostMapping(
            path = "/api/v1/imports",
            consumes = MediaType.MULTIPART_FORM_DATA_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    byte[] examine(HttpServletRequest request) throws IOException, ServletException {
        UploadForm form = UploadForm.of(request, limits);
        return ModelJson.mapper()
                .writeValueAsBytes(
                        heap.growing(room -> InstanceFiles.examine(form.files(), form.mapping(), limits, room)));
    }
}

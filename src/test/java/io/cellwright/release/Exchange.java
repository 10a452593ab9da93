package io.cellwright.release;

import io.cellwright.support.ApiClient;
import io.cellwright.support.ApiResponse;
import io.cellwright.support.FormPart;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A request, and what a release answered. With {@code json} or {@code files} it is a POST, and else a GET.
 *
 * @param key the Idempotency-Key, where the request created something
 * @param mapping the file whose text went with the files, if any
 * @param answer null where it was not JSON
 */
record Exchange(
        String path,
        String key,
        JsonNode json,
        List<String> files,
        String mapping,
        int status,
        String type,
        JsonNode answer) {

    static List<Exchange> of(Release release) throws IOException {
        return release.lines("exchanges.jsonl").stream()
                .map(line -> JsonMapper.shared().readValue(line, Exchange.class))
                .toList();
    }

    /** Sends the request without its key. */
    ApiResponse send(ApiClient api, Release release) throws IOException {
        if (files == null) {
            return json == null || json.isNull() ? api.get(path) : api.post(path, json.toString());
        }
        List<FormPart> uploads = new ArrayList<>();
        for (String name : files) {
            uploads.add(new FormPart("files", name, Files.readAllBytes(release.file("files/" + name))));
        }
        if (mapping != null) {
            uploads.add(new FormPart("mapping", null, Files.readAllBytes(release.file("files/" + mapping))));
        }
        return api.multipart(path, uploads.toArray(FormPart[]::new));
    }
}

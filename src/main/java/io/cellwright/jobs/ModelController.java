package io.cellwright.jobs;

import io.cellwright.model.Instance;
import io.cellwright.platform.errors.ApiException;
import io.cellwright.solver.ModelExport;
import io.cellwright.solver.ModelFormat;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** {@code GET /jobs/{id}/model}: the MILP for other solvers. */
@RestController
class ModelController {

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int BYTES_PER_VARIABLE = 700;

    private final Jobs jobs;
    private final int maxVariables;

    /** A model is held in memory while it is sent, so all exports together stay within the limit of one. */
    private final Semaphore variablesFree;

    ModelController(Jobs jobs, QueueSettings settings) {
        this.jobs = jobs;
        this.maxVariables = Objects.requireNonNullElse(settings.maxModelVariables(), (int)
                Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_VARIABLE));
        this.variablesFree = new Semaphore(maxVariables, true);
    }

    @GetMapping(JobController.PATH + "/{id}/model")
    void export(@PathVariable UUID id, @RequestParam(defaultValue = "MPS") String format, HttpServletResponse response)
            throws IOException, InterruptedException {
        ModelFormat chosen = Stream.of(ModelFormat.values())
                .filter(known -> known.name().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> ApiException.invalidParameter("format", "must be MPS or LP"));
        Job job = jobs.get(id);
        Instance instance = jobs.instanceOf(job);
        int variables = admit(ModelExport.variableCount(instance));
        try {
            String file = "model-" + id + "." + chosen.name().toLowerCase(Locale.ROOT);
            response.setContentType("text/plain;charset=UTF-8");
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment().filename(file).build().toString());
            Writer out = new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8));
            ModelExport.write(instance, job.parameters(), chosen, out);
            out.flush();
        } finally {
            variablesFree.release(variables);
        }
    }

    private int admit(long variables) throws InterruptedException {
        if (variables > maxVariables) {
            throw ApiException.unprocessable(String.format(
                    Locale.ROOT,
                    "This job's model has about %,d variables, and this service exports at most %,d. Export it with the"
                            + " solve command, or give the service a larger heap (see cellwright.queue.max-model-variables).",
                    variables,
                    maxVariables));
        }
        if (!variablesFree.tryAcquire((int) variables, PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw ApiException.tooManyRequests("The service is busy exporting other large models.", PATIENCE);
        }
        return (int) variables;
    }
}

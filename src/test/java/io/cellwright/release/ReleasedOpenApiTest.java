package io.cellwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A client that was written against a release's openapi.yaml goes on working. */
class ReleasedOpenApiTest {

    /** Clients must ignore enum values that they do not know. Generated ones name their methods by operationId. */
    private static final OpenApiDiffOptions RULES = OpenApiDiffOptions.builder()
            .configProperty("incompatible.response.enum.increased", "false")
            .configProperty("incompatible.operation.id.changed", "true")
            .configProperty("incompatible.request.min.length.increased", "true")
            .build();

    /** A shop comes back as it was sent, so a client that always sends a machine's capacity always gets one. */
    private static final String CAPACITY_IS_OPTIONAL = "GET /api/v1/instances/{id} machines: ChangedRequired";

    @ParameterizedTest
    @MethodSource("io.cellwright.release.Release#all")
    void theContractChangesOnlyCompatibly(Release release) throws IOException {
        assertThat(breaks(release.resource("static/openapi.yaml"), Files.readString(Path.of("openapi.yaml"))))
                .isSubsetOf(CAPACITY_IS_OPTIONAL);
    }

    /** The exemption above would also pass the loss of any other field. */
    @Test
    void aMachineKeepsItsOtherRequiredFields() throws IOException {
        JsonNode contract = JsonMapper.shared().valueToTree(new Yaml().load(Files.readString(Path.of("openapi.yaml"))));

        assertThat(contract.requiredAt("/components/schemas/Machine/required")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactlyInAnyOrder("id", "maintenanceCost", "operatingCost", "relocationCost", "purchaseCost");
    }

    /** The library's own verdict lets some breaks pass, so each kind of change is tried. No value means removal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | /paths/~1api~1v1~1evaluations                                |
            true  | /paths/~1api~1v1~1jobs/post/operationId                      | "renamed"
            true  | /components/parameters/Size/required                         | true
            true  | /components/schemas/JobSettings/properties/seed              |
            true  | /components/schemas/JobSettings/properties/seed/type         | "string"
            true  | /components/schemas/JobSettings/properties/seed/default      | 1
            true  | /components/schemas/JobSettings/properties/priority/maximum  | 10
            true  | /components/schemas/JobSettings/properties/engine/enum       | ["AUTO"]
            true  | /components/schemas/JobSettings/required                     | ["seed"]
            true  | /components/schemas/Job/properties/gap                       |
            true  | /components/schemas/Job/required                             | ["id"]
            false | /components/schemas/JobSettings/properties/more              | {"type": "string"}
            false | /components/schemas/JobSettings/properties/engine/enum       | ["AUTO", "OJALGO", "SCIP", "MORE"]
            """)
    void breaksAreToldFromAdditions(boolean isBreak, String place, String value) throws IOException {
        JsonNode contract = JsonMapper.shared()
                .valueToTree(new Yaml().load(Release.all().get(0).resource("static/openapi.yaml")));
        String before = contract.toString();
        JsonPointer pointer = JsonPointer.compile(place);
        ObjectNode parent = (ObjectNode) contract.requiredAt(pointer.head());
        if (value == null) {
            parent.remove(pointer.last().getMatchingProperty());
        } else {
            parent.set(pointer.last().getMatchingProperty(), JsonMapper.shared().readTree(value));
        }

        List<String> breaks = breaks(before, contract.toString());

        assertThat(contract.toString()).isNotEqualTo(before);
        assertThat(!breaks.isEmpty()).as(breaks::toString).isEqualTo(isBreak);
    }

    private static List<String> breaks(String released, String today) {
        ChangedOpenApi changes = OpenApiCompare.fromContents(pagesAsText(released), pagesAsText(today), null, RULES);
        List<String> breaks = new ArrayList<>();
        changes.getMissingEndpoints()
                .forEach(gone -> breaks.add(gone.getMethod() + " " + gone.getPathUrl() + " is gone"));
        Set<Changed> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (ChangedOperation operation : changes.getChangedOperations()) {
            collect(operation, operation.getHttpMethod() + " " + operation.getPathUrl(), seen, breaks);
        }
        if (breaks.isEmpty() && changes.isIncompatible()) {
            breaks.add("openapi-diff finds a break outside the operations");
        }
        return breaks;
    }

    /** Whether a page or a picture is called text or a file changes no byte of the answer. */
    private static String pagesAsText(String contract) {
        return contract.replaceAll("((text/html|image/svg\\+xml):\\s+schema: \\{type: string), format: binary", "$1");
    }

    /** Beyond the library's verdict, no optional field may go, and no default may change. */
    private static void collect(Changed change, String place, Set<Changed> seen, List<String> breaks) {
        if (change == null || !seen.add(change)) {
            return;
        }
        if (change instanceof ChangedSchema schema) {
            schema.getMissingProperties().keySet().forEach(name -> breaks.add(place + " " + name + " is gone"));
            if (schema.isChangeDefault() && schema.getOldSchema().getDefault() != null) {
                breaks.add(place + " has another default");
            }
            schema.getChangedProperties().forEach((name, field) -> collect(field, place + " " + name, seen, breaks));
        }
        boolean incompatible = change.isIncompatible();
        if (change instanceof ComposedChanged composed) {
            composed.getChangedElements().forEach(part -> collect(part, place, seen, breaks));
            incompatible = composed.isCoreChanged().isIncompatible();
        }
        if (incompatible) {
            breaks.add(place + ": " + change.getClass().getSimpleName());
        }
    }
}

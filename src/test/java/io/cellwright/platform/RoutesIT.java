package io.cellwright.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.support.ApiTest;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class RoutesIT extends ApiTest {

    private final SwaggerParseResult contract = new OpenAPIV3Parser().readLocation("openapi.yaml", null, null);

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mapping;

    @Test
    void theContractIsValidOpenApi() {
        assertThat(contract.getMessages()).isEmpty();
    }

    @Test
    void theContractHasEveryRouteAndNoOther() {
        Set<String> described = new TreeSet<>();
        contract.getOpenAPI()
                .getPaths()
                .forEach((path, item) ->
                        item.readOperationsMap().keySet().forEach(method -> described.add(route(method, path))));
        Set<String> served = new TreeSet<>();
        mapping.getHandlerMethods().forEach((info, handler) -> {
            if (handler.getBeanType().getName().startsWith("io.cellwright.")) {
                assertThat(info.getMethodsCondition().getMethods())
                        .as("methods of %s", handler)
                        .isNotEmpty();
                info.getPatternValues()
                        .forEach(path -> info.getMethodsCondition()
                                .getMethods()
                                .forEach(method -> served.add(route(method, path))));
            }
        });
        served.remove("GET /");

        assertThat(served).containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void swaggerUiShowsTheHandWrittenContract() throws IOException {
        assertThat(api.get("/openapi.yaml").expect(200).text()).isEqualTo(Files.readString(Path.of("openapi.yaml")));
        assertThat(api.get("/swagger-ui.html").expect(302).header("Location")).endsWith("/swagger-ui/index.html");
        assertThat(api.get("/swagger-ui/index.html").expect(200).text()).contains("swagger-ui-bundle.js");
        assertThat(api.get("/v3/api-docs/swagger-config")
                        .expect(200)
                        .json()
                        .get("url")
                        .asString())
                .isEqualTo("/openapi.yaml");
        api.get("/v3/api-docs").expect(404);
        api.get("/swagger-ui/").expect(302);
    }

    /** Swagger UI does not offer this type, but the contract does. */
    @Test
    void aShopIsStillTakenAsMultipartMixed() {
        String workbook = new String(api.get("/api/v1/instances/template").bytes(), StandardCharsets.ISO_8859_1);
        String form = "--edge\r\nContent-Disposition: form-data; name=\"workbook\"; filename=\"shop.xlsx\"\r\n\r\n"
                + workbook + "\r\n--edge--\r\n";

        api.post("/api/v1/instances", "multipart/mixed; boundary=edge", form.getBytes(StandardCharsets.ISO_8859_1))
                .expect(201);
    }

    private static String route(Object method, String path) {
        return method + " " + path.replaceAll("\\{[^}]*}", "{}");
    }
}

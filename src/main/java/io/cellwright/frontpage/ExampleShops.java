package io.cellwright.frontpage;

import io.cellwright.formats.json.ModelJson;
import io.cellwright.rendering.page.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.JsonNode;

/** Lists and serves the shops that come in the jar. */
@Component
class ExampleShops implements WebMvcConfigurer {

    private static final String FOLDER = "classpath:/examples/";

    record Example(String file, String description) {}

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/assets/examples/*.json").addResourceLocations(FOLDER);
    }

    List<Example> list() throws IOException {
        List<Example> examples = new ArrayList<>();
        for (Resource file : new PathMatchingResourcePatternResolver().getResources(FOLDER + "*.json")) {
            JsonNode shop = ModelJson.mapper().readTree(file.getContentAsByteArray());
            // The folder also holds plans.
            if (shop.has("machines")) {
                String description = "%s (%s, %s)"
                        .formatted(
                                shop.path("name").asString(),
                                Figures.counted(shop.path("parts").size(), "part"),
                                Figures.counted(shop.path("machines").size(), "machine type"));
                examples.add(new Example(Objects.requireNonNull(file.getFilename()), description));
            }
        }
        examples.sort(Comparator.comparing(Example::file));
        return examples;
    }
}

package io.cellwright.reports;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.resource.ResourceTransformerChain;
import org.springframework.web.servlet.resource.TransformedResource;

/** Swagger UI shows an SVG or HTML answer as source text. This adds a plugin to it that shows them rendered. */
@Component
class SwaggerPictures extends SwaggerIndexPageTransformer {

    private static final String PLUGINS = "plugins: [";

    SwaggerPictures(
            SwaggerUiConfigProperties ui,
            SwaggerUiOAuthProperties oauth,
            SwaggerWelcomeCommon welcome,
            ObjectMapperProvider mapper) {
        super(ui, oauth, welcome, mapper);
    }

    @Override
    public Resource transform(HttpServletRequest request, Resource resource, ResourceTransformerChain chain)
            throws IOException {
        Resource configured = super.transform(request, resource, chain);
        if (!"swagger-initializer.js".equals(resource.getFilename())) {
            return configured;
        }
        String script = new ClassPathResource("swagger-pictures.js", SwaggerPictures.class)
                        .getContentAsString(StandardCharsets.UTF_8)
                + configured.getContentAsString(StandardCharsets.UTF_8).replace(PLUGINS, PLUGINS + "renderedAnswers,");
        return new TransformedResource(resource, script.getBytes(StandardCharsets.UTF_8));
    }
}

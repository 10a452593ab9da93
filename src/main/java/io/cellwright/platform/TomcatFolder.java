package io.cellwright.platform;

import io.cellwright.process.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/**
 * Gives Tomcat a temporary folder that is deleted at the end or, after a kill, by the next start. Left alone it leaves
 * folders behind, and serves any folder named "public" or "static" in the working directory.
 */
@Component
class TomcatFolder implements WebServerFactoryCustomizer<TomcatServletWebServerFactory>, DisposableBean {

    private final ScratchFolder folder;
    private final Path documents;

    TomcatFolder() throws IOException {
        folder = ScratchFolder.create("web");
        documents = Files.createDirectory(folder.path().resolve("documents"));
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.setBaseDirectory(folder.path().toFile());
        factory.setDocumentRoot(documents.toFile());
    }

    @Override
    public void destroy() {
        folder.close();
    }
}

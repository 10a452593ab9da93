package io.cellwright;

import io.cellwright.cli.Commands;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Runs a command where the arguments name one, and else starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class Cellwright {

    public static void main(String[] args) {
        if (Commands.isAskedFor(args)) {
            System.exit(Commands.run(args));
        }
        SpringApplication.run(Cellwright.class, args);
    }
}

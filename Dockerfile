FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml openapi.yaml ./
COPY db db
COPY examples examples
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dquick -Dslim -Dmaven.test.skip=true package
RUN java -Djarmode=tools -jar target/cellwright.jar extract --destination app

# Not Alpine: OR-Tools needs glibc.
FROM eclipse-temurin:17-jre-noble
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /data cellwright \
    && install -d -o cellwright -g cellwright /data /var/cache/cellwright
COPY --from=build /build/app /opt/cellwright
USER 10001:10001
WORKDIR /data

# One start on a database that is thrown away, to archive the classes that it loads. Later starts are quicker for it.
RUN java -XX:ArchiveClassesAtExit=/var/cache/cellwright/classes.jsa -jar /opt/cellwright/cellwright.jar \
        --server.port=0 --cellwright.data-dir=/tmp/training >/tmp/training.log 2>&1 & \
    until grep -qs 'Ready: open' /tmp/training.log; do kill -0 $! || { cat /tmp/training.log; exit 1; }; sleep 1; done; \
    kill $!; wait $!; rm -rf /tmp/training /tmp/training.log; test -s /var/cache/cellwright/classes.jsa

# On this address the service starts only with CELLWRIGHT_API_KEYS.
ENV SERVER_ADDRESS=0.0.0.0 \
    CELLWRIGHT_DATA_DIR=/data
VOLUME /data
EXPOSE 8080

HEALTHCHECK --interval=10s --timeout=5s --start-period=90s --retries=3 \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/${SERVER_PORT:-8080} && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200'"]

ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "-XX:SharedArchiveFile=/var/cache/cellwright/classes.jsa", \
    "-jar", "/opt/cellwright/cellwright.jar"]

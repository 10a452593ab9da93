<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>
  <include resource="org/springframework/boot/logging/logback/console-appender.xml"/>
  <!-- Finding no Docker is not an error here: the tests then use the embedded PostgreSQL. -->
  <logger name="org.testcontainers.dockerclient" level="OFF"/>
  <logger name="org.springframework.test" level="WARN"/>
  <logger name="org.springframework.boot.test" level="WARN"/>
  <logger name="com.atlassian.oai" level="WARN"/>
  <root level="INFO">
    <appender-ref ref="CONSOLE"/>
  </root>
</configuration>

<?xml version="1.0" encoding="UTF-8"?>
<!-- A command's standard output is its result, so the libraries may write only errors, and only to standard error. -->
<configuration>
  <appender name="STDERR" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <root level="ERROR">
    <appender-ref ref="STDERR"/>
  </root>
</configuration>

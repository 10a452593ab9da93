# Added to the service's own application.yaml in every test, also in the processes that tests start.
spring:
  datasource:
    hikari:
      # A busy build machine must not be taken for a database that is away.
      connection-timeout: 20000
cellwright:
  database-patience: 20s

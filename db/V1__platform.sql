-- The queue, in the shape that db-scheduler expects.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index scheduled_tasks_execution_time on scheduled_tasks (execution_time);
create index scheduled_tasks_last_heartbeat on scheduled_tasks (last_heartbeat);
create index scheduled_tasks_priority on scheduled_tasks (priority desc, execution_time asc);

-- What each Idempotency-Key created. resource_id is null only inside the creating transaction.
create table idempotency_keys (
    route       text        not null,
    key         text        not null,
    fingerprint bytea       not null,
    resource_id uuid,
    created_at  timestamptz not null,
    primary key (route, key)
);

create index idempotency_keys_created_at on idempotency_keys (created_at);

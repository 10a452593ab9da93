-- A solve that was asked for. Its entry in scheduled_tasks says when and where it runs; this row says what is true of it.
create table jobs (
    id                 uuid primary key,
    instance_id        uuid             not null references instances,
    -- Repeated for lists. Instances never change.
    instance_name      text,
    -- The instance came inline with this job, so retention removes the two together.
    owns_instance      boolean          not null,

    alpha              double precision not null,
    lambda1            double precision not null,
    lambda2            double precision not null,
    capacity           text             not null,
    moves              text             not null,
    balance            text             not null,
    time_limit_seconds double precision not null,
    gap_tolerance      double precision not null,
    engine_asked       text             not null,
    seed               bigint           not null,
    threads_asked      integer,
    iteration_limit    bigint,
    priority           integer          not null,
    -- No foreign key: the plan is copied to job_documents, so the other job may be deleted.
    start_from         uuid,
    fixed_layout       boolean          not null,

    status             text             not null
        check (status in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    outcome            text,
    cancel_requested   boolean          not null,
    -- The fencing token: the version of the queue entry under which the job was last taken.
    lease              bigint           not null,
    attempts           integer          not null,
    failures           integer          not null,
    engine             text,
    threads            integer,
    objective          double precision,
    bound              double precision,
    total_cost         double precision,
    shortfall          bigint,
    imbalance          double precision,
    -- JSON, as the API shows it.
    infeasibility      text,
    failure_cause      text,
    failure_remedy     text,
    created_at         timestamptz      not null,
    started_at         timestamptz,
    finished_at        timestamptz,

    check ((status = 'SUCCEEDED') = (outcome is not null)),
    check ((status in ('QUEUED', 'RUNNING')) = (finished_at is null))
);
create index jobs_newest_first on jobs (created_at desc, id desc);
create index jobs_by_status on jobs (status, created_at desc, id desc);
create index jobs_by_instance on jobs (instance_id, created_at desc, id desc);
create index jobs_in_queue_order on jobs (priority desc, created_at, id) where status = 'QUEUED';

-- The large parts of a job, as gzipped JSON.
create table job_documents (
    job_id  uuid  not null references jobs on delete cascade,
    kind    text  not null check (kind in ('BEST_PLAN', 'START_PLAN', 'FIXED_LAYOUT', 'BASELINE')),
    content bytea not null,
    primary key (job_id, kind)
);
alter table job_documents alter column content set storage external;

-- The best objective and bound over the seconds of solving.
create table job_history (
    job_id    uuid             not null references jobs on delete cascade,
    seconds   double precision not null,
    objective double precision,
    bound     double precision,
    primary key (job_id, seconds)
);

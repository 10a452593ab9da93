-- A grid of jobs on one instance. Its status and its figures are those of its jobs, so rows never change.
create table studies (
    id            uuid primary key,
    instance_id   uuid        not null references instances,
    -- The instance came inline with this study, so retention removes the two together.
    owns_instance boolean     not null,
    created_at    timestamptz not null
);

create index studies_newest_first on studies (created_at desc, id desc);
create index studies_by_instance on studies (instance_id);

create table study_runs (
    study_id uuid    not null references studies on delete cascade,
    -- The run's place in the study's answer, from 0.
    place    integer not null,
    -- This keeps a run from being deleted on its own.
    job_id   uuid    not null unique references jobs,
    primary key (study_id, place)
);

-- A shop as it was taken in. Rows never change.
create table instances (
    id            uuid primary key,
    name          text,
    created_at    timestamptz not null,
    period_count  integer     not null,
    cell_count    integer     not null,
    machine_count integer     not null,
    part_count    integer     not null,
    -- The instance in the JSON form of the API.
    document      text        not null
);

create index instances_newest_first on instances (created_at desc, id desc);

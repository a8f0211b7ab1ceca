-- Centres, patients, caregivers, vehicles, skills and services. What belongs to the whole tenant has centre ''.
create table register_entry (
    id       uuid primary key,
    tenant   text    not null,
    centre   text    not null,
    register text    not null,
    code     text    not null,
    revision uuid    not null,
    retired  boolean not null,
    words    text    not null,
    document bytea   not null,
    unique (tenant, register, centre, code)
);

-- A revision never changes, so a plan keeps the day as it stood when the plan was asked for.
create table day_revision (
    id         uuid primary key,
    tenant     text        not null,
    centre     text        not null,
    date       date        not null,
    latest     boolean     not null,
    visits     integer     not null,
    caregivers integer     not null,
    stored_at  timestamptz not null,
    document   bytea       not null
);
create index day_revision_age on day_revision (date);
create index day_revision_centre on day_revision (tenant, centre);
create unique index day_revision_latest on day_revision (tenant, centre, date) where latest;

create table plan (
    id              uuid primary key,
    tenant          text        not null,
    centre          text        not null,
    date            date        not null,
    day_revision    uuid        not null references day_revision,
    idempotency_key text,
    request         bytea       not null,
    status          text        not null,
    progress        bytea       not null,
    requested_at    timestamptz not null,
    updated_at      timestamptz not null,
    -- When it was last handed to the workers; null while it waits its turn.
    dispatched_at   timestamptz,
    trace           text,
    published_at    timestamptz,
    failure         text,
    totals          bytea,
    result          bytea,
    found_locations bytea,
    unique (tenant, centre, date, idempotency_key)
);
create unique index plan_published on plan (tenant, centre, date) where published_at is not null;
create index plan_day_revision on plan (day_revision);
create index plan_unfinished on plan (tenant, requested_at) where status in ('QUEUED', 'MEASURING', 'SOLVING');

create table outbox (
    id      bigint generated always as identity primary key,
    tenant  text  not null,
    plan    uuid  not null,
    topic   text  not null,
    trace   text,
    payload bytea not null
);

alter table register_entry enable row level security, force row level security;
create policy tenant_rows on register_entry using (current_setting('homerounds.tenant', true) in (tenant, '*'));
alter table day_revision enable row level security, force row level security;
create policy tenant_rows on day_revision using (current_setting('homerounds.tenant', true) in (tenant, '*'));
alter table plan enable row level security, force row level security;
create policy tenant_rows on plan using (current_setting('homerounds.tenant', true) in (tenant, '*'));
alter table outbox enable row level security, force row level security;
create policy tenant_rows on outbox using (current_setting('homerounds.tenant', true) in (tenant, '*'));

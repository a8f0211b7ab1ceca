select set_config('homerounds.tenant', '*', true);

-- Days whose figures are out of date. Writers only append, so a phone never waits for the counting.
create table figure_queue (
    id     bigint generated always as identity primary key,
    tenant text        not null,
    centre text        not null,
    date   date        not null,
    -- When it is counted, unless somebody asks sooner. Waiting makes one counting of many changes.
    due_at timestamptz not null default now() + interval '1 minute'
);
create index figure_queue_day on figure_queue (tenant, centre, date);

create function queue_figures() returns trigger language plpgsql set search_path from current as $$
begin
    insert into figure_queue (tenant, centre, date) values (new.tenant, new.centre, new.date);
    return null;
end $$;

create trigger queue_figures after insert on day_revision
    for each row when (new.latest) execute function queue_figures();
create trigger queue_figures after insert or update of published_at on plan
    for each row when (new.published_at is not null) execute function queue_figures();
create trigger queue_figures after insert on report
    for each row execute function queue_figures();
create trigger queue_figures after insert or update on day_facts
    for each row execute function queue_figures();

insert into figure_queue (tenant, centre, date, due_at)
select tenant, centre, date, now() from day_revision where latest order by date desc;

-- A counting commits only over the version that it began from.
create table figure_day (
    tenant    text    not null,
    centre    text    not null,
    date      date    not null,
    version   bigint  not null default 0,
    published boolean not null default false,
    primary key (tenant, centre, date)
);

-- A day's sums, which name no patient and outlast the day.
create table figure_tally (
    tenant text      not null,
    centre text      not null,
    date   date      not null,
    kind   text      not null,
    key    text      not null,
    part   integer   not null,
    name   text,
    counts integer[] not null
);
create index figure_tally_day on figure_tally (tenant, centre, date);
create index figure_tally_span on figure_tally (tenant, kind, date);

-- What became of each visit. The columns are what the document is searched by.
create table visit_outcome (
    tenant       text             not null,
    centre       text             not null,
    date         date             not null,
    id           text collate "C" not null,
    person       text             not null,
    caregiver    text             not null,
    vehicle      text             not null,
    service      text             not null,
    seconds      integer          not null,
    skills       text[]           not null,
    hour         integer          not null,
    -- A bit for each measure that the visit is behind.
    measures     bigint           not null,
    published_at timestamptz,
    reported_at  timestamptz,
    updated_at   timestamptz      not null,
    document     bytea            not null,
    primary key (tenant, centre, date, id)
);

-- A resource of a records system: its identifiers, and what it last gave to its entry of a register.
create table fhir_link (
    id       uuid primary key,
    tenant   text  not null,
    centre   text  not null,
    register text  not null,
    entry    text  not null,
    document bytea not null
);
create index fhir_link_entry on fhir_link (tenant, centre, register, entry);

alter table figure_queue enable row level security, force row level security;
create policy tenant_rows on figure_queue using ((select current_setting('homerounds.tenant', true)) in (tenant, '*'));
alter table figure_day enable row level security, force row level security;
create policy tenant_rows on figure_day using ((select current_setting('homerounds.tenant', true)) in (tenant, '*'));
alter table figure_tally enable row level security, force row level security;
create policy tenant_rows on figure_tally using ((select current_setting('homerounds.tenant', true)) in (tenant, '*'));
alter table visit_outcome enable row level security, force row level security;
create policy tenant_rows on visit_outcome using ((select current_setting('homerounds.tenant', true)) in (tenant, '*'));
alter table fhir_link enable row level security, force row level security;
create policy tenant_rows on fhir_link using ((select current_setting('homerounds.tenant', true)) in (tenant, '*'));

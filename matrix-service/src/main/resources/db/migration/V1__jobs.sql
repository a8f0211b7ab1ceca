-- A plan that ends before it is measured leaves a closed job with no workload.
create table job (
    plan       uuid primary key,
    tenant     text        not null,
    open       boolean     not null,
    created_at timestamptz not null default now(),
    workload   bytea
);
create index job_age on job (created_at);

-- A large day's travel runs to tens of megabytes, so it is written and read in parts.
create table travel_part (
    plan   uuid    not null references job on delete cascade,
    tenant text    not null,
    number integer not null,
    bytes  bytea   not null,
    primary key (plan, number)
);
-- The bytes are packed already.
alter table travel_part alter column bytes set storage external;

alter table job enable row level security, force row level security;
create policy tenant_rows on job using (current_setting('homerounds.tenant', true) in (tenant, '*'));
alter table travel_part enable row level security, force row level security;
create policy tenant_rows on travel_part using (current_setting('homerounds.tenant', true) in (tenant, '*'));

alter table plan
    add column origin       text not null default 'SEARCH',
    -- Neither is a foreign key, since an erasure may take the earlier plan and leave this one.
    add column based_on     uuid,
    add column measured_for uuid,
    add column basis        bytea;

-- A mark belongs to the day, and not to a plan, so it outlasts replanning.
create table mark (
    id        uuid primary key,
    tenant    text        not null,
    centre    text        not null,
    date      date        not null,
    visit     text        not null,
    caregiver text        not null,
    marked_at timestamptz not null,
    unique (tenant, centre, date, visit)
);
create index mark_age on mark (date);

alter table mark enable row level security, force row level security;
create policy tenant_rows on mark using (current_setting('homerounds.tenant', true) in (tenant, '*'));

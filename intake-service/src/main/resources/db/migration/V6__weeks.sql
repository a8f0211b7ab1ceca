-- Null in a revision that is older than movable visits.
alter table day_revision add column visit_ids bytea;

alter table plan
    -- The usual rounds, and what contracts left of the day, when it was dispatched. It is verified against these.
    add column surroundings           bytea,
    add column week_search            uuid,
    add column published_with_week_at timestamptz;

-- The search of a week waits and ends as a row of plan, with the origin WEEK. Its brief and schedule go when it ends.
create table week_search (
    plan       uuid primary key references plan on delete cascade,
    tenant     text not null,
    first_date date not null,
    last_date  date not null,
    brief      bytea,
    cost       bigint,
    schedule   bytea,
    totals     bytea
);

alter table week_search enable row level security, force row level security;
create policy tenant_rows on week_search using (current_setting('homerounds.tenant', true) in (tenant, '*'));

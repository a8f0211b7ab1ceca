select set_config('homerounds.tenant', '*', true);

-- What is told of visits, in the order of its arrival. A done mark is a report with no time.
alter table mark rename to report;
alter index mark_age rename to report_age;
alter table report rename column marked_at to received_at;
alter table report
    drop constraint mark_tenant_centre_date_visit_key,
    alter column caregiver drop not null,
    add column arrival        bigint generated always as identity,
    -- The sender's id for it, by which a report that is sent twice is stored once.
    add column code           uuid not null default gen_random_uuid(),
    add column kind           text not null default 'DONE',
    add column at             timestamptz,
    add column expected_start timestamptz,
    add column reason         text,
    add column note           text,
    add column account        text,
    add unique (tenant, centre, date, code);

-- A day that has no row here has the absences and pins of its published plan.
create table day_facts (
    id       uuid primary key,
    tenant   text  not null,
    centre   text  not null,
    date     date  not null,
    document bytea not null,
    unique (tenant, centre, date)
);
create index day_facts_age on day_facts (date);

alter table day_facts enable row level security, force row level security;
create policy tenant_rows on day_facts using (current_setting('homerounds.tenant', true) in (tenant, '*'));

alter table plan
    -- Stays when another plan is published. Empty where the account is not known.
    add column published_by text,
    add column settles      bytea,
    add column asked        text;
update plan set published_by = '' where published_at is not null;

-- The one revision of a day that holds what the registers said when the day last followed them.
alter table day_revision add column usual boolean not null default false;
create unique index day_revision_usual on day_revision (tenant, centre, date) where usual;

-- Each standing visit keeps, as its id, the position by which the stored days know it.
update register_entry
set document = convert_to(jsonb_set(
        convert_from(document, 'UTF8')::jsonb,
        '{standingVisits}',
        (select jsonb_agg(visit || jsonb_build_object('id', place::text) order by place)
         from jsonb_array_elements(convert_from(document, 'UTF8')::jsonb -> 'standingVisits')
                  with ordinality as standing (visit, place)))::text, 'UTF8')
where register = 'patients' and position('"standingVisits":[{'::bytea in document) > 0;

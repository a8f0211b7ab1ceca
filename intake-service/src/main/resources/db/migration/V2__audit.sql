create table audit (
    id      uuid primary key,
    tenant  text        not null,
    at      timestamptz not null,
    account text        not null,
    action  text        not null,
    method  text        not null,
    path    text        not null,
    status  integer
);
create index audit_search on audit (tenant, at);
create index audit_age on audit (at);

alter table audit enable row level security, force row level security;
create policy tenant_rows on audit using (current_setting('homerounds.tenant', true) in (tenant, '*'));
-- A line never changes once it has its status, and only housekeeping deletes one.
create policy settled_lines on audit as restrictive for update using (status is null) with check (true);
create policy kept_lines on audit as restrictive for delete using (current_setting('homerounds.tenant', true) = '*');

create table plan_map (
    plan    uuid primary key,
    tenant  text  not null,
    centre  text  not null,
    geojson bytea not null
);

alter table plan_map enable row level security, force row level security;
create policy tenant_rows on plan_map using (current_setting('homerounds.tenant', true) in (tenant, '*'));

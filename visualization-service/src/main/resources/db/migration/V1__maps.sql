create table plan_map (
    plan      uuid primary key,
    tenant    text  not null,
    centre    text  not null,
    geojson   bytea not null,
    erased_at timestamptz
);
create index plan_map_erased on plan_map (erased_at) where erased_at is not null;

alter table plan_map enable row level security, force row level security;
create policy tenant_rows on plan_map using (current_setting('homerounds.tenant', true) in (tenant, '*'));

-- An account's tokens are void if they were issued at or before this time.
create table cutoff (
    id      uuid primary key,
    tenant  text        not null,
    account text        not null,
    at      timestamptz not null,
    unique (tenant, account)
);

-- What a centre's planners have said that the headings and words of their spreadsheets mean.
create table import_choices (
    id       uuid primary key,
    tenant   text  not null,
    centre   text  not null,
    document bytea not null,
    unique (tenant, centre)
);

alter table cutoff enable row level security, force row level security;
create policy tenant_rows on cutoff using (current_setting('homerounds.tenant', true) in (tenant, '*'));
alter table import_choices enable row level security, force row level security;
create policy tenant_rows on import_choices using (current_setting('homerounds.tenant', true) in (tenant, '*'));

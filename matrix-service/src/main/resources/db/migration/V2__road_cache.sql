-- One call's worth of a remote router's matrix. The places are hashes of its locations, by which it is found.
create table tile (
    id         bigint generated always as identity primary key,
    tenant     text        not null,
    provider   text        not null,
    mode       text        not null,
    created_at timestamptz not null default now(),
    expires_at timestamptz not null,
    places     integer[]   not null,
    bytes      bytea       not null
);
create index tile_owner on tile (tenant, provider, mode);
create index tile_expiry on tile (expires_at);
-- The bytes are packed already.
alter table tile alter column bytes set storage external;

-- A remote geocoder's answer, under a digest of the address and the centre that it was asked for.
create table placement (
    tenant     text        not null,
    provider   text        not null,
    question   bytea       not null,
    -- A digest of the address alone, by which an erasure finds it.
    address    bytea       not null,
    created_at timestamptz not null default now(),
    expires_at timestamptz not null,
    answer     bytea       not null,
    primary key (tenant, provider, question)
);
create index placement_address on placement (tenant, address);
create index placement_expiry on placement (expires_at);

alter table tile enable row level security, force row level security;
create policy tenant_rows on tile using (current_setting('homerounds.tenant', true) in (tenant, '*'));
alter table placement enable row level security, force row level security;
create policy tenant_rows on placement using (current_setting('homerounds.tenant', true) in (tenant, '*'));

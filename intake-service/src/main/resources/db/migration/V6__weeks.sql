-- Null in a revision that is older than movable visits.
alter table day_revision add column visit_ids bytea;

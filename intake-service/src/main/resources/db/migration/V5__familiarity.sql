-- Who had been to whom when the plan was asked for. Its cost is verified against this, whatever is published later.
alter table plan add column familiarity bytea;

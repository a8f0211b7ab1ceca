-- Who had been to whom when the plan was dispatched. Its cost is verified against this, whatever is published later.
alter table plan add column familiarity bytea;

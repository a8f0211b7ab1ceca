-- A role and a schema for each user of the database. None can bypass row-level security.
\getenv password HOMEROUNDS_INTAKE_PASSWORD
create role homerounds_intake login password :'password';
create schema authorization homerounds_intake;
\getenv password HOMEROUNDS_MATRIX_PASSWORD
create role homerounds_matrix login password :'password';
create schema authorization homerounds_matrix;
\getenv password HOMEROUNDS_VISUALIZATION_PASSWORD
create role homerounds_visualization login password :'password';
create schema authorization homerounds_visualization;
\getenv password HOMEROUNDS_KEYCLOAK_PASSWORD
create role homerounds_keycloak login password :'password';
create schema authorization homerounds_keycloak;

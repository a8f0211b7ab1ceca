openapi: 3.1.0
info: {title: Homerounds, version: '1', description: The tenant comes from the token. x-roles lists who may call a route; a planner may only for their own centres.
    Another tenant's id answers 404. A records system counts as a planner of every centre. Past a rate, the answer is 429 with Retry-After.}
servers:
- {url: 'http://localhost:8080'}
security:
- token: []
paths:
  /api/v1/centres/{centre}/days:
    get:
      operationId: listDays
      summary: A centre's days, the latest date first
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/DaySummary'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}:
    get:
      operationId: readDay
      summary: A day, with its ETag
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Day'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storeDay
      summary: Store a day. An admin's call creates the centre if it is new.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/ifMatch'}
      - {$ref: '#/components/parameters/ifNoneMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Day'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DaySummary'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DaySummary'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/fill:
    post:
      operationId: fillDay
      summary: Store the day that the registers give. Replacing one needs If-Match.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/ifMatch'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DaySummary'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DaySummary'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/copy:
    post:
      operationId: copyDay
      summary: Store a copy of another day. Replacing one needs If-Match.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/ifMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [from]
              additionalProperties: false
              properties:
                from: {type: string, format: date}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DaySummary'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DaySummary'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/import:
    post:
      operationId: importDay
      summary: Preview a workbook or CSV files as this day. Nothing is stored.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/encoding'}
      - name: column
        in: query
        description: What a column holds, as Heading=field or Heading=ignore. Give it once for each column.
        schema:
          type: array
          items: {type: string}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              additionalProperties: false
              properties:
                file:
                  type: array
                  items: {type: string, format: binary}
                choices: {type: string, description: SheetChoices as JSON.}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Preview'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/draft:
    get:
      operationId: readDraft
      summary: The stored day as cells of text
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Draft'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/draft/check:
    post:
      operationId: checkDraft
      summary: Preview a mended draft as this day. Nothing is stored.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Draft'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Preview'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/workbook:
    get:
      operationId: exportDay
      summary: The stored day as a workbook, which imports back unchanged
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/import/columns:
    post:
      operationId: previewColumns
      summary: How an import of this day would understand the files' sheets, columns and words
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/encoding'}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: '#/components/schemas/ImportForm'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Matching'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/registers/preview:
    post:
      operationId: previewRegisters
      summary: What spreadsheets would add, change and retire in the registers. Nothing is stored.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/encoding'}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: '#/components/schemas/ImportForm'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RegistersPreview'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/registers/import:
    post:
      operationId: importRegisters
      summary: Store all that a preview of the same files and choices showed, and remember the choices. 409 if it no longer holds.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/encoding'}
      - {name: key, in: query, required: true, description: The preview's., schema: {type: string}}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: '#/components/schemas/ImportForm'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RegistersPreview'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/registers/workbook:
    get:
      operationId: exportRegisters
      summary: The registers as a workbook, which imports back unchanged
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/language'}
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/import-choices:
    get:
      operationId: readImportChoices
      summary: What is remembered of the centre's spreadsheets
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SheetChoices'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storeImportChoices
      summary: Replace what is remembered
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SheetChoices'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SheetChoices'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/template:
    get:
      operationId: readTemplate
      summary: A workbook to fill in
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/language'}
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/plans:
    get:
      operationId: listPlans
      summary: A day's plans, the newest first
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Plan'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: requestPlan
      summary: Plan the day as it stands. Location is the address of the plan.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/idempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PlanRequest'}
      responses:
        '202':
          description: Accepted
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/reports:
    get:
      operationId: listReports
      summary: What has been told of the day's visits, in the order of arrival, on one page
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Report'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: sendReport
      summary: Tell what has happened to a visit. A caregiver may for those that were ever published as theirs. The same id again changes nothing.
      x-roles: [admin, planner, caregiver]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SentReport'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Report'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/progress:
    get:
      operationId: readProgress
      summary: The day's facts, and how each visit stands against the published plan
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {name: now, in: query, description: In place of the clock., schema: {type: string}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Progress'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/differences:
    get:
      operationId: listDifferences
      summary: How the registers have moved on from the day, on one page
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Difference'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: settleDifferences
      summary: Apply or decline differences. The day's other edits stay. 409 if a key no longer stands.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/ifMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Settlement'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DaySummary'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/marks:
    get:
      operationId: listMarks
      summary: The visits that are marked done, the earliest first, on one page
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Mark'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: markVisit
      summary: Report a visit done with no time, or take its reports back. A caregiver may for their own.
      x-roles: [admin, planner, caregiver]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Marked'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Marked'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}:
    get:
      operationId: readWeek
      summary: The days from a date on, with their newest plans, and hours against contracts
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/days'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Week'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/fill:
    post:
      operationId: fillWeek
      summary: Fill each day that has no list from the registers, and apply the differences of the others
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/days'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Week'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/searches:
    post:
      operationId: searchWeek
      summary: Plan the days together, but for those that have begun. When it is done, each has a new plan.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/days'}
      - {$ref: '#/components/parameters/idempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WeekSearchRequest'}
      responses:
        '202':
          description: Accepted
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WeekSearch'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/searches/{id}:
    get:
      operationId: readWeekSearch
      summary: Where a search of a week stands
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WeekSearch'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/searches/{id}/stop:
    post:
      operationId: stopWeekSearch
      summary: End it now, with the best week so far, or cancelled if there is none
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WeekSearch'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/searches/{id}/cancel:
    post:
      operationId: cancelWeekSearch
      summary: End it, and leave the days as they were
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WeekSearch'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/publish:
    post:
      operationId: publishWeek
      summary: Publish plans of its days, all or none, and take the usual rounds from them. 409 with all their warnings, until each is confirmed.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/days'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WeekPublication'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Week'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/days/{date}/moves:
    get:
      operationId: listMoves
      summary: The day's movable visits that can still go to another date
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Movable'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: moveVisit
      summary: Move one to the list of another date. The answer has a new plan under way for each of the two days that had one.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Move'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/presets:
    get:
      operationId: listPresets
      summary: Each preset with all its weights
      x-roles: [admin, planner]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/PresetWeights'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}:
    get:
      operationId: readPlan
      summary: A plan, or its status and progress
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/day:
    get:
      operationId: readPlannedDay
      summary: The day as it stood when the plan was asked for
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Day'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/changes:
    get:
      operationId: listChanges
      summary: What changed for whom, since another plan of the same day
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      - {name: since, in: query, description: By default the plan that it is based on., schema: {type: string, format: uuid}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [since, changes]
                additionalProperties: false
                properties:
                  since: {$ref: '#/components/schemas/Plan'}
                  changes:
                    type: array
                    items: {$ref: '#/components/schemas/Change'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/edits/preview:
    post:
      operationId: previewEdit
      summary: The times, cost and broken rules of the plan with some routes changed. Nothing is stored.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Edit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EditPreview'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/edits:
    post:
      operationId: saveEdit
      summary: Store the plan with some routes changed, as a new plan. Location is its address.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Edit'}
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/imports:
    post:
      operationId: importPlan
      summary: Store a hand-made table of rounds as a new plan of this plan's day. Location is its address.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/encoding'}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              additionalProperties: false
              properties:
                file: {type: string, format: binary}
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/offers:
    post:
      operationId: offerPlaces
      summary: Up to three places for one more visit, the cheapest first. Nothing is stored.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [visit]
              additionalProperties: false
              properties:
                visit:
                  description: The id of a visit that is left out, or a new visit with its location.
                  oneOf: [{type: string}, {$ref: '#/components/schemas/Visit'}]
                partner:
                  $ref: '#/components/schemas/Visit'
                  description: A second new visit, whose `togetherWith` is the first.
                now: {$ref: '#/components/schemas/Now'}
                absent: {$ref: '#/components/schemas/Absent'}
                back: {$ref: '#/components/schemas/Back'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Offer'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/stop:
    post:
      operationId: stopPlan
      summary: 'End the search: done with the best so far, or cancelled if there is none'
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/cancel:
    post:
      operationId: cancelPlan
      summary: Cancel a plan that has not ended
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/publish:
    post:
      operationId: publishPlan
      summary: Show a finished plan to its caregivers, in place of the day's earlier one. 409 with all its warnings, until each is confirmed.
      x-roles: [admin, planner]
      parameters:
      - {name: anyway, in: query, description: 'Confirms every warning unseen.', schema: {type: boolean}}
      - {$ref: '#/components/parameters/id'}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                confirm:
                  type: array
                  description: The keys of warnings.
                  items: {type: string}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/workbook:
    get:
      operationId: exportPlanWorkbook
      summary: 'A finished plan: a summary and a sheet per caregiver'
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/language'}
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/csv:
    get:
      operationId: exportPlanCsv
      summary: A finished plan's stops
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/language'}
      responses:
        '200':
          description: OK
          content:
            text/csv:
              schema: {type: string}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/calendar:
    get:
      operationId: exportPlanCalendar
      summary: A finished plan as iCalendar
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/language'}
      - {$ref: '#/components/parameters/caregiver'}
      responses:
        '200':
          description: OK
          content:
            text/calendar:
              schema: {type: string}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/matrix/workbook:
    get:
      operationId: downloadMatrixWorkbook
      summary: The travel times and distances that a plan was made with, as a workbook
      description: Answers 409 until the plan is measured, and from two days after that.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plans/{id}/matrix/text:
    get:
      operationId: downloadMatrixText
      summary: The travel times and distances that a plan was made with, as text with tabs
      description: Answers 409 until the plan is measured, and from two days after that.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            text/plain:
              schema: {type: string}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/geocodings:
    post:
      operationId: geocode
      summary: Find where some addresses are
      description: Answers 502, with the reason, if the tenant's remote geocoder fails.
      x-roles: [admin, planner]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [addresses]
              additionalProperties: false
              properties:
                addresses:
                  type: array
                  maxItems: 200
                  items: {type: string, maxLength: 500}
                near: {$ref: '#/components/schemas/Location', description: A match over 100 km from here is never certain.}
      responses:
        '200':
          description: One result for each address, in their order
          content:
            application/json:
              schema:
                type: object
                required: [results]
                additionalProperties: false
                properties:
                  results:
                    type: array
                    items: {$ref: '#/components/schemas/Placement'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/maps/plans/{id}:
    get:
      operationId: readPlanMap
      summary: 'A finished plan: a LineString along the roads per route, a Point per stop'
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/geo+json:
              schema: {$ref: '#/components/schemas/GeoJson'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/maps/streets:
    get:
      operationId: readStreets
      summary: The road file's streets, rivers and named places in a box
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/bbox'}
      responses:
        '200':
          description: OK
          content:
            application/geo+json:
              schema: {$ref: '#/components/schemas/GeoJson'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/maps/backdrop:
    get:
      operationId: readBackdrop
      summary: The tile server that the page uses, if one is set
      x-roles: [admin, planner]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Backdrop'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/board/{date}:
    get:
      operationId: readBoard
      summary: Where each of the caller's centres stands
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/BoardLine'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/board/{date}/plans:
    post:
      operationId: planAll
      summary: Plan each centre that lacks a plan of its day as it stands, filling a missing day from the registers
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/date'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PlanRequest'}
      responses:
        '202':
          description: Accepted
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/BoardOutcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/logins:
    get:
      operationId: listLogins
      summary: The tenant's accounts, by name. Every route of logins answers 501 until Keycloak's realm is updated.
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/caregiver'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoginPage'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/logins/{id}:
    get:
      operationId: readLogin
      summary: An account, by its user name
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Login'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addLogin
      summary: Add a login, whose name must end in @ and the tenant's id. The answer holds its first password.
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LoginPosts'}
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Login'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: changeLogin
      summary: Replace a login's posts. Its earlier tokens become void.
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LoginPosts'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Login'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/logins/{id}/disable:
    post:
      operationId: disableLogin
      summary: Disable a login, end its sessions and void its tokens
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Login'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/logins/{id}/enable:
    post:
      operationId: enableLogin
      summary: Enable a login again
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Login'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/logins/{id}/password:
    post:
      operationId: resetPassword
      summary: Give a login a new first password, end its sessions and void its tokens
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Login'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/me:
    get:
      operationId: readAccount
      summary: Who the token says that the caller is
      x-roles: [admin, planner, caregiver]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/me/rounds/{date}:
    get:
      operationId: readMyRounds
      summary: The caller's own published rounds, one for each centre that they work for
      x-roles: [caregiver]
      parameters:
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Round'}
                  absent: {type: boolean, description: 'They are absent from a published day, and so may have no round.'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/me/rounds/{date}/calendar:
    get:
      operationId: exportMyCalendar
      summary: The caller's own published round as iCalendar
      x-roles: [caregiver]
      parameters:
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/ofCentre'}
      - {$ref: '#/components/parameters/language'}
      responses:
        '200':
          description: OK
          content:
            text/calendar:
              schema: {type: string}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/me/weeks/{date}:
    get:
      operationId: readMyWeek
      summary: The caller's own hours on each published day of the seven from a date
      x-roles: [caregiver]
      parameters:
      - {$ref: '#/components/parameters/date'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/DayAhead'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/diaries/{people}:
    get:
      operationId: listDiaries
      summary: The published days of each caregiver, or who comes when to each patient
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/days'}
      - {$ref: '#/components/parameters/people'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Diary'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/diaries/{people}/{id}:
    get:
      operationId: readDiary
      summary: One person's. 404 if no published day knows them.
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/days'}
      - {$ref: '#/components/parameters/people'}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Diary'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/diaries/{people}/{id}/workbook:
    get:
      operationId: exportDiaryWorkbook
      summary: The same as a workbook
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/days'}
      - {$ref: '#/components/parameters/people'}
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/language'}
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/weeks/{date}/diaries/{people}/{id}/calendar:
    get:
      operationId: exportDiaryCalendar
      summary: The same as iCalendar
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/date'}
      - {$ref: '#/components/parameters/days'}
      - {$ref: '#/components/parameters/people'}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            text/calendar:
              schema: {type: string}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres:
    get:
      operationId: listCentres
      summary: Search the centres, in order of name
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/q'}
      - {$ref: '#/components/parameters/retired'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Centre'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}:
    get:
      operationId: readCentre
      summary: A centre, with its ETag
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Centre'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storeCentre
      summary: Add, change or retire a centre
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/ifMatch'}
      - {$ref: '#/components/parameters/ifNoneMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Centre'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Centre'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Centre'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/patients:
    get:
      operationId: listPatients
      summary: Search the patients, in order of name
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/q'}
      - {$ref: '#/components/parameters/retired'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Patient'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/patients/{id}:
    get:
      operationId: readPatient
      summary: A patient, with its ETag
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Patient'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storePatient
      summary: Add, change or retire a patient
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/ifMatch'}
      - {$ref: '#/components/parameters/ifNoneMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Patient'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Patient'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Patient'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/patients/{id}/data:
    get:
      operationId: exportPatient
      summary: All that is kept about a patient, in the register, days and plans
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/ofList'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PatientData'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: erasePatient
      summary: Erase a patient everywhere, and delete the plans that hold them. 409 while such a plan is under way or in use.
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/ofList'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Erasure'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/caregivers:
    get:
      operationId: listCaregivers
      summary: Search the caregivers, in order of name
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/q'}
      - {$ref: '#/components/parameters/retired'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Caregiver'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/caregivers/{id}:
    get:
      operationId: readCaregiver
      summary: A caregiver, with its ETag
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Caregiver'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storeCaregiver
      summary: Add, change or retire a caregiver
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/ifMatch'}
      - {$ref: '#/components/parameters/ifNoneMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Caregiver'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Caregiver'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Caregiver'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/vehicles:
    get:
      operationId: listVehicles
      summary: Search the vehicles, in order of name
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/q'}
      - {$ref: '#/components/parameters/retired'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Vehicle'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/vehicles/{id}:
    get:
      operationId: readVehicle
      summary: A vehicle, with its ETag
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Vehicle'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storeVehicle
      summary: Add, change or retire a vehicle
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/ifMatch'}
      - {$ref: '#/components/parameters/ifNoneMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Vehicle'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Vehicle'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Vehicle'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/skills:
    get:
      operationId: listSkills
      summary: Search the skills, in order of name
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/q'}
      - {$ref: '#/components/parameters/retired'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Skill'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/skills/{id}:
    get:
      operationId: readSkill
      summary: A skill, with its ETag
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Skill'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storeSkill
      summary: Add, change or retire a skill
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/ifMatch'}
      - {$ref: '#/components/parameters/ifNoneMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Skill'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Skill'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Skill'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/services:
    get:
      operationId: listServices
      summary: Search the services, in order of name
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/q'}
      - {$ref: '#/components/parameters/retired'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Service'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/services/{id}:
    get:
      operationId: readService
      summary: A service, with its ETag
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Service'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storeService
      summary: Add, change or retire a service
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/ifMatch'}
      - {$ref: '#/components/parameters/ifNoneMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Service'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Service'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Service'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/holidays:
    get:
      operationId: listHolidays
      summary: Search the public holidays, in order of name
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/q'}
      - {$ref: '#/components/parameters/retired'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                additionalProperties: false
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/Holiday'}
                  nextOffset: {type: integer}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/holidays/{id}:
    get:
      operationId: readHoliday
      summary: A public holiday, with its ETag
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Holiday'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: storeHoliday
      summary: Add, change or retire a public holiday
      x-roles: [admin]
      parameters:
      - {$ref: '#/components/parameters/id'}
      - {$ref: '#/components/parameters/ifMatch'}
      - {$ref: '#/components/parameters/ifNoneMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Holiday'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Holiday'}
        '201':
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Holiday'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/figures/totals:
    get:
      operationId: readCentreTotals
      summary: Care, hours and distance
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {name: by, in: query, description: 'What a line stands for (default centre).', schema: {type: string, enum: [centre, date, caregiver, service, vehicle]}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FigureTotals'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/figures/patients:
    get:
      operationId: readCentrePatientFigures
      summary: Each patient's care, faces and steadiness of times
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {name: after, in: query, description: 'The nextAfter of the page before.', schema: {type: string}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PatientFigures'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/figures/gaps:
    get:
      operationId: readCentreGaps
      summary: Care left out and hours unused, by hour of the day
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {name: by, in: query, description: 'What a line stands for (default skill).', schema: {type: string, enum: [skill, centre]}}
      - {name: skill, in: query, description: 'With by=centre, only this skill.', schema: {type: string}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/GapFigures'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/figures/lengths:
    get:
      operationId: readCentreLengths
      summary: How long services really take
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LengthFigures'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/figures/visits:
    get:
      operationId: listCentreOutcomes
      summary: The visits behind a figure
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {$ref: '#/components/parameters/behindMeasure'}
      - {$ref: '#/components/parameters/behindCaregiver'}
      - {$ref: '#/components/parameters/behindPatient'}
      - {$ref: '#/components/parameters/behindService'}
      - {$ref: '#/components/parameters/behindVehicle'}
      - {$ref: '#/components/parameters/behindSkill'}
      - {$ref: '#/components/parameters/behindHour'}
      - {$ref: '#/components/parameters/behindLength'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/VisitOutcomes'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/figures/export:
    get:
      operationId: exportCentreFigures
      summary: A workbook that names no patient, or one table as CSV
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {name: table, in: query, description: 'Gives CSV. The table visits takes the filters of the visits behind a figure.', schema: {type: string, enum: [centres, dates, caregivers, vehicles, services, lengths, gaps, patients, visits]}}
      - {$ref: '#/components/parameters/language'}
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
            text/csv:
              schema: {type: string}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/figures/totals:
    get:
      operationId: readTotals
      summary: Care, hours and distance, in all of the caller's centres
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {name: by, in: query, description: 'What a line stands for (default centre).', schema: {type: string, enum: [centre, date, caregiver, service, vehicle]}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FigureTotals'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/figures/patients:
    get:
      operationId: readPatientFigures
      summary: Each patient's care, faces and steadiness of times, in all of the caller's centres
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {name: after, in: query, description: 'The nextAfter of the page before.', schema: {type: string}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PatientFigures'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/figures/gaps:
    get:
      operationId: readGaps
      summary: Care left out and hours unused, by hour of the day, in all of the caller's centres
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {name: by, in: query, description: 'What a line stands for (default skill).', schema: {type: string, enum: [skill, centre]}}
      - {name: skill, in: query, description: 'With by=centre, only this skill.', schema: {type: string}}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/GapFigures'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/figures/lengths:
    get:
      operationId: readLengths
      summary: How long services really take, in all of the caller's centres
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LengthFigures'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/figures/visits:
    get:
      operationId: listOutcomes
      summary: The visits behind a figure, in all of the caller's centres
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {$ref: '#/components/parameters/behindMeasure'}
      - {$ref: '#/components/parameters/behindCaregiver'}
      - {$ref: '#/components/parameters/behindPatient'}
      - {$ref: '#/components/parameters/behindService'}
      - {$ref: '#/components/parameters/behindVehicle'}
      - {$ref: '#/components/parameters/behindSkill'}
      - {$ref: '#/components/parameters/behindHour'}
      - {$ref: '#/components/parameters/behindLength'}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/VisitOutcomes'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/figures/export:
    get:
      operationId: exportFigures
      summary: A workbook that names no patient, or one table as CSV, in all of the caller's centres
      x-roles: [admin, planner]
      parameters:
      - {$ref: '#/components/parameters/firstDate'}
      - {$ref: '#/components/parameters/lastDate'}
      - {name: table, in: query, description: 'Gives CSV. The table visits takes the filters of the visits behind a figure.', schema: {type: string, enum: [centres, dates, caregivers, vehicles, services, lengths, gaps, patients, visits]}}
      - {$ref: '#/components/parameters/language'}
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
            text/csv:
              schema: {type: string}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/centres/{centre}/fhir:
    post:
      operationId: takeResources
      summary: Take a FHIR Bundle or NDJSON into the registers, all or nothing
      x-roles: [admin, records]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      requestBody:
        required: true
        content:
          application/fhir+json:
            schema: {$ref: '#/components/schemas/FhirResource'}
          application/fhir+ndjson:
            schema: {type: string}
      responses:
        '200':
          description: OK
          content:
            application/fhir+json:
              schema: {$ref: '#/components/schemas/FhirResource'}
        default: {$ref: '#/components/responses/OperationOutcome'}
  /api/v1/centres/{centre}/fhir/metadata:
    get:
      operationId: readCapabilities
      summary: The CapabilityStatement
      x-roles: [admin, records]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      responses:
        '200':
          description: OK
          content:
            application/fhir+json:
              schema: {$ref: '#/components/schemas/FhirResource'}
        default: {$ref: '#/components/responses/OperationOutcome'}
  /api/v1/centres/{centre}/fhir/{type}:
    get:
      operationId: searchVisits
      summary: Search published or reported visits; fhir.md has the parameters
      x-roles: [admin, records]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {name: type, in: path, required: true, schema: {type: string, enum: [Appointment, Encounter]}}
      responses:
        '200':
          description: OK
          content:
            application/fhir+json:
              schema: {$ref: '#/components/schemas/FhirResource'}
        default: {$ref: '#/components/responses/OperationOutcome'}
  /api/v1/centres/{centre}/fhir/{type}/{id}:
    get:
      operationId: readResource
      summary: One FHIR resource
      x-roles: [admin, records]
      parameters:
      - {$ref: '#/components/parameters/centre'}
      - {name: type, in: path, required: true, schema: {type: string, enum: [Appointment, Encounter, Patient, Practitioner]}}
      - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: OK
          content:
            application/fhir+json:
              schema: {$ref: '#/components/schemas/FhirResource'}
        default: {$ref: '#/components/responses/OperationOutcome'}
  /api/v1/audit:
    get:
      operationId: searchAudit
      summary: Search the audit trail, the newest first
      x-roles: [admin]
      parameters:
      - {name: user, in: query, schema: {type: string}}
      - {name: action, in: query, schema: {$ref: '#/components/schemas/AuditAction'}}
      - {name: outcome, in: query, schema: {$ref: '#/components/schemas/AuditOutcome'}}
      - {name: path, in: query, description: 'Part of the address, such as /centres/west/ or a plan''s id.', schema: {type: string}}
      - {name: from, in: query, schema: {type: string, format: date-time}}
      - {name: until, in: query, description: Not included., schema: {type: string, format: date-time}}
      - {$ref: '#/components/parameters/offset'}
      - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AuditPage'}
        default: {$ref: '#/components/responses/Problem'}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, bearerFormat: JWT}
  responses:
    OperationOutcome:
      description: A refusal in FHIR, with every issue
      content:
        application/fhir+json:
          schema: {$ref: '#/components/schemas/FhirResource'}
    Problem:
      description: A refusal, with every faulty field
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
  parameters:
    centre:
      name: centre
      in: path
      required: true
      schema: {type: string}
    date:
      name: date
      in: path
      required: true
      schema: {type: string, format: date}
    id:
      name: id
      in: path
      required: true
      schema: {type: string}
    days:
      name: days
      in: query
      description: From 1 to 14 (default 7).
      schema: {type: integer}
    offset:
      name: offset
      in: query
      schema: {type: integer}
    limit:
      name: limit
      in: query
      description: From 1 to 500 (default 50).
      schema: {type: integer}
    q:
      name: q
      in: query
      description: Part of a name, id or address, in any case and with or without accents.
      schema: {type: string}
    retired:
      name: retired
      in: query
      description: Lists the retired entries instead.
      schema: {type: boolean}
    language:
      name: language
      in: query
      schema:
        type: string
        enum: [en, tr]
    firstDate: {name: from, in: query, required: true, description: 'The first date.', schema: {type: string, format: date}}
    lastDate: {name: until, in: query, required: true, description: 'The last date.', schema: {type: string, format: date}}
    behindMeasure: {name: measure, in: query, description: 'The figure, such as criticalMissed (default due).', schema: {type: string}}
    behindCaregiver: {name: caregiver, in: query, description: 'The id of a line; empty for visits that are nobody''s.', schema: {type: string}}
    behindPatient: {name: patient, in: query, description: 'The id of a line.', schema: {type: string}}
    behindService: {name: service, in: query, description: 'The id of a line.', schema: {type: string}}
    behindVehicle: {name: vehicle, in: query, description: 'The id of a line.', schema: {type: string}}
    behindSkill: {name: skill, in: query, description: 'A skill that they need.', schema: {type: string}}
    behindHour: {name: hour, in: query, description: 'From which they were wanted; 24 for any time.', schema: {type: integer}}
    behindLength: {name: plannedSeconds, in: query, description: 'Their planned length.', schema: {type: integer}}
    ifMatch:
      name: If-Match
      in: header
      description: The ETag that was read. If it is no longer current, the answer is 412.
      schema: {type: string}
    ifNoneMatch:
      name: If-None-Match
      in: header
      description: '"*" refuses to replace anything.'
      schema: {type: string}
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: The same key for the same day gives the same plan again.
      schema: {type: string}
    caregiver:
      name: caregiver
      in: query
      description: Only this caregiver.
      schema: {type: string}
    ofList:
      name: date
      in: query
      description: For the id of a visit that names no patient, and has been different people's, the date of the list that is meant.
      schema: {type: string, format: date}
    people:
      name: people
      in: path
      required: true
      schema: {type: string, enum: [caregivers, patients]}
    ofCentre:
      name: centre
      in: query
      required: true
      schema: {type: string}
    encoding:
      name: encoding
      in: query
      description: For CSV files whose code page is in doubt, such as windows-1254.
      schema: {type: string}
    bbox:
      name: bbox
      in: query
      required: true
      description: west,south,east,north
      schema: {type: string}
  schemas:
    Problem:
      type: object
      description: RFC 9457.
      required: [type, title, status, detail]
      additionalProperties: false
      properties:
        warnings:
          type: array
          description: Why a plan was not published.
          items: {$ref: '#/components/schemas/Warning'}
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    Fault:
      type: object
      required: [field, message]
      additionalProperties: false
      properties:
        field: {type: string, description: 'A path such as visits[3].minutes, or empty for the whole body.'}
        message: {type: string}
    Post:
      type: object
      required: [centre]
      additionalProperties: false
      properties:
        centre: {type: string}
        planner: {type: boolean}
        caregiver: {type: string, description: An id in that centre's register of caregivers.}
    LoginPosts:
      type: object
      required: [posts]
      additionalProperties: false
      properties:
        posts: {type: array, items: {$ref: '#/components/schemas/Post'}}
    Login:
      type: object
      required: [user, enabled, admin, managed, fresh, posts]
      additionalProperties: false
      properties:
        user: {type: string}
        enabled: {type: boolean}
        admin: {type: boolean}
        managed: {type: boolean, description: 'False for one that only the operator may change, such as an admin''s.'}
        fresh: {type: boolean, description: Whether it has yet to replace the password that it was given.}
        posts: {type: array, items: {$ref: '#/components/schemas/Post'}}
        password: {type: string, description: 'That one, in the answer that makes it and never again.'}
    LoginPage:
      type: object
      required: [items]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Login'}}
        nextOffset: {type: integer}
    Account:
      type: object
      required: [tenant, user, roles, centres, posts]
      additionalProperties: false
      properties:
        tenant: {type: string}
        user: {type: string}
        roles:
          type: array
          items: {type: string}
        centres:
          type: array
          items: {type: string}
        caregiver: {type: string, description: 'Their id, if it is the same wherever they give care.'}
        posts:
          type: array
          description: What the caller is in each of their centres.
          items:
            type: object
            required: [centre, planner]
            additionalProperties: false
            properties:
              centre: {type: string}
              planner: {type: boolean}
              caregiver: {type: string, description: 'Their id there, if they give care there.'}
    Location:
      type: object
      required: [lat, lon]
      additionalProperties: false
      properties:
        lat: {type: number}
        lon: {type: number}
    Time: {type: string, description: 'HH:MM on the day''s date, or a local date and time.'}
    Mode:
      type: string
      enum: [car, bicycle, foot]
    Weekday:
      type: string
      enum: [mon, tue, wed, thu, fri, sat, sun]
    Window:
      type: object
      description: A visit that starts in it is over by latestEnd, and costs if it starts past preferredLatestStart.
      required: [earliestStart, latestStart]
      additionalProperties: false
      properties:
        earliestStart: {$ref: '#/components/schemas/Time'}
        latestStart: {$ref: '#/components/schemas/Time'}
        latestEnd: {$ref: '#/components/schemas/Time'}
        preferredLatestStart: {$ref: '#/components/schemas/Time'}
    Break:
      type: object
      required: [earliestStart, latestStart, minutes]
      additionalProperties: false
      properties:
        earliestStart: {$ref: '#/components/schemas/Time'}
        latestStart: {$ref: '#/components/schemas/Time'}
        minutes: {type: number}
        onlyIfStillOut: {type: boolean, description: Not due once the work is over.}
    Shift:
      type: object
      required: [start, end]
      additionalProperties: false
      properties:
        start: {$ref: '#/components/schemas/Time'}
        end: {$ref: '#/components/schemas/Time'}
        timeOff:
          type: array
          description: Up to 4 unpaid periods that split the shift, in order.
          items:
            type: object
            required: [start, end]
            additionalProperties: false
            properties:
              start: {$ref: '#/components/schemas/Time'}
              end: {$ref: '#/components/schemas/Time'}
    Day:
      type: object
      description: See days-and-plans.md.
      required: [date, timeZone, centre, caregivers, visits]
      additionalProperties: false
      properties:
        date: {type: string, format: date}
        timeZone: {type: string}
        centre: {$ref: '#/components/schemas/DayCentre'}
        caregivers:
          type: array
          items: {$ref: '#/components/schemas/DayCaregiver'}
        visits:
          type: array
          items: {$ref: '#/components/schemas/Visit'}
        travel: {$ref: '#/components/schemas/GivenTravel'}
        preset: {$ref: '#/components/schemas/Preset'}
        weights: {$ref: '#/components/schemas/Weights'}
    Preset:
      type: string
      x-open: true
      enum: [least-travel, familiar-faces, even-load, cautious, everyday]
    Priority:
      type: string
      enum: [critical, normal, can-wait]
    Gender:
      type: string
      enum: [female, male, other]
    Weights:
      type: object
      description: A day names those that differ from its preset's, and a plan all that it was costed by. See rules.md.
      additionalProperties: false
      properties:
        waitingMinute: {type: number, minimum: 0, maximum: 10}
        lateMinute: {type: number, minimum: 0, maximum: 100}
        marginMinutes: {type: number, minimum: 0, maximum: 120}
        overtimeMinute: {type: number, minimum: 0, maximum: 100}
        unmetWish: {type: number, minimum: 0, maximum: 1000}
        unfamiliarCaregiver: {type: number, minimum: 0, maximum: 1000}
        unevenLoad: {type: number, minimum: 0, maximum: 10}
        unusualCaregiver: {type: number, minimum: 0, maximum: 1000}
        minuteFromUsualStart: {type: number, minimum: 0, maximum: 100}
        usualLeewayMinutes: {type: number, minimum: 0, maximum: 240}
        canWaitShare: {type: number, minimum: 0, maximum: 1}
        handover: {type: number, minimum: 0, maximum: 1000}
        movedMinute: {type: number, minimum: 0, maximum: 100}
        moveLeewayMinutes: {type: number, minimum: 0, maximum: 240}
    Usual:
      type: object
      description: Who makes a visit as a rule, and when. Either gives way at a cost.
      additionalProperties: false
      properties:
        caregivers: {type: array, items: {type: string}}
        start: {$ref: '#/components/schemas/Time'}
    OwedBreak:
      type: object
      description: Nobody works more than so many hours on end. See rules.md.
      required: [afterHours, minutes]
      additionalProperties: false
      properties:
        afterHours: {type: number}
        minutes: {type: number}
    After:
      type: object
      description: A visit that must be made first. The gap runs from its end, unless gapFrom says otherwise.
      required: [visit]
      additionalProperties: false
      properties:
        visit: {type: string}
        minGapMinutes: {type: number}
        maxGapMinutes: {type: number}
        gapFrom: {type: string, enum: [end, start]}
    DayCentre:
      type: object
      required: [id, location]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        location: {$ref: '#/components/schemas/Location'}
        trafficFactor: {type: number}
        parkingMinutes: {type: number}
    DayCaregiver:
      type: object
      required: [id, shift]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        skills:
          type: array
          items: {type: string}
        shift: {$ref: '#/components/schemas/Shift'}
        break: {$ref: '#/components/schemas/Break'}
        vehicle: {$ref: '#/components/schemas/DayVehicle'}
        maxVisits: {type: integer}
        otherBreaks:
          type: array
          items: {$ref: '#/components/schemas/Break'}
        maxOvertimeMinutes: {type: number}
        maxWorkMinutes: {type: number}
        maxWaitingMinutes: {type: number}
        owedBreak: {$ref: '#/components/schemas/OwedBreak'}
        startLocation: {$ref: '#/components/schemas/Location'}
        endLocation: {$ref: '#/components/schemas/Location'}
        gender: {$ref: '#/components/schemas/Gender'}
        languages:
          type: array
          items: {type: string}
    DayVehicle:
      type: object
      additionalProperties: false
      properties:
        mode: {$ref: '#/components/schemas/Mode'}
        capacity: {type: integer}
    Visit:
      type: object
      required: [id, minutes]
      additionalProperties: false
      properties:
        id: {type: string}
        patient: {type: string}
        name: {type: string}
        address: {type: string}
        area: {type: string}
        location: {$ref: '#/components/schemas/Location'}
        minutes: {type: number}
        skills:
          type: array
          items: {type: string}
        windows:
          type: array
          items: {$ref: '#/components/schemas/Window'}
        allowedCaregivers:
          type: array
          items: {type: string}
        penalty: {type: number}
        load: {type: integer}
        priority: {$ref: '#/components/schemas/Priority'}
        preferredLatestStart: {$ref: '#/components/schemas/Time'}
        togetherWith: {type: string, description: The id of a visit that starts at the same moment.}
        after: {$ref: '#/components/schemas/After'}
        sameCaregiverAs: {type: string, description: 'The id of a visit. If both are made, one caregiver makes them.'}
        otherCaregiverThan: {type: string, description: 'The id of a visit. If both are made, two caregivers make them.'}
        bothOrNeither: {type: string, description: 'The id of a visit. Both are made, or neither.'}
        usual: {$ref: '#/components/schemas/Usual'}
        preferredCaregivers:
          type: array
          items: {type: string}
        refusedCaregivers:
          type: array
          items: {type: string}
        preferredLanguages:
          type: array
          items: {type: string}
        preferredGender: {$ref: '#/components/schemas/Gender'}
        familiarCaregivers:
          type: array
          items: {type: string}
        service: {type: string, maxLength: 200, description: 'The name of the care, such as Insulin.'}
        notes: {type: string, maxLength: 2000, description: Care notes. They may have line breaks.}
        access: {type: string, maxLength: 500, description: 'How to get in, door code included.'}
        phone: {type: string, maxLength: 40}
    GivenTravel:
      type: object
      required: [seconds]
      additionalProperties: false
      properties:
        seconds:
          type: array
          items:
            type: array
            items: {type: integer}
    DaySummary:
      type: object
      required: [centre, date, revision, visits, caregivers, storedAt]
      additionalProperties: false
      properties:
        centre: {type: string}
        date: {type: string, format: date}
        revision: {type: string, format: uuid}
        visits: {type: integer}
        caregivers: {type: integer}
        storedAt: {type: string, format: date-time}
    PlanRequest:
      type: object
      additionalProperties: false
      properties:
        seconds: {type: number, description: 'Each search''s time, from 0.05 to 600 (default 5, or 1.5 for replanning).'}
        iterations: {type: integer, description: 'In place of seconds, for a plan that repeats exactly.'}
        stopEarly: {type: boolean, description: 'Whether a search ends once more time will not help. Its seconds (default 30, or 1.5 for replanning) or iterations are then the most.'}
        searches: {type: integer, description: 'How many run side by side, from 1 to 8.'}
        seed: {type: integer}
        algorithm:
          type: string
          description: All but the default answer 422 for a day or preset with more than the base rules.
          enum: [default, a0, a1, a2, a3]
        preset: {$ref: '#/components/schemas/Preset', description: In place of the day's own.}
        basedOn: {type: string, format: uuid, description: 'A plan of this day that is done. Its now, absent, pins and preset stand unless they are given, and newer facts of the day are added.'}
        now: {$ref: '#/components/schemas/Now'}
        absent: {$ref: '#/components/schemas/Absent'}
        missed:
          type: array
          description: Visits that were not made, though their time has come.
          items: {type: string}
        pins: {$ref: '#/components/schemas/Pins'}
        back: {$ref: '#/components/schemas/Back'}
        unpin: {$ref: '#/components/schemas/Unpin'}
        afresh: {type: boolean, description: 'Plans the whole day with no now, and so takes the past back. What is reported stays.'}
    Now:
      type: string
      description: 'What is done or under way by then is kept. "11:20", a local date and time, or one with an offset.'
    Absent:
      type: array
      description: The caregivers who make no further visits.
      items: {type: string}
    Pins:
      type: array
      items:
        type: object
        required: [visit, caregiver]
        additionalProperties: false
        properties:
          visit: {type: string}
          caregiver: {type: string}
          start: {type: string, description: 'Written as now is. Without it, the caregiver alone is fixed.'}
    BrokenRules:
      type: array
      description: Empty unless the plan was made by hand.
      items:
        type: object
        required: [rule, message]
        additionalProperties: false
        properties:
          rule:
            type: string
            enum: [skills, not-allowed, window, shift, break, max-visits, capacity, no-road, travel, together, after, overlap, absent, pin, past, form, same-caregiver, other-caregiver, both-or-neither, max-work, max-waiting]
            x-open: true
          caregiver: {type: string}
          visit: {type: string}
          message: {type: string}
    Edit:
      type: object
      additionalProperties: false
      properties:
        routes:
          type: array
          description: Other caregivers keep their routes, less the visits named here.
          items:
            type: object
            required: [caregiver, visits]
            additionalProperties: false
            properties:
              caregiver: {type: string}
              visits:
                type: array
                description: All of theirs in order, with those that are done or under way first.
                items: {type: string}
        pins: {$ref: '#/components/schemas/Pins'}
        back: {$ref: '#/components/schemas/Back'}
        unpin: {$ref: '#/components/schemas/Unpin'}
        now: {$ref: '#/components/schemas/Now'}
    EditPreview:
      type: object
      required: [travelSource, routes, unvisited, totals, absent, pins, brokenRules]
      additionalProperties: false
      properties:
        travelSource: {type: string}
        routes:
          type: array
          items: {$ref: '#/components/schemas/Route'}
        unvisited:
          type: array
          items: {$ref: '#/components/schemas/Unvisited'}
        totals: {$ref: '#/components/schemas/Totals'}
        weights: {$ref: '#/components/schemas/Weights'}
        preset: {$ref: '#/components/schemas/Preset'}
        now: {$ref: '#/components/schemas/Now'}
        absent: {$ref: '#/components/schemas/Absent'}
        pins: {$ref: '#/components/schemas/Pins'}
        brokenRules: {$ref: '#/components/schemas/BrokenRules'}
        whereabouts: {type: array, items: {$ref: '#/components/schemas/Whereabouts'}}
        coveredFor: {$ref: '#/components/schemas/CoveredFor'}
    Offer:
      type: object
      required: [caregiver, start, end, travelSeconds, costSeconds, retimed]
      additionalProperties: false
      properties:
        caregiver: {type: string}
        after: {type: string, description: 'The visit before it, if there is one.'}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        travelSeconds: {type: integer, description: What it adds.}
        costSeconds: {type: integer, description: 'What it adds, its own penalty aside.'}
        retimed: {type: integer, description: How many other visits move by a minute or more.}
        partner:
          type: object
          description: The place of the visit that starts together with it, if that needs one too.
          required: [visit, caregiver]
          additionalProperties: false
          properties:
            visit: {type: string}
            caregiver: {type: string}
            after: {type: string}
    Change:
      type: object
      required: [kind]
      additionalProperties: false
      properties:
        kind:
          type: string
          enum: [left-out, cancelled, added, handed-over, retimed, break-moved]
          x-open: true
        visit: {type: string, description: Absent for a break.}
        from: {$ref: '#/components/schemas/Booking'}
        to: {$ref: '#/components/schemas/Booking'}
    Booking:
      type: object
      required: [caregiver, start]
      additionalProperties: false
      properties:
        caregiver: {type: string}
        start: {type: string, format: date-time}
    Mark:
      type: object
      required: [date, visit, caregiver, markedAt]
      additionalProperties: false
      properties:
        date: {type: string, format: date}
        visit: {type: string}
        caregiver: {type: string}
        markedAt: {type: string, format: date-time}
    Back:
      type: array
      description: Caregivers whose absence is taken back.
      items: {type: string}
    Unpin:
      type: array
      description: Visits whose pin is taken back.
      items: {type: string}
    NotMadeReason:
      type: string
      x-open: true
      enum: [no-answer, refused, away, no-time, other]
    SentReport:
      type: object
      required: [id, visit, kind]
      additionalProperties: false
      properties:
        id: {type: string, format: uuid, description: Made by the sender.}
        visit: {type: string}
        kind: {type: string, enum: [started, done, not-made, late, undo], description: 'undo takes back the sender''s reports of the visit; a planner''s, everyone''s.'}
        plan: {type: string, format: uuid, description: The published plan that the sender had before them.}
        at: {type: string, description: 'When it happened, from the day before the date to two days after it.'}
        reason: {$ref: '#/components/schemas/NotMadeReason', description: With not-made alone.}
        minutes: {type: integer, description: 'With late alone: how much later than planned it will start, from 1 to 600.'}
        note: {type: string, description: At most 500 characters.}
    Report:
      type: object
      required: [id, date, visit, kind, receivedAt]
      additionalProperties: false
      properties:
        id: {type: string, format: uuid}
        date: {type: string, format: date}
        visit: {type: string}
        caregiver: {type: string, description: Absent where it takes back everyone's.}
        kind: {type: string, x-open: true, enum: [started, done, not-made, late, undo, planned-again]}
        at: {type: string, format: date-time}
        expectedStart: {type: string, format: date-time}
        reason: {$ref: '#/components/schemas/NotMadeReason'}
        note: {type: string}
        by: {type: string, description: The account that sent it.}
        receivedAt: {type: string, format: date-time}
    Progress:
      type: object
      required: [revision, now, live, facts, visits]
      additionalProperties: false
      properties:
        revision: {type: string, description: The list's.}
        published: {$ref: '#/components/schemas/Plan'}
        now: {type: string, format: date-time}
        live: {type: boolean, description: 'The published plan is under way, or has reports.'}
        facts:
          type: object
          required: [absent, pins]
          additionalProperties: false
          properties:
            now: {type: string, format: date-time, description: From when the published plan was planned.}
            absent:
              type: array
              items:
                type: object
                required: [id, caregiver]
                additionalProperties: false
                properties:
                  id: {type: string}
                  caregiver: {type: string}
                  from: {type: string, format: date-time, description: Left out for the whole day.}
            pins:
              type: array
              items:
                type: object
                required: [id, visit, caregiver]
                additionalProperties: false
                properties:
                  id: {type: string}
                  visit: {type: string}
                  caregiver: {type: string}
                  start: {type: string, format: date-time}
        visits:
          type: array
          description: Those with an alert first, and the critical ones first among them. Empty until a plan is published.
          items: {$ref: '#/components/schemas/VisitProgress'}
    VisitProgress:
      type: object
      required: [visit, critical, state]
      additionalProperties: false
      properties:
        visit: {type: string}
        name: {type: string}
        service: {type: string}
        critical: {type: boolean}
        caregiver: {type: string}
        state: {type: string, x-open: true, enum: [planned, late, started, done, not-made, assumed, left-out, unplanned, cancelled]}
        plannedStart: {type: string, format: date-time}
        expectedStart: {type: string, format: date-time}
        startedAt: {type: string, format: date-time}
        endedAt: {type: string, format: date-time}
        reason: {$ref: '#/components/schemas/NotMadeReason'}
        note: {type: string}
        alert: {type: string, x-open: true, enum: [overdue, will-be-late, not-made, uncovered]}
    Difference:
      type: object
      required: [key, kind, id]
      additionalProperties: false
      properties:
        key: {type: string}
        kind: {type: string, x-open: true, enum: [caregiver-removed, caregiver-added, caregiver-changed, visit-removed, visit-added, visit-changed]}
        id: {type: string, description: The visit's or the caregiver's.}
        name: {type: string}
        cause: {type: string, x-open: true, enum: [absent, paused, retired]}
        fields:
          type: array
          items:
            type: object
            required: [field, edited]
            additionalProperties: false
            properties:
              field: {type: string, description: Of the day document.}
              from: {}
              to: {}
              edited: {type: boolean, description: 'The day has its own edit of it, which applying replaces.'}
    Settlement:
      type: object
      description: The keys of differences.
      additionalProperties: false
      properties:
        apply:
          type: array
          items: {type: string}
        decline:
          type: array
          items: {type: string}
    Warning:
      type: object
      required: [key, kind, message]
      additionalProperties: false
      properties:
        key: {type: string, description: What confirms it.}
        kind: {type: string, x-open: true, enum: [critical, absence, report, past, unreported, replaces, pin, list, registers, contract, broken-rule]}
        date: {type: string, format: date, description: 'Of the day that it is about, when a week is published.'}
        breach: {$ref: '#/components/schemas/Breach'}
        message: {type: string}
        visit: {type: string}
        name: {type: string, description: The visit's.}
        caregiver: {type: string}
        by: {type: string, description: Who published the plan that would be replaced.}
        changes:
          type: array
          description: From that plan to this one.
          items: {$ref: '#/components/schemas/Change'}
    Marked:
      type: object
      required: [visit, done]
      additionalProperties: false
      properties:
        visit: {type: string}
        done: {type: boolean}
    Plan:
      type: object
      description: Until it is done, the routes are the best so far. Lists end each plan at its totals.
      required: [id, centre, date, dayRevision, status, progress, requestedAt, updatedAt, origin]
      additionalProperties: false
      properties:
        settles:
          type: array
          description: The ids of the facts that it takes back, and of the reports of unmade visits that it answers.
          items: {type: string}
        publishedBy: {type: string, description: 'The account, while it is published.'}
        id: {type: string, format: uuid}
        centre: {type: string}
        date: {type: string, format: date}
        dayRevision: {type: string, format: uuid, description: The revision of the day that it plans.}
        status:
          type: string
          enum: [queued, measuring, solving, done, failed, cancelled]
        progress: {type: number, description: From 0 to 1.}
        requestedAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        publishedAt: {type: string, format: date-time, description: Set on the one published plan of a day.}
        failure: {type: string}
        origin:
          type: string
          enum: [search, edit, import]
        basedOn: {type: string, format: uuid}
        totals: {$ref: '#/components/schemas/Totals'}
        preset: {$ref: '#/components/schemas/Preset'}
        weights: {$ref: '#/components/schemas/Weights'}
        now: {$ref: '#/components/schemas/Now'}
        absent: {$ref: '#/components/schemas/Absent'}
        pins: {$ref: '#/components/schemas/Pins'}
        brokenRules: {$ref: '#/components/schemas/BrokenRules'}
        whereabouts: {type: array, items: {$ref: '#/components/schemas/Whereabouts'}}
        coveredFor: {$ref: '#/components/schemas/CoveredFor'}
        travelSource: {type: string, description: '"given", "estimate" or a road provider, such as "osm". A fallback reads "osm (fallback for bing)".'}
        routes:
          type: array
          items: {$ref: '#/components/schemas/Route'}
        unvisited:
          type: array
          items: {$ref: '#/components/schemas/Unvisited'}
    Route:
      type: object
      required: [caregiver, stops, keptStops]
      additionalProperties: false
      properties:
        keptStops: {type: integer, description: How many of its first stops were done or under way when it was planned.}
        reported: {type: array, items: {type: string}, description: 'The kept visits that were reported started or done, and not just assumed so.'}
        caregiver: {type: string}
        stops:
          type: array
          items: {$ref: '#/components/schemas/Stop'}
    CoveredFor:
      type: object
      description: By visit, the absent caregiver who was to make it, and can take it back.
      additionalProperties: {type: string}
    Whereabouts:
      type: object
      description: Where and when a caregiver can set out, if not from their last kept stop as soon as it is over.
      required: [caregiver, place, from, awaySeconds]
      additionalProperties: false
      properties:
        caregiver: {type: string}
        place: {type: string, description: 'A visit''s id, "start" or "end".'}
        from: {type: string, format: date-time}
        awaySeconds: {type: integer, description: 'The way between that place and their last kept stop, or their start.'}
    Stop:
      type: object
      required: [kind, place, travelSeconds, arrival, waitSeconds, start, end]
      additionalProperties: false
      properties:
        kind:
          type: string
          description: A return is where a route had ended, before its caregiver was sent out again. Off is unpaid time off, at the end location.
          enum: [start, visit, break, end, return, 'off']
          x-open: true
        place: {type: string, description: 'A visit''s id, "start" or "end".'}
        travelSeconds: {type: integer}
        travelMetres: {type: integer}
        arrival: {type: string, format: date-time}
        waitSeconds: {type: integer}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        onTimeChance: {type: number, description: 'From 0 to 1, by simulation.'}
    Unvisited:
      type: object
      required: [visit, reason, message, impossible]
      additionalProperties: false
      properties:
        visit: {type: string}
        reason: {type: string, description: A stable code.}
        message: {type: string}
        impossible: {type: boolean, description: Whether no plan of this day could make it.}
        remedy: {$ref: '#/components/schemas/Remedy'}
    Remedy:
      type: object
      description: The smallest change to one window, shift or limit after which planning again makes a visit.
      required: [change, minutes]
      additionalProperties: false
      properties:
        change:
          type: string
          enum: [open-window-earlier, close-window-later, close-window-and-preferred-start-later, start-shift-earlier, end-shift-later, raise-max-work, raise-max-waiting, raise-max-visits, raise-capacity]
          x-open: true
        caregiver: {type: string, description: Whose shift or limit it is.}
        minutes: {type: integer, description: It is 0 where there is a count.}
        count: {type: integer, description: By how much to raise the most visits or the capacity.}
    Totals:
      type: object
      required: [visited, unvisited, travelSeconds, workSeconds, costSeconds]
      additionalProperties: false
      properties:
        visited: {type: integer}
        unvisited: {type: integer}
        travelSeconds: {type: integer}
        travelMetres: {type: integer}
        workSeconds: {type: integer}
        careSeconds: {type: integer, description: 'With travel, waiting and breaks, it makes up workSeconds. An older plan has none of the three.'}
        waitingSeconds: {type: integer}
        breakSeconds: {type: integer}
        costSeconds: {type: integer}
        costParts: {$ref: '#/components/schemas/CostParts'}
        expectedLateStarts: {type: number, description: The visits that start late on an average simulated day.}
    CostParts:
      type: object
      description: Seconds of travel, which add up to costSeconds. See rules.md.
      required: [travel, unvisited, lateness, overtime, wishes, unfamiliar, load, risk]
      additionalProperties: false
      properties:
        travel: {type: integer}
        unvisited: {type: integer}
        lateness: {type: integer}
        overtime: {type: integer}
        wishes: {type: integer}
        unfamiliar: {type: integer}
        load: {type: integer}
        risk: {type: integer}
        waiting: {type: integer}
        unusual: {type: integer}
    Centre:
      type: object
      required: [id, location, timeZone]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        address: {type: string}
        location: {$ref: '#/components/schemas/Location'}
        timeZone: {type: string}
        trafficFactor: {type: number}
        parkingMinutes: {type: number}
        preset: {$ref: '#/components/schemas/Preset', description: 'Of the days that are filled from its registers. A new centre gets everyday. Left out, it and the weights stay as they are.'}
        weights: {$ref: '#/components/schemas/Weights'}
        retired: {type: boolean}
    Patient:
      type: object
      required: [id]
      additionalProperties: false
      properties:
        phone: {type: string}
        access: {type: string, description: 'How to get in, door code included.'}
        notes: {type: string, description: Told with each of their visits.}
        id: {type: string}
        name: {type: string}
        address: {type: string}
        area: {type: string}
        location: {$ref: '#/components/schemas/Location'}
        standingVisits:
          type: array
          items: {$ref: '#/components/schemas/StandingVisit'}
        pauses:
          type: array
          items: {$ref: '#/components/schemas/Pause'}
        retired: {type: boolean}
        preferredCaregivers:
          type: array
          items: {type: string}
        refusedCaregivers:
          type: array
          items: {type: string}
        preferredLanguages:
          type: array
          items: {type: string}
        preferredGender: {$ref: '#/components/schemas/Gender'}
    StandingVisit:
      type: object
      required: [days, service]
      additionalProperties: false
      properties:
        id: {type: string, description: 'Its visits'' id is the patient''s, a hyphen and this. Send it back unchanged, and leave it out for a new one.'}
        notes: {type: string}
        days:
          type: array
          items: {$ref: '#/components/schemas/Weekday'}
        service: {type: string}
        minutes: {type: number, description: In place of the service's usual length.}
        earliestStart: {type: string}
        latestStart: {type: string}
        preferredLatestStart: {type: string}
        priority: {$ref: '#/components/schemas/Priority'}
        secondService: {type: string, description: What a second caregiver does at the same moment.}
        timesAWeek: {type: integer, description: 'Makes it movable: it is due on so many of its `days`.'}
        minDaysApart: {type: integer}
        latestEnd: {type: string, description: By when it is over.}
        after: {$ref: '#/components/schemas/After', description: 'This and the next three name another standing visit of the patient, and hold on the days that have both. Neither may be movable.'}
        sameCaregiverAs: {type: string}
        otherCaregiverThan: {type: string}
        bothOrNeither: {type: string}
        dayPatterns:
          type: array
          description: 'Makes it movable: it is due on one of these lists, each of which lies within its `days`.'
          items:
            type: array
            items: {$ref: '#/components/schemas/Weekday'}
        onHolidays: {type: boolean, description: Whether it goes ahead on a public holiday. The default is true.}
        from: {type: string, format: date, description: Its first date.}
        until: {type: string, format: date, description: Its last date.}
        everyWeeks: {type: integer, description: 'From 1 to 52, counted from the week of `from`.'}
        usual:
          type: object
          description: Its usual round, in place of what published weeks give it.
          additionalProperties: false
          properties:
            caregivers:
              type: array
              items: {type: string}
            start: {type: string}
    Pause:
      type: object
      required: [from]
      additionalProperties: false
      properties:
        from: {type: string, format: date}
        until: {type: string, format: date}
    Holiday:
      type: object
      required: [id, date]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        date: {type: string, format: date}
        yearly: {type: boolean}
        centres:
          type: array
          description: Those that keep it. The default is all.
          items: {type: string}
        retired: {type: boolean}
    Contract:
      type: object
      additionalProperties: false
      properties:
        weeklyHours: {type: number, description: 'The most work from Monday to Sunday, breaks aside.'}
        minRestHours: {type: number, description: From the end of one round to the start of the next.}
    Caregiver:
      type: object
      required: [id]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        skills:
          type: array
          items: {type: string}
        vehicle: {type: string}
        maxVisits: {type: integer}
        shifts:
          type: array
          items: {$ref: '#/components/schemas/UsualShift'}
        absences:
          type: array
          items: {$ref: '#/components/schemas/Absence'}
        contract: {$ref: '#/components/schemas/Contract'}
        maxWaitingMinutes: {type: number}
        retired: {type: boolean}
        maxOvertimeMinutes: {type: number}
        owedBreak: {$ref: '#/components/schemas/OwedBreak'}
        startLocation: {$ref: '#/components/schemas/Location'}
        endLocation: {$ref: '#/components/schemas/Location'}
        startAddress: {type: string, description: 'What startLocation is called. It needs one, and reaches no day.'}
        endAddress: {type: string, description: The same for endLocation.}
        gender: {$ref: '#/components/schemas/Gender'}
        languages:
          type: array
          items: {type: string}
    UsualShift:
      type: object
      required: [days, start, end]
      additionalProperties: false
      properties:
        days:
          type: array
          items: {$ref: '#/components/schemas/Weekday'}
        start: {type: string}
        end: {type: string}
        timeOff:
          type: array
          description: The time between the parts of a split shift.
          items:
            type: object
            required: [start, end]
            additionalProperties: false
            properties:
              start: {type: string}
              end: {type: string}
        break: {$ref: '#/components/schemas/Break'}
        otherBreaks:
          type: array
          items: {$ref: '#/components/schemas/Break'}
        from: {type: string, format: date, description: Its first date.}
        until: {type: string, format: date, description: Its last date.}
        everyWeeks: {type: integer, description: 'From 1 to 52, counted from the week of `from`.'}
    Absence:
      type: object
      required: [from, until]
      additionalProperties: false
      properties:
        start: {type: string, description: 'With `end`, the hours that are off on each of its days.'}
        end: {type: string}
        from: {type: string, format: date}
        until: {type: string, format: date}
    Vehicle:
      type: object
      required: [id, mode]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        mode: {$ref: '#/components/schemas/Mode'}
        capacity: {type: integer}
        retired: {type: boolean}
    Skill:
      type: object
      required: [id]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        family: {type: string}
        level: {type: integer, description: 'Within a family, a higher level covers every lower one.'}
        retired: {type: boolean}
    Service:
      type: object
      required: [id, minutes]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        minutes: {type: number}
        skills:
          type: array
          items: {type: string}
        retired: {type: boolean}
    Draft:
      type: object
      description: A day as cells of text. See spreadsheets.md.
      required: [tables, remarks]
      additionalProperties: false
      properties:
        tables:
          type: array
          items: {$ref: '#/components/schemas/DraftTable'}
        remarks:
          type: array
          items: {$ref: '#/components/schemas/Remark'}
    DraftTable:
      type: object
      required: [kind, sheet, columns, rows]
      additionalProperties: false
      properties:
        kind: {type: string}
        sheet: {type: string}
        columns:
          type: array
          items: {type: string}
        rows:
          type: array
          items: {$ref: '#/components/schemas/DraftRow'}
    DraftRow:
      type: object
      required: [number, cells]
      additionalProperties: false
      properties:
        number: {type: integer}
        cells:
          type: array
          items: {type: string}
    ImportForm:
      type: object
      required: [file]
      additionalProperties: false
      properties:
        file: {type: array, items: {type: string, format: binary}}
        choices: {type: string, description: ImportChoices as JSON.}
    SheetChoices:
      type: object
      additionalProperties: false
      properties:
        columns: {type: object, additionalProperties: {type: string}, description: 'A field or ignore, by a heading, or by a list and a heading as in staff:Ort.'}
        sheets: {type: object, additionalProperties: {type: string}, description: 'A list or ignore, by a sheet''s name or key. Only a key is remembered.'}
        times: {type: object, additionalProperties: {type: string}, description: 'A window such as 07:00-10:00, or any, by a word.'}
        shifts: {type: object, additionalProperties: {type: string}, description: 'Hours such as 06:00-14:00, or off, by a word.'}
    ImportChoices:
      type: object
      additionalProperties: false
      properties:
        columns: {type: object, additionalProperties: {type: string}, description: 'A field or ignore, by a heading, or by a list and a heading as in staff:Ort.'}
        sheets: {type: object, additionalProperties: {type: string}, description: 'A list or ignore, by a sheet''s name or key. Only a key is remembered.'}
        times: {type: object, additionalProperties: {type: string}, description: 'A window such as 07:00-10:00, or any, by a word.'}
        shifts: {type: object, additionalProperties: {type: string}, description: 'Hours such as 06:00-14:00, or off, by a word.'}
        retire: {type: boolean, description: 'Whether those whom the files lack are retired. By default they are, unless they are most.'}
        cells: {type: array, items: {$ref: '#/components/schemas/MendedCell'}}
        needs: {type: object, additionalProperties: {type: array, items: {type: string}}, description: 'The skills of each new service, by its id.'}
        places: {type: object, additionalProperties: {$ref: '#/components/schemas/Location'}, description: Where addresses are.}
    MendedCell:
      type: object
      required: [sheet, row]
      additionalProperties: false
      properties:
        sheet: {type: string}
        row: {type: integer}
        column: {type: string, description: 'With none, the row is left out.'}
        text: {type: string}
    Matching:
      type: object
      required: [sheets, words, fields]
      additionalProperties: false
      properties:
        sheets: {type: array, items: {$ref: '#/components/schemas/MatchedSheet'}}
        words: {type: array, items: {$ref: '#/components/schemas/MatchedWord'}}
        fields: {type: object, additionalProperties: {type: array, items: {type: string}}, description: 'By kind of list, all that a column may hold.'}
    MatchedSheet:
      type: object
      required: [name, key, columns]
      additionalProperties: false
      properties:
        name: {type: string}
        key: {type: string}
        list: {type: string, description: Absent if it is left out.}
        columns: {type: array, items: {$ref: '#/components/schemas/MatchedColumn'}}
    MatchedColumn:
      type: object
      required: [letter, heading, samples]
      additionalProperties: false
      properties:
        letter: {type: string}
        heading: {type: string}
        samples: {type: array, items: {type: string}}
        field: {type: string, description: Absent if it is left out.}
        doubt: {type: string, description: Why it needs a decision.}
        suggestion: {type: string}
    MatchedWord:
      type: object
      required: [text, shift, guessed]
      additionalProperties: false
      properties:
        text: {type: string}
        shift: {type: boolean}
        hours: {type: string, description: Absent until the planner says.}
        guessed: {type: boolean}
    RegistersPreview:
      type: object
      required: [matching, changes, unchanged, unlisted, retiring, doubtful, faults, notices]
      additionalProperties: false
      properties:
        key: {type: string, description: Present when there is no fault.}
        matching: {$ref: '#/components/schemas/Matching'}
        changes: {type: array, items: {$ref: '#/components/schemas/EntryChange'}}
        unchanged: {type: integer}
        unlisted: {type: integer, description: How many patients and caregivers in use the files lack.}
        retiring: {type: boolean}
        doubtful: {type: array, items: {$ref: '#/components/schemas/DoubtfulAddress'}}
        faults: {type: array, items: {$ref: '#/components/schemas/Remark'}}
        notices: {type: array, items: {$ref: '#/components/schemas/Remark'}}
    EntryChange:
      type: object
      required: [register, outcome, after]
      additionalProperties: false
      properties:
        register: {type: string}
        outcome: {type: string, enum: [added, changed, retired, restored], x-open: true}
        before: {type: object, additionalProperties: true}
        after: {type: object, additionalProperties: true, description: An entry of that register.}
    DoubtfulAddress:
      type: object
      required: [address, patients, candidates]
      additionalProperties: false
      properties:
        address: {type: string}
        patients: {type: array, items: {type: string}}
        candidates: {$ref: '#/components/schemas/Placement/properties/candidates'}
    Remark:
      type: object
      required: [code, sheet, message]
      additionalProperties: false
      properties:
        code: {type: string}
        sheet: {type: string}
        row: {type: integer}
        column: {type: string}
        message: {type: string}
    Preview:
      type: object
      required: [faults, notices]
      additionalProperties: false
      properties:
        draft: {$ref: '#/components/schemas/Draft'}
        day: {$ref: '#/components/schemas/Day', description: 'Present when there is no fault, and ready to store.'}
        faults:
          type: array
          items: {$ref: '#/components/schemas/Remark'}
        notices:
          type: array
          items: {$ref: '#/components/schemas/Remark'}
    Week:
      type: object
      required: [days, caregivers, breaches, usualRounds, totals]
      additionalProperties: false
      properties:
        days: {type: array, items: {$ref: '#/components/schemas/WeekDay'}}
        caregivers: {type: array, items: {$ref: '#/components/schemas/WeekCaregiver'}, description: 'All who have a shift or a round, by name.'}
        breaches: {type: array, items: {$ref: '#/components/schemas/Breach'}}
        usualRounds: {type: array, items: {$ref: '#/components/schemas/UsualRound'}, description: 'One for each standing visit of these days.'}
        totals: {$ref: '#/components/schemas/WeekTotals'}
        search: {$ref: '#/components/schemas/WeekSearch', description: 'The newest search of any of these dates.'}
    WeekDay:
      type: object
      required: [date, begun, differences, stale, shifts, visits]
      additionalProperties: false
      properties:
        date: {type: string, format: date}
        holiday: {type: string, description: 'The name of a public holiday.'}
        revision: {type: string, format: uuid, description: 'Of its list; absent while it has none.'}
        begun: {type: boolean, description: 'Whether it has a past, so that a search of the week leaves it alone.'}
        differences: {type: integer, description: 'How many differences from the registers are unsettled.'}
        plan: {$ref: '#/components/schemas/Plan', description: 'The one shown: the newest that is done, unless another was published since. It ends at its totals.'}
        published: {$ref: '#/components/schemas/Plan'}
        pending: {$ref: '#/components/schemas/Plan', description: 'A search of this day alone that has not ended.'}
        stale: {type: boolean, description: 'Whether the list has changed in a way that bears on the plan shown.'}
        shifts: {type: array, items: {$ref: '#/components/schemas/WeekShift'}}
        visits: {type: array, items: {$ref: '#/components/schemas/WeekVisit'}, description: 'Those of its list, in the order of their starts.'}
    WeekShift:
      type: object
      required: [caregiver, start, end, absent, workSeconds]
      additionalProperties: false
      properties:
        caregiver: {type: string}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        absent: {type: boolean}
        roundStart: {type: string, format: date-time}
        roundEnd: {type: string, format: date-time}
        workSeconds: {type: integer}
    WeekVisit:
      type: object
      required: [id, minutes, priority]
      additionalProperties: false
      properties:
        id: {type: string}
        patient: {type: string}
        name: {type: string}
        service: {type: string}
        minutes: {type: number}
        priority: {$ref: '#/components/schemas/Priority'}
        caregiver: {type: string, description: 'Absent if the plan shown leaves it out or does not know it.'}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        unvisited: {$ref: '#/components/schemas/Unvisited'}
        state: {type: string, description: 'As in the day''s progress, once something is reported.'}
        movesTo: {type: array, items: {type: string, format: date}, description: 'For a movable visit, the dates that it can go to from this one.'}
    WeekCaregiver:
      type: object
      required: [id, hours]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        contract: {$ref: '#/components/schemas/Contract'}
        hours: {type: array, items: {$ref: '#/components/schemas/WeekHours'}, description: 'For each calendar week that the days touch.'}
    WeekHours:
      type: object
      required: [monday, workSeconds]
      additionalProperties: false
      properties:
        monday: {type: string, format: date}
        workSeconds: {type: integer, description: 'From that Monday to the Sunday, on other days than these too.'}
    Breach:
      type: object
      description: Where the plans go against a contract.
      required: [kind, caregiver, date, seconds]
      additionalProperties: false
      properties:
        kind: {type: string, x-open: true, enum: [hours, rest]}
        caregiver: {type: string}
        date: {type: string, format: date, description: 'The Monday of the week with too many hours, or the date of the round that starts too soon.'}
        seconds: {type: integer, description: 'The work beyond the contract, or the rest that is lacking.'}
    UsualRound:
      type: object
      required: [visit, caregivers, fixed]
      additionalProperties: false
      properties:
        visit: {type: string}
        patient: {type: string, description: 'With standingVisit, where in the registers it can be fixed.'}
        standingVisit: {type: string}
        caregivers: {type: array, items: {type: string}, description: 'The most frequent first.'}
        start: {type: string, description: 'HH:MM'}
        fixed: {type: boolean, description: 'Whether a planner has set it.'}
    WeekTotals:
      type: object
      required: [visited, unvisited, travelSeconds, waitingSeconds, lateSeconds, facesPerPatient, shareWithin30]
      additionalProperties: false
      properties:
        visited: {type: integer}
        unvisited: {type: integer}
        travelSeconds: {type: integer}
        waitingSeconds: {type: integer}
        lateSeconds: {type: integer, description: 'Past preferred latest starts.'}
        facesPerPatient: {type: number, description: 'The mean number of caregivers that a patient sees.'}
        shareWithin30: {type: number, description: 'From 0 to 1: of the visits made more than once, those whose starts lie within 30 minutes.'}
    WeekSearchRequest:
      type: object
      additionalProperties: false
      properties:
        seconds: {type: number, description: 'From 0.05 to 600. The default grows with the week, from 5 to 180.'}
        iterations: {type: integer, description: 'In place of seconds, for a week that repeats exactly.'}
        stopEarly: {type: boolean, description: Whether it ends once more time will not help.}
        searches: {type: integer, description: 'How many run side by side, from 1 to 8.'}
        seed: {type: integer}
        preset: {$ref: '#/components/schemas/Preset', description: 'In place of the days'' own.'}
    WeekSearch:
      type: object
      required: [id, centre, from, until, status, progress, requestedAt, updatedAt]
      additionalProperties: false
      properties:
        id: {type: string, format: uuid}
        centre: {type: string}
        from: {type: string, format: date, description: 'The first date that it plans.'}
        until: {type: string, format: date}
        status: {type: string, enum: [queued, measuring, solving, done, failed, cancelled]}
        progress: {type: number, description: 'From 0 to 1.'}
        requestedAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        failure: {type: string}
        totals: {$ref: '#/components/schemas/WeekTotals', description: 'Of the best week so far.'}
    WeekPublication:
      type: object
      required: [plans]
      additionalProperties: false
      properties:
        plans: {type: array, items: {type: string, format: uuid}, description: 'At most one for each date.'}
        confirm: {type: array, items: {type: string}, description: 'The keys of warnings.'}
    Movable:
      type: object
      required: [visit, movesTo]
      additionalProperties: false
      properties:
        visit: {type: string}
        movesTo: {type: array, items: {type: string, format: date}}
    Move:
      type: object
      required: [visit, to]
      additionalProperties: false
      properties:
        visit: {type: string}
        to: {type: string, format: date}
    PresetWeights:
      type: object
      required: [id, weights]
      additionalProperties: false
      properties:
        id: {$ref: '#/components/schemas/Preset'}
        weights: {$ref: '#/components/schemas/Weights'}
    BoardLine:
      type: object
      required: [centre]
      additionalProperties: false
      properties:
        centre: {type: string}
        name: {type: string}
        day: {$ref: '#/components/schemas/DaySummary'}
        plan: {$ref: '#/components/schemas/Plan', description: The newest.}
        published: {$ref: '#/components/schemas/Plan'}
    BoardOutcome:
      type: object
      required: [centre, outcome]
      additionalProperties: false
      properties:
        centre: {type: string}
        outcome:
          type: string
          enum: [queued, current, empty, refused]
        detail: {type: string}
    DayAhead:
      type: object
      required: [date, centre, visits]
      additionalProperties: false
      properties:
        date: {type: string, format: date}
        centre: {type: string}
        visits: {type: integer}
        start: {type: string, format: date-time, description: 'With end, of their round. Absent if they have none.'}
        end: {type: string, format: date-time}
    Diary:
      type: object
      description: One person's published days. It holds no note, phone number or way in.
      required: [id, name, days]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        days:
          type: array
          items:
            type: object
            required: [date, published, visits]
            additionalProperties: false
            properties:
              date: {type: string, format: date}
              published: {type: boolean}
              start: {type: string, format: date-time, description: 'With end, of a caregiver''s round.'}
              end: {type: string, format: date-time}
              visits:
                type: array
                items:
                  type: object
                  required: [id]
                  additionalProperties: false
                  properties:
                    id: {type: string}
                    name: {type: string, description: 'The other party''s. Absent, as the times are, if nobody is going.'}
                    service: {type: string}
                    address: {type: string, description: 'Only in a caregiver''s.'}
                    start: {type: string, format: date-time}
                    end: {type: string, format: date-time}
    Round:
      type: object
      required: [plan, travelSource, day, route, done, skillNames, partners, reports, keepUntil]
      additionalProperties: false
      properties:
        partners:
          type: object
          description: By visit, the names of the others who start with them.
          additionalProperties:
            type: array
            items: {type: string}
        reports:
          type: object
          description: By visit.
          additionalProperties:
            type: object
            required: [state]
            additionalProperties: false
            properties:
              state: {type: string, x-open: true, enum: [late, started, done, not-made]}
              startedAt: {type: string, format: date-time}
              endedAt: {type: string, format: date-time}
              expectedStart: {type: string, format: date-time}
              reason: {$ref: '#/components/schemas/NotMadeReason'}
              byOther: {type: boolean, description: Another caregiver has begun it.}
        absent: {type: boolean, description: They are to make no more visits.}
        accessWithheld: {type: boolean, description: 'How to get in is left out, since it is not the day of the round.'}
        keepUntil: {type: string, format: date-time, description: When a phone must forget it.}
        done:
          type: array
          description: Its visits that are marked done.
          items: {type: string}
        skillNames:
          type: object
          description: By id, for the skills that its visits need and the register names.
          additionalProperties: {type: string}
        plan: {type: string, format: uuid}
        travelSource: {type: string}
        day: {$ref: '#/components/schemas/Day', description: Only this caregiver and their own visits.}
        route: {$ref: '#/components/schemas/Route'}
    Placement:
      type: object
      required: [certain, candidates]
      additionalProperties: false
      properties:
        certain: {type: boolean, description: Whether the first candidate may be used without a planner's word.}
        candidates:
          type: array
          description: The likeliest first.
          maxItems: 5
          items:
            type: object
            required: [label, location]
            additionalProperties: false
            properties:
              label: {type: string}
              location: {$ref: '#/components/schemas/Location'}
    AuditAction:
      type: string
      description: What was asked for. A preview or a check is a read.
      enum: [read, export, change, erase]
    AuditOutcome:
      type: string
      description: What came of it. A change that failed, or whose outcome is unknown, may have been made.
      enum: [done, refused, failed, unknown]
    AuditPage:
      type: object
      required: [items]
      additionalProperties: false
      properties:
        items:
          type: array
          items:
            type: object
            required: [at, user, action, outcome, method, path]
            additionalProperties: false
            properties:
              at: {type: string, format: date-time}
              user: {type: string}
              action: {$ref: '#/components/schemas/AuditAction'}
              outcome: {$ref: '#/components/schemas/AuditOutcome'}
              method: {type: string}
              path: {type: string}
              status: {type: integer, description: Absent from a change that was cut short and may or may not have been made.}
        nextOffset: {type: integer}
    Figures:
      description: By the names in reports.md. A sum that is 0 is left out.
      type: object
      additionalProperties: {type: integer}
    FigureBases:
      description: Where each figure comes from.
      type: object
      additionalProperties: {type: string, enum: [planned, reported, both]}
    FigureLine:
      type: object
      required: [id, figures]
      additionalProperties: false
      properties:
        centre: {type: string}
        id: {type: string}
        name: {type: string}
        figures: {$ref: '#/components/schemas/Figures'}
    FigureTotals:
      type: object
      required: [uncountedDays, basis, total, items]
      additionalProperties: false
      properties:
        uncountedDays: {type: integer, description: Days with changes that this answer does not hold yet. Ask again.}
        basis: {$ref: '#/components/schemas/FigureBases'}
        total: {$ref: '#/components/schemas/Figures'}
        items: {type: array, items: {$ref: '#/components/schemas/FigureLine'}}
    PatientFigures:
      type: object
      required: [uncountedDays, basis, items]
      additionalProperties: false
      properties:
        uncountedDays: {type: integer, description: Days with changes that this answer does not hold yet. Ask again.}
        basis: {$ref: '#/components/schemas/FigureBases'}
        items: {type: array, items: {$ref: '#/components/schemas/FigureLine'}}
        nextAfter: {type: string}
    Gaps:
      description: All planned. Each list has the 24 hours of the day, and then the visits with no time.
      type: object
      required: [id, leftOut, leftOutSeconds, unusedSeconds]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        leftOut: {type: array, items: {type: integer}}
        leftOutSeconds: {type: array, items: {type: integer}}
        unusedSeconds: {type: array, items: {type: integer}}
    GapFigures:
      type: object
      required: [uncountedDays, items]
      additionalProperties: false
      properties:
        uncountedDays: {type: integer, description: Days with changes that this answer does not hold yet. Ask again.}
        items: {type: array, items: {$ref: '#/components/schemas/Gaps'}}
    ServiceLength:
      type: object
      required: [service, plannedSeconds, timed, reportedSeconds]
      additionalProperties: false
      properties:
        service: {type: string}
        plannedSeconds: {type: integer}
        timed: {type: integer}
        reportedSeconds: {type: integer, description: The mean.}
        correction:
          type: object
          required: [service, minutes]
          additionalProperties: false
          properties:
            service: {type: string}
            minutes: {type: integer}
    LengthFigures:
      type: object
      required: [uncountedDays, items]
      additionalProperties: false
      properties:
        uncountedDays: {type: integer, description: Days with changes that this answer does not hold yet. Ask again.}
        items: {type: array, items: {$ref: '#/components/schemas/ServiceLength'}}
    VisitCall:
      type: object
      required: [caregiver, withdrawn]
      additionalProperties: false
      properties:
        caregiver: {type: string}
        caregiverName: {type: string}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        withdrawn: {type: boolean, description: Whether it has been taken back since.}
    VisitOutcome:
      type: object
      required: [id, centre, date, visit, person, need, state, late, hour]
      additionalProperties: false
      properties:
        id: {type: string}
        centre: {type: string}
        date: {type: string, format: date}
        visit: {type: string}
        person: {type: string, description: The id of its line among the patients.}
        need:
          type: object
          required: [critical, skills, seconds]
          additionalProperties: false
          properties:
            patient: {type: string}
            name: {type: string}
            service: {type: string}
            critical: {type: boolean}
            skills: {type: array, items: {type: string}}
            seconds: {type: integer}
        state: {type: string, x-open: true, enum: [done, started, not-made, unreported, left-out, unpublished, cancelled]}
        reason: {type: string, description: 'A report''s reason or a plan''s, uncovered or unplanned.'}
        late: {type: boolean}
        hour: {type: integer}
        vehicle: {type: string}
        published: {$ref: '#/components/schemas/VisitCall'}
        reported: {$ref: '#/components/schemas/VisitCall'}
    VisitOutcomes:
      type: object
      required: [uncountedDays, items]
      additionalProperties: false
      properties:
        uncountedDays: {type: integer, description: Days with changes that this answer does not hold yet. Ask again.}
        items: {type: array, items: {$ref: '#/components/schemas/VisitOutcome'}}
        nextOffset: {type: integer}
    FhirResource:
      description: A resource of FHIR R4.
      type: object
      required: [resourceType]
      properties:
        resourceType: {type: string}
    PatientData:
      type: object
      required: [days, marks]
      additionalProperties: false
      properties:
        outcomes: {type: array, items: {$ref: '#/components/schemas/VisitOutcome'}}
        fhir: {type: array, description: 'Each resource that was taken for them, with its identifiers.', items: {type: object}}
        reports:
          type: array
          items: {$ref: '#/components/schemas/Report'}
        marks:
          type: array
          items: {$ref: '#/components/schemas/Mark'}
        patient: {$ref: '#/components/schemas/Patient'}
        days:
          type: array
          description: One for each revision of a day that holds the patient.
          items:
            type: object
            required: [date, revision, visits, plans]
            additionalProperties: false
            properties:
              date: {type: string, format: date}
              revision: {type: string}
              visits:
                type: array
                items: {$ref: '#/components/schemas/Visit'}
              plans:
                type: array
                items: {$ref: '#/components/schemas/PatientInPlan'}
    PatientInPlan:
      type: object
      required: [id, appointments, unvisited, foundLocations]
      additionalProperties: false
      properties:
        id: {type: string}
        appointments:
          type: array
          items:
            type: object
            required: [visit, caregiver, start, end]
            additionalProperties: false
            properties:
              visit: {type: string}
              caregiver: {type: string}
              start: {type: string, format: date-time}
              end: {type: string, format: date-time}
        unvisited:
          type: array
          items: {$ref: '#/components/schemas/Unvisited'}
        foundLocations:
          type: array
          items: {$ref: '#/components/schemas/Location'}
    Erasure:
      type: object
      required: [registerEntry, days, plans]
      additionalProperties: false
      properties:
        registerEntry: {type: boolean, description: Whether there was one.}
        days: {type: integer, description: How many days lost the patient's visits.}
        plans: {type: integer, description: How many plans were deleted.}
    Backdrop:
      type: object
      additionalProperties: false
      properties:
        tiles: {type: string}
        attribution: {type: string}
    GeoJson:
      type: object
      description: An RFC 7946 FeatureCollection.
      required: [type, features]
      properties:
        type: {const: FeatureCollection}
        features: {type: array}

openapi: 3.0.3
info:
  title: Cellwright
  version: "1"
  description: |
    Plans manufacturing cells over several periods of uncertain demand: which machines stand in which cell, what to
    buy, move, make and subcontract, and how each part is routed, with a proven gap.

    **To try it:** open `POST /api/v1/jobs`, press *Try it out* and *Execute*, then put the `id` of the answer into
    `GET /api/v1/jobs/{id}/result`. If the service has API keys, give yours to *Authorize* first.

    Money is in any one currency, and time in hours. Ids are opaque text. A figure that does not exist yet is null or
    absent. Every error is an `application/problem+json` document (RFC 9457) that lists all faults at once.
  license:
    name: Apache-2.0
servers:
  - url: /
security:
  - {}
  - apiKey: []
tags:
  - name: Jobs
    description: Ask for a plan, follow the solve, and fetch the result.
  - name: Instances
    description: Store a shop's machines, parts and demand, from JSON, a workbook or CSV files.
  - name: Evaluations
    description: Price and check a plan of your own.
  - name: Reports
    description: Pages, pictures and workbooks of a job's plan.
  - name: Studies
    description: Solve one shop over a grid of α, λ1 and λ2.
paths: {}
components:
  schemas:
    PeriodAnalysis:
      type: object
      description: One period of a plan in the terms of the shop floor.
      required: [period, costs, shortfall, imbalance, volumes, capacities, bought, moved, installed, retired, utilization, families, exceptionalParts, splitParts, flows]
      properties:
        period: {type: string, description: The period's label., example: T1}
        costs: {$ref: '#/components/schemas/Costs'}
        shortfall: {type: integer, format: int64, description: Units by which the volumes stay below the highest demand., example: 888}
        imbalance: {type: number, description: 'How unevenly work is spread inside the cells, in machines'' worth of work.', example: 12.4}
        volumes:
          type: array
          description: The volume of every part.
          items: {$ref: '#/components/schemas/PartVolume'}
        capacities:
          type: array
          description: The hours that one machine of each type gives, after the α-cut.
          items: {$ref: '#/components/schemas/MachineHours'}
        bought:
          type: array
          description: Machines needed beyond those owned before. With `freeFirstPeriod`, those of the first period are listed at no cost.
          items: {$ref: '#/components/schemas/MachineChange'}
        moved:
          type: array
          description: Machines that go from one cell to another.
          items: {$ref: '#/components/schemas/MachineChange'}
        installed:
          type: array
          description: Machines that are `owned` but stood in no cell, and now go into one. First period only.
          items: {$ref: '#/components/schemas/MachineChange'}
        retired:
          type: array
          description: Machines that leave the shop for good. Owned machines that the first period does not install are among them, with no `fromCell`.
          items: {$ref: '#/components/schemas/MachineChange'}
        utilization:
          type: array
          description: The load on each machine type in each cell where it stands.
          items: {$ref: '#/components/schemas/Utilization'}
        families:
          type: array
          description: The part family of each cell that holds a machine.
          items: {$ref: '#/components/schemas/PartFamily'}
        exceptionalParts:
          type: array
          description: Parts that travel between cells from one operation to the next.
          items: {$ref: '#/components/schemas/ExceptionalPart'}
        splitParts:
          type: array
          description: Parts that never travel, but whose lot is split and made side by side in several cells.
          items: {type: string}
          example: [P2, P4]
        flows:
          type: array
          description: What travels between each pair of cells. The costs add up to the period's `interCellMoves`.
          items: {$ref: '#/components/schemas/CellFlow'}
        groupingEfficacy:
          type: number
          nullable: true
          description: From 0 to 1. It is 1 where every part visits all machine types of its own cell and no other. Missing where the shop makes nothing.
          example: 0.62
    PartVolume:
      type: object
      description: The units of one part in one period.
      required: [part, least, most, quantity, subcontracted]
      properties:
        part: {type: string, description: The part's id., example: P1}
        least: {type: integer, format: int64, description: The fewest units that the α-cut allows., example: 2304}
        most: {type: integer, format: int64, description: 'The high end of the demand, in units.', example: 2600}
        quantity: {type: integer, format: int64, description: 'The units planned, the subcontracted ones among them.', example: 2304}
        subcontracted: {type: number, description: The units bought in., example: 0}
    MachineHours:
      type: object
      description: What one machine of a type can work in a period.
      required: [machine, hours]
      properties:
        machine: {type: string, description: The machine type's id., example: M1}
        hours: {type: number, description: Hours a period after the α-cut., example: 2100}
    MachineChange:
      type: object
      description: Machines of one type that come, go or change cell at the start of a period. A period's changes add up to its `purchase` and `relocation` costs.
      required: [machine, count, purchaseCost, relocationCost]
      properties:
        machine: {type: string, description: The machine type's id., example: M3}
        count: {type: integer, description: How many machines., example: 2}
        fromCell: {type: integer, nullable: true, description: The cell they leave. Missing where they stood in none., example: 1}
        toCell: {type: integer, nullable: true, description: The cell they go to. Missing where they are retired., example: 2}
        purchaseCost: {type: number, description: Money paid for all of them., example: 0}
        relocationCost: {type: number, description: 'Money for all of them: half a move to take one out, and half to install one.', example: 302}
    Utilization:
      type: object
      description: The load on the machines of one type in one cell.
      required: [cell, machine, count, hours, availableHours, utilization]
      properties:
        cell: {type: integer, description: The cell's number., example: 1}
        machine: {type: string, description: The machine type's id., example: M1}
        count: {type: integer, description: How many such machines stand in the cell., example: 3}
        hours: {type: number, description: Hours of work on all of them., example: 5040}
        availableHours: {type: number, description: 'Hours that all of them give, after the α-cut.', example: 6300}
        utilization: {type: number, description: 'Hours over available hours: 1 is fully loaded.', example: 0.8}
    PartFamily:
      type: object
      description: The parts that have more of their operations done in this cell than in any other, counted in units. A tie goes to the lower cell number.
      required: [cell, parts]
      properties:
        cell: {type: integer, description: The cell's number., example: 1}
        parts:
          type: array
          description: The parts' ids. A part that is wholly subcontracted or not wanted is in no family.
          items: {type: string}
          example: [P1, P3]
    ExceptionalPart:
      type: object
      description: A part that travels between cells.
      required: [part, cell, otherCells, movedUnits, batches, cost]
      properties:
        part: {type: string, description: The part's id., example: P1}
        cell: {type: integer, description: The cell of its family., example: 1}
        otherCells:
          type: array
          description: The other cells that work on it.
          items: {type: integer}
          example: [2]
        movedUnits: {type: number, description: Units that change cell. A unit that does so twice counts twice., example: 2304}
        batches: {type: number, description: The batches paid for., example: 23.04}
        cost: {type: number, description: Money for these moves., example: 622.08}
    CellFlow:
      type: object
      description: What travels from one cell to another. Where several cells send and receive in one step of a route, each sender supplies each receiver in proportion.
      required: [fromCell, toCell, units, batches, cost]
      properties:
        fromCell: {type: integer, description: The cell that sends., example: 1}
        toCell: {type: integer, description: The cell that receives., example: 2}
        units: {type: number, description: Units of all parts., example: 2304}
        batches: {type: number, description: The batches paid for., example: 23.04}
        cost: {type: number, description: Money for these moves., example: 622.08}
    PlanComparison:
      type: object
      description: Two plans side by side. Machines are matched by id and periods by label. All cell numbers are the first plan's, except in `renumberedCells`.
      required: [first, second, difference, renumberedCells, periods, unmatchedPeriods]
      properties:
        first: {$ref: '#/components/schemas/ComparedFigures'}
        second: {$ref: '#/components/schemas/ComparedFigures'}
        difference: {$ref: '#/components/schemas/ComparedFigures'}
        renumberedCells:
          type: array
          description: Cells that are only numbered differently, which is no difference. Cells that an initial layout tells apart keep their numbers.
          items: {$ref: '#/components/schemas/CellRenumbering'}
        periods:
          type: array
          description: The machines that differ, in each period that both plans have.
          items: {$ref: '#/components/schemas/PeriodDifference'}
        unmatchedPeriods:
          type: array
          description: Periods that only one plan has. They count in its figures, but their layouts are not compared.
          items: {type: string}
          example: []
    ComparedFigures:
      type: object
      description: What a plan costs over all its periods, under its own job's parameters. In `difference`, the second plan's figures less the first's.
      required: [objective, totalCost, shortfall, imbalance, costs]
      properties:
        objective: {type: number, description: Total cost plus the prices of shortfall and imbalance., example: 288690.99}
        totalCost: {type: number, description: The sum of the six costs., example: 288218.76}
        shortfall: {type: integer, format: int64, description: Units by which the volumes stay below the highest demand., example: 1430}
        imbalance: {type: number, description: How unevenly work is spread inside the cells., example: 23.4}
        costs: {$ref: '#/components/schemas/Costs'}
    CellRenumbering:
      type: object
      description: The numbers that one cell has in two plans.
      required: [firstCell, secondCell]
      properties:
        firstCell: {type: integer, description: Its number in the first plan., example: 1}
        secondCell: {type: integer, description: Its number in the second plan., example: 2}
    PeriodDifference:
      type: object
      description: How two layouts differ in one period. Three empty lists mean the same layout.
      required: [period, elsewhere, onlyInFirst, onlyInSecond]
      properties:
        period: {type: string, description: The period's label., example: T1}
        elsewhere:
          type: array
          description: Machines that both plans have, in different cells.
          items: {$ref: '#/components/schemas/MachineElsewhere'}
        onlyInFirst:
          type: array
          description: Machines that the second plan does without.
          items: {$ref: '#/components/schemas/Placement'}
        onlyInSecond:
          type: array
          description: Machines that the first plan does without.
          items: {$ref: '#/components/schemas/Placement'}
    MachineElsewhere:
      type: object
      description: Machines that stand in one cell in the first plan, and in another in the second.
      required: [machine, count, firstCell, secondCell]
      properties:
        machine: {type: string, description: The machine type's id., example: M3}
        count: {type: integer, description: How many machines., example: 1}
        firstCell: {type: integer, description: Where the first plan has them., example: 1}
        secondCell: {type: integer, description: 'Where the second plan has them, in the first plan''s numbering.', example: 2}
    Problem:
      type: object
      description: Why a request was refused (RFC 9457).
      required: [type, title, status, detail]
      properties:
        type: {type: string, description: "Always `about:blank`: the status says what kind of problem it is.", example: "about:blank"}
        title: {type: string, description: The name of the HTTP status., example: Unprocessable Content}
        status: {type: integer, description: The HTTP status., example: 422}
        detail: {type: string, description: "What is wrong and, where it is known, what would mend it.", example: The input has 1 fault.}
        errors:
          type: array
          description: Every fault of the input, each with its place.
          items: {$ref: "#/components/schemas/Fault"}
    Fault:
      type: object
      description: One fault of the input.
      required: [pointer, detail]
      properties:
        pointer:
          type: string
          description: The place in the JSON body (RFC 6901). Empty for the body as a whole, and for a parameter.
          example: /parts/3/operations/1/options/0/machine
        detail: {type: string, description: What is wrong there., example: unknown machine "M9"}
        parameter: {type: string, description: "The query parameter or header at fault, if it is one."}
        sheet: {type: string, description: "The sheet or CSV file, if the input was tables.", example: Routings}
        row: {type: integer, description: "The row there, counted from 1 as a spreadsheet does.", example: 14}
        column: {type: string, description: The heading of the column., example: Work centre}
        cell: {type: string, description: The cell's address., example: C14}
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: >-
        One of the keys in the setting `cellwright.api-keys`, or in `cellwright.read-only-api-keys` for GET alone.
        A service without keys needs none, and answers only on its own machine.
  parameters:
    Page:
      name: page
      in: query
      description: The page to show, counted from 0.
      schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}
    Size:
      name: size
      in: query
      description: The most items on a page.
      schema: {type: integer, minimum: 1, maximum: 1000, default: 20}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: >-
        Any text of your own, such as an order number or a UUID, that makes the request safe to send again. The same
        key with the same body gives the resource that was created the first time; with another body it gets 422.
        Keys are remembered for 7 days by default, separately for each route.
      schema: {type: string, minLength: 1, maxLength: 255}
  responses:
    BadRequest:
      description: The request cannot be read. `errors` says where.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    NotFound:
      description: There is nothing with this id.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
          example: {type: "about:blank", title: Not Found, status: 404, detail: There is no job with the id "42".}
    Conflict:
      description: The resource is in use, or not in a state that allows this. `detail` says which.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
          example: {type: "about:blank", title: Conflict, status: 409, detail: The job has no plan yet.}
    TooLarge:
      description: The request is past a limit of this service. `detail` names the limit.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Unprocessable:
      description: The content has faults, all listed in `errors`; or the `Idempotency-Key` was used with another body.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    TooManyRequests:
      description: The queue is full, or the service is busy with other large requests. Nothing was stored.
      headers:
        Retry-After:
          description: Seconds to wait before trying again.
          schema: {type: integer}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Problem:
      description: >-
        Any other refusal: 401 for a missing or unknown key, 403 for a read-only key or a foreign Host or Origin,
        406 and 415 for a media type that the route lacks, and 503 with `Retry-After` while the database is away.
      headers:
        Retry-After:
          description: Seconds to wait before trying again, where that can help.
          schema: {type: integer}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}

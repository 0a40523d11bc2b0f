import { groupBy } from "../../core/group-by.ts"
import type { Family, Rewrite } from "../rewrite.ts"
import { arbitraries } from "./arbitraries.ts"
import { causes } from "./causes.ts"
import { cli } from "./cli.ts"
import { collections } from "./collections.ts"
import { concurrency } from "./concurrency.ts"
import { config } from "./config.ts"
import { effects } from "./effects.ts"
import { either } from "./either.ts"
import { entryPoints } from "./entry-points.ts"
import { errorTags } from "./error-tags.ts"
import { fiberRefs } from "./fiber-refs.ts"
import { httpApiEndpoints } from "./http-api-endpoints.ts"
import { httpApiGroups } from "./http-api-groups.ts"
import { httpApiHandlers } from "./http-api-handlers.ts"
import { httpApiMiddleware } from "./http-api-middleware.ts"
import { httpApiServer } from "./http-api-server.ts"
import { http } from "./http.ts"
import { layers } from "./layers.ts"
import { logging } from "./logging.ts"
import { packages } from "./packages.ts"
import { platform } from "./platform.ts"
import { processes } from "./processes.ts"
import { schedules } from "./schedules.ts"
import { schemaAnnotations } from "./schema-annotations.ts"
import { schemaClasses } from "./schema-classes.ts"
import { schemaFields } from "./schema-fields.ts"
import { schemaFilters } from "./schema-filters.ts"
import { schemaShapes } from "./schema-shapes.ts"
import { schemaTransforms } from "./schema-transforms.ts"
import { schemaWire } from "./schema-wire.ts"
import { serviceUses } from "./service-uses.ts"
import { services } from "./services.ts"
import { sql } from "./sql.ts"
import { streams } from "./streams.ts"
import { subtypes } from "./subtypes.ts"
import { values } from "./values.ts"

const FAMILIES: ReadonlyArray<Family> = [
  subtypes,
  effects,
  concurrency,
  fiberRefs,
  causes,
  either,
  errorTags,
  services,
  serviceUses,
  layers,
  logging,
  entryPoints,
  config,
  schedules,
  streams,
  collections,
  values,
  schemaShapes,
  schemaWire,
  schemaFilters,
  schemaFields,
  schemaTransforms,
  schemaAnnotations,
  schemaClasses,
  arbitraries,
  http,
  httpApiEndpoints,
  httpApiGroups,
  httpApiHandlers,
  httpApiMiddleware,
  httpApiServer,
  sql,
  platform,
  processes,
  cli,
  packages
]

export interface Rewrites {
  readonly ofApi: (name: string) => ReadonlyArray<Rewrite>
  /** Whether a name takes more than the table to migrate. */
  readonly changesMeaning: (name: string) => boolean
  /** Matches each property that a family watches. */
  readonly properties: RegExp
  readonly ofProperty: (name: string) => ReadonlyArray<NonNullable<Family["properties"]>[string]>
  readonly ofFile: ReadonlyArray<NonNullable<Family["file"]>>
}

export function indexFamilies(): Rewrites {
  const apis = groupBy(
    FAMILIES.flatMap((family) => Object.entries(family.apis ?? {})),
    ([name]) => name
  )
  const properties = groupBy(
    FAMILIES.flatMap((family) => Object.entries(family.properties ?? {})),
    ([name]) => name
  )
  return {
    ofApi: (name) => (apis.get(name) ?? []).map(([, rewrite]) => rewrite),
    changesMeaning: (name) => apis.has(name),
    properties: new RegExp(`^(?:${[...properties.keys()].join("|")})$`),
    ofProperty: (name) => (properties.get(name) ?? []).map(([, rewrite]) => rewrite),
    ofFile: FAMILIES.flatMap((family) => family.file ?? [])
  }
}

// The utils that efflint answers from its model. Each also has a file under rules/utils, which says what it means, and
// gives plain ast-grep the part of the answer that syntax can decide.
import type { EffectVersion } from "../core/finding.ts"
import { givesBaseOtherType, hasTagField, isSchemaClass, rebuildsFields } from "../semantic/class-fields.ts"
import { mayBeAbsent } from "../semantic/flow/absence.ts"
import { forksLeftByLayers, needsScope } from "../semantic/flow/constructors.ts"
import { handlerOn } from "../semantic/flow/handlers.ts"
import { rebuildsLayer } from "../semantic/flow/provides.ts"
import { buildsQuery } from "../semantic/flow/queries.ts"
import { fateOf, isCached } from "../semantic/flow/results.ts"
import { resultsOf } from "../semantic/flow/steps.ts"
import { isYieldedElsewhere } from "../semantic/flow/yielded.ts"
import type { Model } from "../semantic/model.ts"
import type { Name } from "../semantic/names.ts"
import { isReference } from "../semantic/scopes.ts"
import { namesakeOf } from "../semantic/service-keys.ts"
import type { Value } from "../semantic/values/value.ts"
import { isFunction, type Node } from "../syntax/ast.ts"
import type { Language } from "../syntax/parse.ts"
import type { Role } from "../workspace/roles.ts"
import { conventionQuestions } from "./convention-questions.ts"
import { outdatedAt } from "./outdated-api.ts"

/** What is known of a file before any rule runs on it. */
export interface FileFacts {
  readonly model: Model
  readonly language: Language
  /** Below the project's root. */
  readonly path: string
  readonly role: Role
  readonly isStrict: boolean
  readonly version: EffectVersion
  readonly inScope: boolean
  /** Whether another file of the project is neither a test nor ignored by the config. */
  readonly isProductFile: (file: string) => boolean
}

/** A util's arguments, each as a test of a name. */
export type Arguments = Readonly<
  Record<"MODULE" | "NAME" | "SOURCE" | "KIND" | "PLACE" | "FATE", (name: string) => boolean>
>

export type Question =
  /** The same for every node of a file. */
  | { readonly of: "file"; readonly ask: (facts: FileFacts, args: Arguments) => boolean }
  | {
      /** `place` is about what lies around any node. The others hold only for the sort of node that they name. A `name` question may go by nothing but the name. */
      readonly of: "place" | "name" | "function" | "expression" | "import-or-name"
      readonly ask: (node: Node, facts: FileFacts, args: Arguments) => boolean
    }

const ofFile = (ask: (facts: FileFacts, args: Arguments) => boolean): Question => ({ of: "file", ask })

const namesValue = (node: Node): boolean => node.type !== "Identifier" || isReference(node)

const ofName = (holds: (name: Name, args: Arguments) => boolean): Question => ({
  of: "name",
  ask: (node, { model }, args) => {
    const name = namesValue(node) ? model.nameOf(node) : undefined
    return name !== undefined && holds(name.kind === "module" ? (model.effectNameOf(node) ?? name) : name, args)
  }
})

/** Whether all, or some, of what an expression may be is of the kind. `part` leads to the value to judge. */
const ofKind = (quantifier: "every" | "some", part: (model: Model, value: Value) => Value): Question => ({
  of: "expression",
  ask: (node, { model }, { KIND }) =>
    namesValue(node) && model.kindsOf(part(model, model.valueOf(node)))[quantifier](KIND)
})

const ofExpression = (holds: (model: Model, node: Node) => boolean): Question => ({
  of: "expression",
  ask: (node, { model }) => holds(model, node)
})

const itself = (_: Model, value: Value): Value => value
const result = (model: Model, value: Value): Value => model.resultOf(value)

export const questions: Readonly<Record<string, Question>> = {
  ...conventionQuestions,
  "in-effect-file": ofFile(({ inScope }) => inScope),
  "in-interior-file": ofFile(({ role }) => role === "interior"),
  "in-jsx-file": ofFile(({ language }) => language === "Tsx"),
  "in-effect-3": ofFile(({ version }) => version === "3"),
  "in-effect-4": ofFile(({ version }) => version.startsWith("4")),
  "in-stable-effect-4": ofFile(({ version }) => version === "4"),
  "in-file-importing": ofFile(({ model }, { SOURCE }) => model.loads.some(({ specifier }) => SOURCE(specifier))),

  "effect-api": ofName(
    (name, { MODULE, NAME }) =>
      name.kind === "effect" && name.path.length === 2 && MODULE(name.path[0] as string) && NAME(name.path[1] as string)
  ),
  "effect-module": ofName(
    (name, { MODULE }) => name.kind === "effect" && name.path.length === 1 && MODULE(name.path[0] as string)
  ),
  global: ofName((name, { NAME }) => name.kind === "global" && name.path.length === 1 && NAME(name.path[0] as string)),
  "global-member": ofName(
    (name, { NAME }) => name.kind === "global" && name.path.length > 1 && NAME(name.path.join("."))
  ),
  "package-export": ofName(
    (name, { SOURCE, NAME }) =>
      (name.kind === "package" || name.kind === "effect") && SOURCE(name.specifier) && NAME(name.path.join("."))
  ),
  "absent-from-effect-4": { of: "import-or-name", ask: (node, { model }) => outdatedAt(node, model) !== undefined },

  "called-as-in-effect-3": ofExpression((model, node) => outdatedAt(node, model)?.kind === "call"),

  "generator-of": {
    of: "function",
    ask: (node, { model }, { NAME }) => [model.runnerOf(node)].some((runner) => runner !== undefined && NAME(runner))
  },
  "in-generator": { of: "place", ask: (node, { model }) => model.inGenerator(node) },
  "in-wrapper": { of: "place", ask: (node, { model }) => model.inWrapper(node) },
  "runs-in": { of: "place", ask: (node, { model }, { PLACE }) => PLACE(model.placeOf(node)) },

  is: ofKind("every", itself),
  "may-be": ofKind("some", itself),
  gives: ofKind("every", result),
  "may-give": ofKind("some", result),
  "succeeds-with": ofKind("every", (model, value) => model.successOf(value)),
  "gives-on-a-path": {
    of: "expression",
    ask: (node, { model }, { KIND }) => {
      const isInPlace = isFunction(node) && !node.returnType && !node.async && !node.generator
      if (isInPlace) return resultsOf(node).some((one) => KIND(model.kindOf(model.valueOf(one))))
      return namesValue(node) && model.kindsOf(model.resultOf(model.valueOf(node))).some(KIND)
    }
  },
  "async-gives-effect": ofExpression((model, node) => {
    const promise = model.resultOf(model.valueOf(node))
    const held = promise.is === "named" && promise.name === "Promise" ? promise.args[0]?.() : undefined
    return held !== undefined && model.kindsOf(held).includes("Effect")
  }),
  "async-function": ofExpression((_, node) => isFunction(node) && node.async),
  "gives-base-other-type": ofExpression(givesBaseOtherType),
  "schema-class": ofExpression(isSchemaClass),
  "has-tag-field": ofExpression(hasTagField),
  "rebuilds-fields": ofExpression(rebuildsFields),
  "builds-query": ofExpression(buildsQuery),
  "yielded-elsewhere": ofExpression(isYieldedElsewhere),
  "is-cached": ofExpression(isCached),
  "may-be-absent": ofExpression(mayBeAbsent),

  "result-is": { of: "expression", ask: (node, { model }, { FATE }) => FATE(fateOf(model, node)) },
  "failures-are-handled": ofExpression((model, node) => handlerOn(model, node) !== undefined),
  "lacks-scope": ofExpression(needsScope),
  "forks-in-layer": ofExpression((model, node) => forksLeftByLayers(model).has(node)),
  "rebuilds-layer": ofExpression(rebuildsLayer),
  "shares-service-key": {
    of: "expression",
    ask: (node, { model, isProductFile }) => namesakeOf(model, node, isProductFile) !== undefined
  }
}

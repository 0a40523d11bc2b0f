// What the convention rules ask, to tell Effect code from the code around it. See rules/utils/conventions.
import { cachedWeakly } from "../core/cached.ts"
import { isAtEdge, isInFacade, shieldsCaller, usesOnlyData } from "../semantic/edges/edges.ts"
import { isLastResort } from "../semantic/edges/last-resort.ts"
import { definesService, isDocs, isTooling, isTypeTest } from "../semantic/edges/role.ts"
import { onlyTouchesState, startsProgram } from "../semantic/edges/runners.ts"
import type { Model } from "../semantic/model.ts"
import { isErrorsModule, isOnlyThrown, mayBecomeFailure } from "../semantic/uses/errors.ts"
import { fileSystemWouldDo } from "../semantic/uses/file-system.ts"
import { isValidated, readBehind, readsBesideModule, staysUnknown } from "../semantic/uses/json.ts"
import { testsEffectTag } from "../semantic/uses/tags.ts"
import type { Node } from "../syntax/ast.ts"
import type { Question } from "./questions.ts"

const ofNode = (holds: (model: Model, node: Node) => boolean): Question => ({
  of: "place",
  ask: (node, { model }) => node.type !== "Program" && holds(model, node)
})

function ofModel(holds: (model: Model) => boolean): Question {
  const answerFor = cachedWeakly(holds)
  return { of: "file", ask: ({ model }) => answerFor(model) }
}

export const conventionQuestions: Readonly<Record<string, Question>> = {
  "in-strict-preset": { of: "file", ask: ({ isStrict }) => isStrict },
  "in-docs": { of: "file", ask: ({ path }) => isDocs(path) },
  "in-type-test": { of: "file", ask: ({ model, path }) => isTypeTest(model, path) },
  "in-data-file": ofModel(usesOnlyData),
  "in-service-file": ofModel(definesService),
  "in-errors-module": ofModel(isErrorsModule),
  "at-edge": ofNode(isAtEdge),
  "shields-caller": ofNode(shieldsCaller),
  "in-facade": ofNode(isInFacade),
  "starts-program": ofNode(startsProgram),
  "only-touches-state": ofNode(onlyTouchesState),
  "last-resort": ofNode(isLastResort),
  "never-fails": ofNode((model, node) => !mayBecomeFailure(model, node)),
  "only-thrown": ofNode(isOnlyThrown),
  "ordinary-tag": ofNode((model, node) => !testsEffectTag(model, node)),
  validated: ofNode(isValidated),
  "stays-unknown": ofNode(staysUnknown),
  "own-json": {
    of: "place",
    ask: (node, { model, path }) => {
      const read = readBehind(model, node)
      return read !== undefined && (isTooling(model, path) || readsBesideModule(model, read))
    }
  },
  "needs-fs": { of: "place", ask: (node, { model, version }) => !fileSystemWouldDo(model, node, version) }
}

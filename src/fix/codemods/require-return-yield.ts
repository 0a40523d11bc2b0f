import type { SgNode } from "@ast-grep/napi"
import type { Extent } from "../../core/edit.ts"
import { groupBy } from "../../core/group-by.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import {
  annotationOf,
  anyIn,
  assignmentTo,
  initialValueOf,
  isMentionedIn,
  located,
  type Located,
  referencesTo,
  startingIn,
  variableOf
} from "../code/bindings.ts"
import { alwaysEndsIn, alwaysExits, isExit } from "../code/closure.ts"
import { type Code, isTypeScript, perFile, perNode } from "../code/file.ts"
import { localScopeOf } from "../code/names.ts"
import {
  descendants,
  isFunction,
  isSame,
  kindOf,
  nearest,
  operatorOf,
  ownerOf,
  ownNodes,
  partsOf,
  unwrapped
} from "../code/nodes.ts"
import { isUnbracedBody, neighbour } from "../code/statements.ts"
import { literalOf, yieldedBy } from "../code/values.ts"
import { type Codemod, decline, safe, type Site, unsafe } from "../codemod.ts"
import { insertBefore } from "../edits.ts"
import { lintsFor } from "../modules/linter.ts"
import { compilerOption } from "../modules/tsconfig.ts"

const FAILURE = /^(?:[\w$.]+\.(?:fail|die|interrupt)\w*|new )/

/** Whether control never passes a statement, once each failure has its `return`. */
const stops = (last: SgNode): boolean =>
  kindOf(last) === "expression_statement" ? FAILURE.test(yieldedBy(partsOf(last)[0])?.text() ?? "") : isExit(last)

/** The `if` of which a statement is a whole branch, or the end of one. */
function choiceEndedBy(statement: SgNode): SgNode | undefined {
  const parent = statement.parent()
  if (kindOf(parent) === "if_statement") return parent ?? undefined
  return parent && /^(?:statement_block|else_clause)$/.test(kindOf(parent)) && !neighbour(statement, "next")
    ? choiceEndedBy(parent)
    : undefined
}

/** The outermost statement that nothing can follow once this one returns. */
function deadEnd(statement: SgNode): SgNode {
  const choice = choiceEndedBy(statement)
  return choice && alwaysEndsIn(choice, stops) ? deadEnd(choice) : statement
}

/** Whether a local variable may have a narrower type, by the time of this use, than it is declared with. */
function mayBeNarrowed(code: Code, use: SgNode, statement: SgNode): boolean {
  if (!/^(?:shorthand_property_)?identifier$/.test(kindOf(use)) || !localScopeOf(code, use.text(), use)) return false
  const variable = variableOf(code, use)
  if (!variable || !/^(?:variable_declarator|required_parameter|optional_parameter)$/.test(kindOf(variable.holder)))
    return true
  if (/^(?:string|number)$/.test(annotationOf(variable)?.text() ?? "")) return false
  const isNarrowedByValue = annotationOf(variable) && initialValueOf(variable)
  const others = [
    { start: extentOf(variable.node).end, end: extentOf(statement).start },
    { start: extentOf(statement).end, end: extentOf(use).start }
  ]
  return Boolean(isNarrowedByValue) || others.some((place) => isMentionedIn(code, use.text(), place))
}

/** Up to this many statements of dead code are read variable by variable. */
const MAX_DEAD = 8

const statementsIn = perNode((_, block): ReadonlyArray<Located> => partsOf(block).map(located))

const MAX_TESTS = 50

/** The places that read a value with `?.`, or compare it with a literal, by the text of the value and the literal. */
const retestsIn = perFile(({ parsed }) => {
  const nodes = parsed.root.findAll({
    rule: {
      any: [
        { kind: "optional_chain" },
        { kind: "switch_case" },
        { kind: "binary_expression", has: { field: "operator", regex: "^[=!]=" } }
      ]
    }
  })
  const keysOf = (node: SgNode): Array<string> => {
    if (kindOf(node) === "optional_chain") return [`${node.prev()?.text()} ?.`]
    const [subject, value] =
      kindOf(node) === "switch_case" ? [node.parent()?.parent()?.field("value"), node.field("value")] : partsOf(node)
    const literal = literalOf(value)
    return subject && literal !== undefined
      ? [`${unwrapped(subject).text()} = ${literal}`, `${unwrapped(subject).text()} =`]
      : []
  }
  return groupBy(
    nodes.flatMap((node) => keysOf(node).map((key) => ({ key, ...extentOf(node) }))),
    ({ key }) => key
  )
})

/** Whether later code tests again for what a failed `condition` rules out, which the compiler refuses once it knows that. */
function isRetested(code: Code, condition: SgNode, later: Extent): boolean {
  const test = unwrapped(condition)
  const [operator = "", [left, right]] = [operatorOf(test), partsOf(test)]
  if (operator === "||") return partsOf(test).some((part) => isRetested(code, part, later))
  const count = (key: string): number => startingIn(retestsIn(code).get(key), later, MAX_TESTS).length
  const literal = literalOf(right)
  if (/^(?:identifier|member_expression)$/.test(kindOf(test)))
    return anyIn(retestsIn(code).get(`${test.text()} ?.`), later)
  if (!left || !/^[=!]=/.test(operator) || left.text().startsWith("typeof")) return false
  if (literal === undefined) return operator.startsWith("!") && anyIn(retestsIn(code).get(`${left.text()} ?.`), later)
  const same = `${left.text()} = ${literal}`
  return operator.startsWith("=")
    ? anyIn(retestsIn(code).get(same), later)
    : count(`${left.text()} =`) > Math.min(count(same), MAX_TESTS - 1)
}

function contradictsLaterCode(source: Source, statement: SgNode): boolean {
  const choice = choiceEndedBy(statement)
  const [condition, block] = [choice?.field("condition"), choice?.parent()]
  const isTaken = choice && extentOf(statement).end <= extentOf(choice.field("consequence") as SgNode).end
  return Boolean(
    isTaken &&
    condition &&
    block &&
    isRetested(source, condition, { start: extentOf(choice).end, end: extentOf(block).end })
  )
}

/** Whether a generator's type of success stays as it is: another `return` gives it one, and it cannot end with none. */
const keepsType = perNode((_, generator): boolean => {
  const body = generator.field("body") as SgNode
  const givesValue = (statement: SgNode): boolean =>
    partsOf(statement).some((value) => !FAILURE.test(yieldedBy(value)?.text() ?? ""))
  return (
    generator.field("return_type") !== null ||
    (alwaysExits(body) && ownNodes(body, "return_statement").some(givesValue))
  )
})

const PASSES_ON =
  /^(?:arguments|arrow_function|(?:call|member|parenthesized|ternary|binary|new)_expression|array|object|pair)$/

/** Whether a value's type may become that of something that is assigned again, which a narrower type would refuse. */
function typesVariable(source: Source, value: SgNode, depth = 0): boolean {
  const holder = nearest(value, (above) => !PASSES_ON.test(kindOf(above)))
  if (!holder || depth > 4 || holder.field("type")) return false
  if (kindOf(holder) === "return_statement") {
    const owner = ownerOf(holder)
    return owner !== undefined && !owner.field("return_type") && holdsVariable(source, owner, depth)
  }
  if (/_parameter$|assignment_pattern$|field_definition$/.test(kindOf(holder)))
    return !/^(?:\w+ )*readonly /.test(holder.text())
  return kindOf(holder) === "variable_declarator" && holdsVariable(source, holder, depth)
}

/** The same for what a declarator or a function names, by its uses. */
function holdsVariable(source: Source, declaration: SgNode, depth: number): boolean {
  const variable = /_declarat(?:or|ion)$/.test(kindOf(declaration))
    ? variableOf(source, declaration.field("name"))
    : undefined
  if (!variable) return isFunction(declaration) && typesVariable(source, declaration, depth + 1)
  const isWritten = (use: SgNode): boolean =>
    assignmentTo(use) !== undefined ||
    (isSame(use.parent()?.field("object"), use) &&
      (/^(?:push|unshift|set|add)$/.test(use.parent()?.field("property")?.text() ?? "") ||
        isWritten(use.parent() as SgNode)))
  return referencesTo(source, variable).some((use) => isWritten(use) || typesVariable(source, use, depth + 1))
}

const narrowsVariable = perNode(
  (source: Source, generator): boolean => !keepsType(source, generator) && holdsVariable(source, generator, 0)
)

/** Whether the project's linter may have a new complaint about a `return` here. */
function mayUpsetLinter(site: Site): boolean {
  const { node, source } = site
  const owner = ownerOf(node) as SgNode
  const isInFinally =
    source.text.includes("finally") &&
    isSame(ownerOf(nearest(node, (above) => kindOf(above) === "finally_clause") ?? owner), owner)
  return (
    isInFinally ||
    (Boolean(choiceEndedBy(node)?.field("alternative")) && lintsFor(source, "no-else-return", "noUselessElse")) ||
    (!keepsType(source, owner) && lintsFor(source, "consistent-return"))
  )
}

export const requireReturnYield: Codemod = (site) => {
  const { node, source } = site
  if (contradictsLaterCode(source, node)) return decline("later code tests for what it rules out")
  const owner = ownerOf(node)
  if (owner && isTypeScript(source.file, source.text) && narrowsVariable(source, owner))
    return decline("a variable takes its type from this Effect")
  const last = deadEnd(node)
  const block = last.parent() as SgNode
  const after = { start: extentOf(last).end, end: extentOf(block).end }
  const dead = isUnbracedBody(last) ? [] : startingIn(statementsIn(source, block), after, MAX_DEAD + 1)
  // TypeScript narrows nothing in unreachable code, so a variable that is used there may lose the type that it needs.
  const needsNarrowing =
    dead.length > MAX_DEAD ||
    dead.some((later) => descendants(later.node).some((use) => mayBeNarrowed(source, use, node)))
  if (needsNarrowing) return decline("the code after it may need its narrowing")
  const isRefused = dead.length > 0 && compilerOption(source, "allowUnreachableCode") === false
  if (isRefused) return decline("the compiler would refuse the code after it")
  // Linters report the code that a `return` makes unreachable.
  return (dead.length > 0 || mayUpsetLinter(site) ? unsafe : safe)(insertBefore(node, "return "))
}

// Runs efflint once for a file, on behalf of all the rules that the linter has turned on.
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Rule } from "eslint"
import * as path from "node:path"
import { type Checked, makeSession, type Session } from "../check/session.ts"
import type { Extent } from "../core/edit.ts"
import { groupBy } from "../core/group-by.ts"
import { printable, printableLines } from "../core/printable.ts"
import { runNow } from "../launch/embedded.adapter.ts"
import { workingTreeReader } from "../platform/file-reader.adapter.ts"
import { isComponent, scriptsOf } from "../syntax/components.ts"
import { type Offer, oneFileFixes } from "./fixes.ts"
import { type Host, hostOf } from "./host.ts"

/** One text of a file, as the linter sets up its rules one after another. */
interface Visit {
  readonly filename: string
  readonly text: string
  readonly enabled: Set<string>
  /** The rules that will report once the linter visits the file. */
  readonly waiting: Map<string, Rule.RuleContext>
  report?: Reporter
}

/** A file's text, and the part of it that the linter is looking at. */
interface View extends Extent {
  readonly text: string
}

/** oxlint shows a plugin one script of a component at a time. What its names mean depends on the rest, which is on disk. */
function viewOf(file: string, shown: string): View {
  const whole = isComponent(file) && scriptsOf(file, shown).length === 0 ? workingTreeReader.text(file) : undefined
  const script = scriptsOf(file, whole ?? "").find(({ start, end }) => whole?.slice(start, end).trim() === shown.trim())
  const start = whole && script ? whole.indexOf(shown, script.start) : -1
  return whole && start >= 0
    ? { text: whole, start, end: start + shown.length }
    : { text: shown, start: 0, end: shown.length }
}

/** Reports one rule's findings. */
type Reporter = (id: string, context: Rule.RuleContext) => void

const reportNothing: Reporter = () => {}

function reporterOf(checked: Checked, view: View, host: Host): Reporter {
  const offers = oneFileFixes(checked, host.wantedFixes)
  const isShown = ({ start, end }: Extent): boolean => view.start <= start && end <= view.end
  // An advisory must never fail a run, and the linter alone sets severities.
  const findings = checked.findings.filter(({ extent, advisory }) => isShown(extent) && !advisory)
  const byRule = groupBy(findings, ({ rule }) => rule)

  return (id, context) => {
    // Linters also end a line at U+2028 and U+2029, so their line numbers may not be ours.
    const positionAt = (offset: number) => context.sourceCode.getLocFromIndex(offset - view.start)
    const repair = ({ edit: { start, end, text }, fix: { safety } }: Offer) => {
      const fix: Rule.ReportFixer = () => ({ range: [start - view.start, end - view.start], text })
      return safety === "safe" ? { fix } : { suggest: [{ desc: `Fix ${id} (unsafe)`, fix }] }
    }
    for (const finding of byRule.get(id) ?? []) {
      const offer = offers.get(finding)
      context.report({
        loc: { start: positionAt(finding.extent.start), end: positionAt(finding.extent.end) },
        message: printableLines(finding.message),
        ...(offer && isShown(offer.edit) && repair(offer))
      })
    }
  }
}

export function makeLinter() {
  const host = hostOf(process.argv)
  let session: Session | undefined
  const seen = new Set<string>()
  let inProgress: string | undefined

  /** A file that comes again means a new run in a long-lived linter, unless it comes at once, for another pass of fixes. */
  function catchUp({ refresh, refreshIfDue }: Session, file: string): void {
    if (seen.has(file) && file !== inProgress) {
      seen.clear()
      refresh()
    } else refreshIfDue()
    seen.add(file)
    inProgress = file
    queueMicrotask(() => (inProgress = undefined))
  }

  /** A failure is reported at once, under the rule of this context. */
  function lint(context: Rule.RuleContext, ids: ReadonlySet<string>): Reporter {
    const { filename, physicalFilename, cwd, sourceCode } = context
    // A processor's block, such as the code in a Markdown file, is no file that efflint would scan.
    if (filename !== physicalFilename) return reportNothing
    const file = path.resolve(cwd, filename)
    session ??= makeSession({ everyRule: true, cache: host.isOneReading })
    if (!host.isOneReading) catchUp(session, file)

    const view = viewOf(file, sourceCode.text)
    const checking = session.check(file, view.text, ids)
    const outcome = runNow(
      Effect.map(checking, (checked) => (checked ? reporterOf(checked, view, host) : reportNothing))
    )
    return Either.getOrElse(outcome, ({ message }) => {
      context.report({
        loc: { line: 1, column: 0 },
        message: `efflint could not check this file. ${printable(message)}`
      })
      return reportNothing
    })
  }

  /** The rules that earlier files had on. Kept only where no fix is wanted, since fixes are chosen to suit the exact set. */
  const expected = new Set<string>()
  let current: Visit | undefined

  function visitOf(id: string, { filename, sourceCode: { text } }: Rule.RuleContext): Visit {
    if (current?.filename !== filename || current.text !== text || current.enabled.has(id))
      current = { filename, text, enabled: new Set(), waiting: new Map() }
    current.enabled.add(id)
    return current
  }

  return {
    /**
     * Only when the linter visits a file has it set up every rule, so that the set is known. But any visitor makes oxlint build
     * and walk a tree, which takes longer than a cached check. So an expected rule reports at once, and asks for no visit.
     */
    enable(id: string, context: Rule.RuleContext): { Program?(): void } {
      const visit = visitOf(id, context)
      if (expected.has(id)) {
        visit.report ??= lint(context, expected)
        visit.report(id, context)
        return {}
      }
      visit.waiting.set(id, context)
      return {
        Program(): void {
          const waiting = new Map(visit.waiting)
          if (waiting.size === 0) return
          visit.waiting.clear()
          current = undefined
          const report = lint(context, new Set(waiting.keys()))
          for (const [rule, its] of waiting) report(rule, its)
          if (host.wantedFixes.length === 0) for (const rule of waiting.keys()) expected.add(rule)
        }
      }
    }
  }
}

// Decides when each open file is checked, and what is shown on which file.
import * as Either from "effect/Either"
import type { Diagnostic } from "vscode-languageserver"
import type { Checked, Session } from "../check/session.ts"
import { type Failure, FileError } from "../core/errors.ts"
import type { Finding } from "../core/finding.ts"
import { groupBy } from "../core/group-by.ts"
import { isMarkdown } from "../drift/target.ts"
import { runLater, runNow } from "../launch/embedded.adapter.ts"
import { collectGarbage } from "../platform/v8.adapter.ts"
import { carryOver, type Snapshot } from "./carry-over.ts"
import { diagnosticOf, faultOf, notChecked, type Shown } from "./diagnostics.ts"

/** Half-typed code, the files that import the edited one, and the docs wait for a pause in the typing. */
const PAUSE_MS = 250

/** Syntax trees lie outside V8's heap, so it feels no need to free them. */
const CHARACTERS_BETWEEN_COLLECTIONS = 600_000

interface OpenFile {
  readonly text: string
  /** Of the last check, which may have been of an earlier text. */
  outcome?: Either.Either<Checked | undefined, Failure>
  /** The findings on show, and the text that their places refer to. */
  snapshot?: Snapshot | undefined
}

export function makeChecker(session: Session, publish: (file: string, diagnostics: Array<Diagnostic>) => void) {
  const open = new Map<string, OpenFile>()
  /** The open files whose outcome is out of date. */
  const stale = new Set<string>()
  /** Those among them whose own text changed. They go first, and the editor awaits an answer even if it is the same. */
  const edited = new Set<string>()
  const shown = new Map<string, string>()
  let docs = { findings: new Map<string, Array<Finding>>(), failures: [] as ReadonlyArray<FileError>, anchors: 0 }
  let areDocsStale = false
  let uncollected = 0
  let timer: NodeJS.Timeout | undefined

  const faults = (): Array<FileError> => [
    ...docs.failures,
    ...[...open].flatMap(([file, { outcome }]) =>
      outcome && Either.isLeft(outcome) && outcome.left instanceof FileError && outcome.left.file !== file
        ? outcome.left
        : []
    )
  ]

  function findingsOf(file: string): ReadonlyArray<Shown> {
    return [...(open.get(file)?.snapshot?.findings ?? []), ...(docs.findings.get(file) ?? [])]
  }

  function show(file: string, { always = false } = {}): void {
    if (stale.has(file) && !always) return
    const [outcome, fault] = [open.get(file)?.outcome, faults().find((one) => one.file === file)]
    const diagnostics = [
      ...(outcome && Either.isLeft(outcome) ? [notChecked(outcome.left)] : []),
      ...(fault ? [faultOf(fault)] : []),
      ...findingsOf(file).map(diagnosticOf)
    ]
    const json = JSON.stringify(diagnostics)
    if (always || json !== (shown.get(file) ?? "[]")) publish(file, diagnostics)
    if (diagnostics.length > 0) shown.set(file, json)
    else shown.delete(file)
  }

  /** Configs and docs show diagnostics whether they are open or not. */
  function showOthers(): void {
    const files = [...shown.keys(), ...docs.findings.keys(), ...faults().map(({ file }) => file)]
    for (const file of new Set(files)) if (!edited.has(file)) show(file)
  }

  function checkFile(file: string): void {
    const entry = open.get(file)
    if (!entry || !stale.delete(file)) return
    entry.outcome = runNow(session.check(file, entry.text))
    const findings = Either.getOrUndefined(entry.outcome)?.findings
    entry.snapshot = findings && { text: entry.text, findings }
    uncollected += entry.text.length
    show(file, { always: edited.delete(file) })
  }

  /** Tells whether that could be done. The file stays stale, and so is checked at the next pause. */
  function showCarriedOver(file: string): boolean {
    const entry = open.get(file)
    const carried = entry?.snapshot && carryOver(entry.snapshot, entry.text)
    if (!entry || !carried || session.parses(file, entry.text)) return false
    entry.snapshot = carried
    show(file, { always: edited.delete(file) })
    return true
  }

  function freeTrees(): void {
    if (uncollected < CHARACTERS_BETWEEN_COLLECTIONS) return
    uncollected = 0
    collectGarbage()
  }

  async function checkDocs(): Promise<void> {
    areDocsStale = false
    const outcome = open.size === 0 ? undefined : await runLater(session.checkDocs([...open.keys()]))
    const failure = outcome && Either.isLeft(outcome) && outcome.left instanceof FileError ? [outcome.left] : []
    const { findings = [], failures = failure, anchors = 0 } = (outcome && Either.getOrUndefined(outcome)) ?? {}
    docs = { findings: groupBy(findings, ({ file }) => file), failures, anchors }
    for (const file of edited) if (isMarkdown(file) && edited.delete(file)) show(file, { always: true })
    showOthers()
  }

  /** One file a turn, so that a keystroke never waits behind the others. */
  function work(): void {
    const urgent = [...edited].find((file) => stale.has(file))
    const file = urgent ?? [...stale][0]
    if (file === undefined) return areDocsStale ? void checkDocs() : showOthers()
    if (urgent !== undefined && session.refreshIfDue()) markAll()
    if (urgent === undefined || !showCarriedOver(file)) checkFile(file)
    const isPauseDue = urgent !== undefined && ![...edited].some((other) => stale.has(other))
    schedule(isPauseDue ? PAUSE_MS : 0)
    // The diagnostics take a few turns to be written, and go first.
    setTimeout(freeTrees, 1)
  }

  /** Even no delay lets the messages that have already arrived go first, so a burst of edits is checked once. */
  function schedule(delay: number): void {
    clearTimeout(timer)
    timer = setTimeout(work, delay)
  }

  function markAll(): void {
    for (const file of open.keys()) if (!isMarkdown(file)) stale.add(file)
  }

  return {
    findingsOf(file: string): ReadonlyArray<Shown> {
      checkFile(file)
      return findingsOf(file)
    },

    /** Whether the file is in the middle of being typed, and does not parse. */
    isHalfTyped: (file: string): boolean => {
      const entry = open.get(file)
      return entry?.snapshot !== undefined && stale.has(file) && !session.parses(file, entry.text)
    },

    /** The verdict on a file's present text. */
    checkedOf(file: string): Checked | undefined {
      checkFile(file)
      const outcome = open.get(file)?.outcome
      return outcome && Either.getOrUndefined(outcome)
    },

    setText(file: string, text: string): void {
      // Finding the docs means listing the repository, which typing should not pay for in a project that has no anchors.
      areDocsStale ||= !open.has(file) || isMarkdown(file) || docs.anchors + docs.findings.size > 0
      open.set(file, { ...open.get(file), text })
      if (session.setBuffer(file, text)) markAll()
      if (!isMarkdown(file)) stale.add(file)
      edited.add(file)
      schedule(isMarkdown(file) && !stale.size ? PAUSE_MS : 0)
    },

    close(file: string): void {
      for (const files of [open, stale, edited]) files.delete(file)
      if (session.setBuffer(file, undefined)) markAll()
      areDocsStale ||= docs.anchors + docs.findings.size + docs.failures.length > 0
      show(file, { always: true })
      schedule(0)
    },

    /** `isCertain` where the editor has seen a file change, which may be one that only the docs rest on. */
    refresh({ isCertain }: { readonly isCertain: boolean }): void {
      const hasChanged = session.refresh()
      if (hasChanged) markAll()
      if (!hasChanged && !isCertain) return
      areDocsStale = true
      schedule(0)
    }
  }
}

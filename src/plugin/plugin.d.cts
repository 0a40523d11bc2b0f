/** A plugin for ESLint 9 and later, and for oxlint's `jsPlugins`. These types fit ESLint's, and need none installed. */
declare namespace plugin {
  interface Rule {
    readonly meta: {
      readonly type: "problem" | "suggestion"
      readonly docs: { readonly description: string; readonly recommended: boolean }
      readonly fixable: "code"
      readonly hasSuggestions: true
      readonly schema: []
    }
    // Each linter has a type of its own for the context.
    // oxlint-disable-next-line typescript/no-explicit-any
    create(context: any): { Program?(): void }
  }

  interface FlatConfig {
    readonly name: string
    readonly plugins: { readonly efflint: Omit<Plugin, "configs"> }
    readonly rules: Readonly<Record<string, "error" | "warn">>
  }

  interface Plugin {
    readonly meta: { readonly name: "efflint"; readonly version: string }
    /** By efflint's rule ids. */
    readonly rules: Readonly<Record<string, Rule>>
    readonly configs: Readonly<Record<"bugs" | "recommended" | "strict", FlatConfig>>
  }
}

declare const plugin: plugin.Plugin
export = plugin

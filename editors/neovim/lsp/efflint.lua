-- For Neovim 0.11 and later. Copy this file to lsp/efflint.lua in your config, and call vim.lsp.enable("efflint").

--- The project's own efflint, so that the editor and CI agree. Otherwise one on the PATH.
local function command_in(folder)
  for parent in vim.fs.parents(folder .. "/.") do
    local bin = parent .. "/node_modules/efflint/dist/efflint.cjs"
    if vim.uv.fs_stat(bin) then
      return { "node", bin, "lsp", "--stdio" }
    end
  end
  return vim.fn.executable("efflint") == 1 and { vim.fn.exepath("efflint"), "lsp", "--stdio" } or nil
end

return {
  filetypes = { "typescript", "typescriptreact", "javascript", "javascriptreact", "svelte", "vue", "astro", "markdown" },
  root_dir = function(buffer, start_in)
    local root = vim.fs.root(buffer, "efflint.json") or vim.fs.root(buffer, ".git") or vim.fs.root(buffer, "package.json")
    if root and command_in(root) then
      start_in(root)
    end
  end,
  cmd = function(dispatchers, config)
    return vim.lsp.rpc.start(command_in(config.root_dir), dispatchers)
  end,
}

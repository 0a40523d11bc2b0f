-- Edits src/a.ts in Neovim with the shipped set-up, and prints what each step showed.
vim.opt.runtimepath:append(arg[1])
vim.cmd("filetype on")
vim.lsp.enable("efflint")
vim.cmd.edit("src/a.ts")

local function await(count)
  assert(vim.wait(60000, function()
    return #vim.diagnostic.get(0) == count
  end), "expected " .. count .. " diagnostics, not " .. vim.inspect(vim.diagnostic.get(0)))
  local codes = vim.tbl_map(function(one)
    return one.code
  end, vim.diagnostic.get(0))
  io.write(table.concat(codes, " "), "\n")
end

local function act(line, column, title)
  vim.api.nvim_win_set_cursor(0, { line, column })
  vim.lsp.buf.code_action({
    apply = true,
    filter = function(action)
      return vim.startswith(action.title, title)
    end,
  })
end

await(1)
vim.api.nvim_buf_set_lines(0, 3, 3, true, { '  const face = "😀"; Effect.log(face)' })
await(2)
act(4, 26, "Fix no-floating-effect")
await(1)
act(2, 30, "Fix tagged-error-location")
await(0)
vim.cmd("silent wall")

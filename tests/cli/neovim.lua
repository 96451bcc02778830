-- Opens page.php with `cocoa lsp` attached, repairs it and saves it. Prints, as JSON, the
-- diagnostics that Neovim had after each step.
local function wait_for_count(count)
  vim.wait(60000, function() return #vim.diagnostic.get(0) == count end, 20)
  return vim.diagnostic.get(0)
end

vim.cmd("edit page.php")
local client = vim.lsp.start_client({ cmd = { vim.env.COCOA, "lsp" }, root_dir = vim.fn.getcwd() })
vim.lsp.buf_attach_client(0, client)
local opened = wait_for_count(1)

vim.api.nvim_buf_set_lines(0, 2, 3, true, { "echo htmlspecialchars($name);" })
vim.cmd("silent write")
local saved = wait_for_count(0)

io.stdout:write(vim.json.encode({ opened = opened, saved = #saved }))

local server = require("tkt.server")

local M = {}

---@param kind "start"|"ok"|"info"|"error"
---@param ... string
local function report(kind, ...)
  local health = vim.health or require("health")
  local tell = health[kind] or health["report_" .. kind]
  tell(...)
end

function M.check()
  report("start", "tkt")
  local program = server.program()
  local version = program and vim.trim(vim.fn.system({ program, "--version" }))
  if not program then
    report("error", "The program tkt was not found.", server.advice)
  elseif vim.v.shell_error ~= 0 or not version:match("^tkt ") then
    report("error", program .. " does not run as tkt: " .. version, server.advice)
  else
    report("ok", version .. " at " .. program)
  end
  report("ok", require("tkt.hints").native and "Verdicts are inlay hints." or "Verdicts are shown at the end of the line; inlay hints need Neovim 0.10.")
  report("info", server.client() and "The server is running." or "The server is not running. It starts with the first .tkt file.")
  report("info", "Its log is in " .. (vim.lsp.log and vim.lsp.log.get_filename or vim.lsp.get_log_path)())
end

return M

-- Shows the hints: as inlay hints, or where Neovim lacks them, as text at the end of the line.
local M = {}

local namespace = vim.api.nvim_create_namespace("tkt.hints")

---@type boolean
M.native = type(vim.lsp.inlay_hint) == "table"

---@param _ vim.lsp.Client
---@param buffer integer
function M.enable(_, buffer)
  require("tkt.status").follow_cursor(buffer)
  require("tkt.typing").follow(buffer)
  if M.native and vim.g.tkt_hints ~= false then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
end

---Neovim 0.10 fetches new hints when it is told to, but draws them only after an edit. Enabling them afresh does both.
---@return userdata
function M.on_refresh()
  for _, buffer in ipairs(require("tkt.server").buffers()) do
    if M.native and vim.lsp.inlay_hint.is_enabled({ bufnr = buffer }) then
      vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
    end
  end
  return vim.NIL
end

---@param buffer integer
---@param uri string
local function draw(buffer, uri)
  local whole = { start = { line = 0, character = 0 }, ["end"] = { line = vim.api.nvim_buf_line_count(buffer), character = 0 } }
  ---@param hints lsp.InlayHint[]|nil
  require("tkt.server").request(buffer, "textDocument/inlayHint", { textDocument = { uri = uri }, range = whole }, function(hints)
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    for _, hint in ipairs(hints or {}) do
      vim.api.nvim_buf_set_extmark(buffer, namespace, hint.position.line, 0, { virt_text = { { hint.label, "Comment" } } })
    end
  end, function() end)
end

---@param _ lsp.ResponseError|nil
---@param status tkt.Status
function M.on_status(_, status)
  for _, buffer in ipairs(require("tkt.server").buffers()) do
    if vim.uri_from_bufnr(buffer) == status.uri then
      require("tkt.status").set(buffer, status)
      require("tkt.goals").refresh()
      if not M.native and vim.g.tkt_hints ~= false then
        draw(buffer, status.uri)
      end
    end
  end
end

return M

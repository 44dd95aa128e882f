-- Keeps b:tkt_status, for status lines.
local M = {}

---@alias tkt.Region { line: integer, name: string, title: string }
---@alias tkt.Status { uri: string, pending: integer, searches: integer, errors: integer, unfinished: integer, provable: integer, unprovable: integer, undecided: integer, logics: tkt.Region[], logic: string|nil }

---Stores a buffer's status, with the logic at its cursor.
---@param buffer integer
---@param status tkt.Status|nil
function M.set(buffer, status)
  if not status then
    return
  end
  local window = buffer == vim.api.nvim_get_current_buf() and 0 or vim.fn.bufwinid(buffer)
  local cursor = window >= 0 and vim.api.nvim_win_get_cursor(window)[1] - 1 or 0
  for _, region in ipairs(status.logics) do
    if region.line <= cursor then
      status.logic = region.name
    end
  end
  vim.b[buffer].tkt_status = status
end

---@param buffer integer
function M.follow_cursor(buffer)
  vim.api.nvim_create_autocmd({ "CursorMoved", "CursorMovedI" }, {
    group = vim.api.nvim_create_augroup("tkt.status." .. buffer, {}),
    buffer = buffer,
    callback = function()
      M.set(buffer, vim.b[buffer].tkt_status)
    end,
  })
end

---The text for a status line, or "" in a buffer that is not checked.
---@return string
function M.line()
  M.set(vim.api.nvim_get_current_buf(), vim.b.tkt_status)
  local status = vim.b.tkt_status
  if not status then
    return ""
  end
  local parts = { status.logic == "" and "unknown logic" or status.logic }
  for _, count in ipairs({ "provable", "unprovable", "undecided", "unfinished", "errors", "searches" }) do
    if status[count] > 0 then
      local word = ({ errors = status.errors == 1 and "error" or "errors", searches = "pending" })[count] or count
      table.insert(parts, status[count] .. " " .. word)
    end
  end
  return table.concat(parts, ", ")
end

return M

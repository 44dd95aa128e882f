-- The goal view: a window that shows the proof at the cursor.
local server = require("tkt.server")

local M = {}

---@type integer|nil
local window

---@return boolean
local function is_open()
  return window ~= nil and vim.api.nvim_win_is_valid(window)
end

---@param goals { text: string, exercise: boolean }|nil
local function draw(goals)
  if not is_open() then
    return
  end
  local text = "Put the cursor in a proof."
  if goals then
    text = goals.text .. (goals.exercise and "" or "\n\n:TktExplain shows tkt's own proof.")
  end
  local buffer = vim.api.nvim_win_get_buf(window)
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, vim.split(text, "\n"))
  vim.bo[buffer].modifiable = false
end

function M.refresh()
  if is_open() and vim.bo.filetype == "tkt" and server.client() then
    server.request(vim.api.nvim_get_current_buf(), "tkt/goals", server.at_cursor(), draw, function() end)
  end
end

function M.toggle()
  if is_open() then
    return vim.api.nvim_win_close(window, true)
  end
  local editing = vim.api.nvim_get_current_win()
  vim.cmd("botright " .. math.floor(vim.o.columns * 0.45) .. "vnew")
  vim.cmd("setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile nomodifiable nonumber norelativenumber linebreak breakindent")
  vim.cmd([[syntax match DiagnosticError /✗\|^error:/ | syntax match Title /^\(In scope\|Still to show\)$/]])
  vim.keymap.set("n", "q", "<Cmd>close<CR>", { buffer = true })
  window = vim.api.nvim_get_current_win()
  vim.api.nvim_set_current_win(editing)
  vim.api.nvim_create_autocmd({ "CursorMoved", "CursorMovedI" }, { group = vim.api.nvim_create_augroup("tkt.goals", {}), callback = M.refresh })
  M.refresh()
end

return M

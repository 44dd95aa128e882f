-- Finds, starts and talks to the server, on any Neovim from 0.7.
local M = {}

local checkout = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h:h:h")

---@type string
M.advice = "Run `go install ./cmd/tkt` in tkt's checkout or put a release's tkt on the PATH, or set vim.g.tkt_path; then :TktRestart."

---@param message string
---@param level? integer
function M.say(message, level)
  vim.notify("tkt: " .. message, level or vim.log.levels.INFO)
end

---The program to run: the user's choice, or the first that is found.
---@return string|nil
function M.program()
  local places = { "tkt", checkout .. "/tkt", (vim.env.GOBIN or "~/go/bin") .. "/tkt" }
  for _, place in ipairs(vim.g.tkt_path and { vim.g.tkt_path } or places) do
    local path = vim.fn.exepath(vim.fn.expand(place))
    if path ~= "" then
      return path
    end
  end
  return nil
end

---The loaded buffers of .tkt files.
---@return integer[]
function M.buffers()
  return vim.tbl_filter(function(buffer)
    return vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == "tkt"
  end, vim.api.nvim_list_bufs())
end

---@return vim.lsp.Client|nil
function M.client()
  for _, client in ipairs((vim.lsp.get_clients or vim.lsp.get_active_clients)()) do
    if client.name == "tkt" then
      return client
    end
  end
  return nil
end

---Sends a request, and hands its result to done unless it fails or the buffer has changed meanwhile.
---@param buffer integer
---@param method string
---@param params table
---@param done fun(result: any, client: vim.lsp.Client)
---@param quiet? boolean
function M.request(buffer, method, params, done, quiet)
  local client, tick = M.client(), vim.api.nvim_buf_get_changedtick(buffer)
  if not client then
    return M.say("the server is not running. Try :TktRestart, or :checkhealth tkt.", vim.log.levels.ERROR)
  end
  ---@param err lsp.ResponseError|nil
  ---@param result any
  local function handle(err, result)
    if not err and vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_get_changedtick(buffer) == tick then
      done(result, client)
    elseif not quiet then
      M.say(err and err.message or "the buffer has changed; try again.", vim.log.levels.WARN)
    end
  end
  if vim.fn.has("nvim-0.11") == 1 then
    client:request(method, params, handle, buffer)
  else
    client.request(method, params, handle, buffer)
  end
end

---One server, with no project root, serves every buffer: a .tkt file depends on no other.
---@return vim.lsp.ClientConfig
local function config()
  local settings = { timeout = vim.g.tkt_timeout }
  return {
    name = "tkt",
    cmd = { M.program() or "tkt", "lsp" },
    filetypes = { "tkt" },
    init_options = { status = true, tkt = next(settings) and settings or nil },
    handlers = { ["tkt/status"] = require("tkt.hints").on_status },
    on_attach = require("tkt.hints").enable,
    ---@param code integer
    ---@param signal integer
    on_exit = vim.schedule_wrap(function(code, signal)
      if code ~= 0 or (signal ~= 0 and signal ~= 15) then
        M.say("the server stopped unexpectedly. Run :TktRestart; :checkhealth tkt says where its log is.", vim.log.levels.ERROR)
      end
    end),
  }
end

---Where Neovim keeps configurations by name, it starts the server itself.
function M.register()
  if vim.lsp.config and M.program() then
    vim.lsp.config("tkt", config())
    vim.lsp.enable("tkt")
  end
end

---@type integer|nil
local started

---@param buffer integer
---@param again? boolean
function M.attach(buffer, again)
  if not M.program() then
    return M.say("the program tkt was not found. " .. M.advice, vim.log.levels.ERROR)
  end
  if vim.lsp.config then
    return again and vim.lsp.start(vim.lsp.config.tkt, { bufnr = buffer }) or nil
  end
  if not (started and vim.lsp.get_client_by_id(started)) then
    started = vim.lsp.start_client(config())
  end
  if started then
    vim.lsp.buf_attach_client(buffer, started)
  end
end

function M.restart()
  local client = M.client()
  if client then
    if vim.fn.has("nvim-0.11") == 1 then
      client:stop()
    else
      client.stop()
    end
    vim.wait(2000, function()
      return M.client() == nil
    end)
  end
  started = nil
  M.register()
  for _, buffer in ipairs(M.buffers()) do
    M.attach(buffer, true)
  end
end

return M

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

---The folders in which `go install` may have put the program.
---@return string[]
local function go_folders()
  local gobin, gopath = vim.env.GOBIN or "", vim.env.GOPATH or ""
  if gobin == "" and gopath == "" and vim.fn.executable("go") == 1 then
    local settings = vim.fn.systemlist({ "go", "env", "GOBIN", "GOPATH" })
    if vim.v.shell_error == 0 then
      gobin, gopath = settings[1] or "", settings[2] or ""
    end
  end
  local folders = gobin ~= "" and { gobin } or {}
  for entry in gopath:gmatch(vim.fn.has("win32") == 1 and "[^;]+" or "[^:]+") do
    table.insert(folders, entry .. "/bin")
  end
  table.insert(folders, vim.loop.os_homedir() .. "/go/bin")
  return folders
end

---@param place string
---@return string|nil
local function runnable(place)
  return vim.fn.executable(place) == 1 and vim.fn.exepath(place) or nil
end

---The program to run: the user's choice, or the first that is found.
---@return string|nil
function M.program()
  if vim.g.tkt_path then
    local despite_wildignore = true
    return runnable(vim.fn.expand(vim.g.tkt_path, despite_wildignore))
  end
  local found = runnable("tkt") or runnable(checkout .. "/tkt")
  for _, folder in ipairs(found and {} or go_folders()) do
    found = found or runnable(folder .. "/tkt")
  end
  return found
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
---@param failed? fun(is_stale: boolean) without it, the user is told
function M.request(buffer, method, params, done, failed)
  local client, tick = M.client(), vim.api.nvim_buf_get_changedtick(buffer)
  if not client then
    return M.say("the server is not running. Try :TktRestart, or :checkhealth tkt.", vim.log.levels.ERROR)
  end
  ---@param err lsp.ResponseError|nil
  ---@param result any
  local function handle(err, result)
    if not err and vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_get_changedtick(buffer) == tick then
      done(result, client)
    elseif failed then
      failed(err == nil)
    else
      M.say(err and err.message or "the buffer has changed; try again.", vim.log.levels.WARN)
    end
  end
  if vim.fn.has("nvim-0.11") == 1 then
    client:request(method, params, handle, buffer)
  else
    client.request(method, params, handle, buffer)
  end
end

---The document and the position of the cursor, for a request.
---@return lsp.TextDocumentPositionParams
function M.at_cursor()
  return vim.lsp.util.make_position_params(0, M.client() and M.client().offset_encoding or "utf-16")
end

---@param position lsp.Position
function M.move_to(position)
  local in_bytes = M.client().offset_encoding == "utf-8"
  local units, column = 0, 0
  for character in vim.fn.getline(position.line + 1):gmatch("[^\128-\191][\128-\191]*") do
    if units >= position.character then
      break
    end
    units = units + (in_bytes and #character or math.ceil(#character / 3))
    column = column + #character
  end
  vim.api.nvim_win_set_cursor(0, { position.line + 1, column })
end

---One server, with no project root, serves every buffer: a .tkt file depends on no other.
---@return vim.lsp.ClientConfig
local function config()
  local settings = { timeout = vim.g.tkt_timeout, pause = vim.g.tkt_pause }
  return {
    name = "tkt",
    cmd = { M.program() or "tkt", "lsp" },
    filetypes = { "tkt" },
    init_options = { status = true, nextHole = true, tkt = next(settings) and settings or nil },
    handlers = { ["tkt/status"] = require("tkt.hints").on_status, ["workspace/inlayHint/refresh"] = require("tkt.hints").on_refresh },
    commands = { ["tkt.nextHole"] = require("tkt.commands").hole_after_action },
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

---Neovim gives all unnamed buffers one URI, so the server can follow only one of them.
---@param buffer integer
---@return boolean
local function has_own_uri(buffer)
  for _, other in ipairs(M.buffers()) do
    local is_twin = other ~= buffer and vim.api.nvim_buf_get_name(other) == "" and vim.api.nvim_buf_get_name(buffer) == ""
    if is_twin and M.client() and vim.lsp.buf_is_attached(other, M.client().id) then
      M.say("only one unnamed buffer is checked at a time. Save this one as a .tkt file.", vim.log.levels.WARN)
      return false
    end
  end
  return true
end

---Where Neovim keeps configurations by name, it starts the server itself.
function M.register()
  if vim.lsp.config and M.program() then
    vim.lsp.config("tkt", vim.tbl_extend("error", config(), {
      ---@param buffer integer
      ---@param start fun(root: string|nil)
      root_dir = function(buffer, start)
        if has_own_uri(buffer) then
          start(nil)
        end
      end,
    }))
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
    return again and has_own_uri(buffer) and vim.lsp.start(config(), { bufnr = buffer }) or nil
  end
  if not has_own_uri(buffer) then
    return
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

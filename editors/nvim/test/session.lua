-- Uses the plugin in a headless Neovim. test/run starts it, with a file of one line.
local function wait(what, condition)
  assert(vim.wait(30000, condition, 20), "gave up waiting for " .. what)
  io.write("ok  ", what, "\n")
end

local function on_screen(text)
  return function()
    vim.cmd("redraw!")
    for row = 1, vim.o.lines do
      local cells = {}
      for column = 1, vim.o.columns do
        cells[column] = vim.fn.screenstring(row, column)
      end
      if table.concat(cells):find(text, 1, true) then
        return true
      end
    end
  end
end

local function line_matches(number, pattern)
  return function()
    return vim.fn.getline(number):match(pattern) ~= nil
  end
end

local said = ""
vim.notify = function(message)
  said = said .. message
end

local function health()
  vim.cmd("checkhealth tkt")
  vim.wait(5000, function()
    return table.concat(vim.fn.getline(1, "$")):find("Its log", 1, true) ~= nil
  end)
  local report = table.concat(vim.fn.getline(1, "$"), "\n")
  vim.cmd("bwipeout!")
  return report
end

vim.o.columns = 160
assert(vim.bo.filetype == "tkt" and vim.bo.commentstring == "# %s")
wait("provable", on_screen(" provable by B'"))
vim.fn.append(1, {
  "𝛼 -> q -> 𝛼",
  "theorem s : (p -> q -> r) -> (p -> q) -> p -> r",
  "def twice = W B",
  "theorem 𝛽 : (𝛼 -> 𝛼) -> 𝛼 -> 𝛼 = W _",
  "theorem i : p -> p",
})
wait("unprovable, after an edit", on_screen(" unprovable"))
assert(vim.fn.synIDattr(vim.fn.synID(4, 1, 1), "name") == "tktKeyword" and vim.fn.synIDattr(vim.fn.synID(4, 13, 1), "name") == "tktCombinator")

vim.fn.cursor(4, 15)
vim.lsp.buf.hover()
wait("a hover on a subterm", function()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false)):find("B : (p -> q) -> (r -> p) -> r -> q", 1, true) then
      vim.api.nvim_win_close(window, true)
      return true
    end
  end
end)

wait("the note that a proof is missing", function()
  return #vim.diagnostic.get(0, { lnum = 2 }) == 1
end)
vim.ui.select = function(items, options, choose)
  assert(options.format_item(items[1]):match("^Insert proof"))
  choose(items[1])
end
vim.fn.cursor(3, 1)
vim.lsp.buf.code_action()
wait("the inserted proof", line_matches(3, " = [BIW'() ]+$"))
wait("no diagnostic on it", function()
  return #vim.diagnostic.get(0, { lnum = 2 }) == 0 and on_screen("✓")()
end)

vim.fn.cursor(6, 1)
vim.cmd("TktProve")
wait(":TktProve", line_matches(6, " = I$"))
vim.cmd("TktProveFile")
wait(":TktProveFile", line_matches(5, "𝛼 = W B'?$"))
vim.fn.cursor(2, 1)
vim.cmd("TktExplain")
wait(":TktExplain", line_matches(4, "never uses the second hypothesis"))
wait("the forbidden step", on_screen("by cp 2-3  # {1} ✗ forbidden"))
vim.cmd("close")

-- From a bare claim to a ticked Fitch proof, by actions alone.
local above = vim.fn.line("$")
local function choose(title, pattern)
  local before, is_answered = vim.b.changedtick, true
  vim.ui.select = function(items, options, pick)
    is_answered = true
    pick(vim.tbl_filter(function(item)
      return vim.startswith(options.format_item(item), title)
    end, items)[1])
  end
  vim.fn.cursor(above, 1)
  assert(vim.fn.search(pattern, "W") > 0, pattern)
  wait(title, function()
    if is_answered and vim.b.changedtick == before then
      is_answered = false
      vim.lsp.buf.code_action()
      vim.wait(500, function()
        return vim.b.changedtick ~= before
      end)
    end
    return vim.b.changedtick ~= before
  end)
end
vim.fn.append("$", "theorem f : a -> b -> c, a -> b |- a -> c")
choose("Start a Fitch proof", "theorem f")
wait("the cursor on the hole", function()
  return vim.api.nvim_get_current_line():sub(vim.fn.col(".")) == "_"
end)
choose("Apply step 1", "by _")
choose("Use step 3", "by _")
choose("Finish the proof", "by _")
vim.cmd("normal! Gzb")
wait("a step's hypotheses", on_screen("{2,3}"))
wait("the tick", function()
  return #vim.diagnostic.get(0, { lnum = above }) == 0 and on_screen("qed ✓")()
end)
vim.cmd(above + 1 .. ",$delete")

vim.o.laststatus, vim.o.statusline = 2, "[%{v:lua.require'tkt.status'.line()}]"
vim.fn.append("$", { "logic BCK", "a -> b -> a" })
vim.fn.cursor(vim.fn.line("$"), 1)
wait("another logic", on_screen("a provable by K"))
wait("its name in the status line", on_screen("[BCK, "))
vim.fn.cursor(1, 1)
wait("the name above it", on_screen("[T, "))
vim.cmd("$-1,$delete")

-- Only the screen shows whether a hint that comes long after the last edit is drawn.
vim.g.tkt_timeout = 1
vim.cmd("TktRestart")
local slow = vim.fn.readfile(vim.env.SLOW)[1]
vim.fn.append("$", { "let Slow = " .. slow, "Slow" })
wait("a late verdict", on_screen(require("tkt.hints").native and "Slow undecided" or "undecided"))
vim.cmd("$-1,$delete")

vim.cmd("new | set filetype=tkt")
vim.fn.setline(1, "theorem w : (p -> p -> q) -> p -> q")
wait("a verdict in an unnamed buffer", on_screen("p -> q provable by W"))
vim.cmd("TktProve")
wait(":TktProve in an unnamed buffer", line_matches(1, " = W$"))
vim.cmd("new | set filetype=tkt")
wait("word of a second unnamed buffer", function()
  return said:find("only one unnamed") ~= nil
end)
vim.cmd("bwipeout! | bwipeout!")
said = ""

dofile(vim.env.TESTS .. "/typing.lua")(wait)

local program, path = vim.fn.exepath("tkt"), vim.env.PATH
vim.fn.mkdir(vim.env.HOME .. "/work/bin", "p")
assert(vim.loop.fs_symlink(program, vim.env.HOME .. "/work/bin/tkt"))
vim.o.wildignore, vim.env.PATH, vim.env.GOBIN, vim.env.GOPATH = "*/bin/*", "/nowhere", nil, "/nowhere:" .. vim.env.HOME .. "/work"
assert(require("tkt.server").program(), "the program in $GOPATH/bin was not found")
vim.g.tkt_path = "~/work/bin/tkt"
assert(require("tkt.server").program(), "wildignore hides the program")
vim.env.PATH, vim.g.tkt_path = path, nil
io.write("ok  the program in $GOPATH/bin, despite wildignore\n")

local report = health()
assert(report:find("tkt %d+%.%d+") and report:find("is running") and not report:find("ERROR"), report)
vim.cmd("help :TktProve | close")
assert(said == "", said)

vim.loop.kill(tonumber(vim.fn.system({ "pgrep", "-P", tostring(vim.fn.getpid()), "-x", "tkt" })), "sigkill")
wait("word of a crash", function()
  return said:find("stopped unexpectedly") ~= nil
end)
vim.cmd("TktRestart")
vim.fn.append(0, "(a -> a -> b) -> a -> b")
wait(":TktRestart", on_screen(" provable by W"))

vim.g.tkt_path = "no-such-program"
vim.cmd("TktRestart")
assert(said:find("was not found") and health():find("ERROR"), said)
io.write("ok  word of a missing server\n")

if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = 1

vim.bo.commentstring = "# %s"
vim.bo.comments = ":#"
vim.opt_local.iskeyword:append("'")

local commands = require("tkt.commands")
local undo = "setlocal commentstring< comments< iskeyword<"
for name, command in pairs({
  TktProve = { commands.prove_line, "Insert the proof, or fill the holes, on this line" },
  TktProveFile = { commands.prove_file, "Write every missing proof in the file" },
  TktExplain = { commands.explain, "Explain the formula on this line" },
  TktGoals = { require("tkt.goals").toggle, "Open or close the goal view" },
  TktNextHole = { commands.next_hole, "Go to the next hole" },
  TktNextError = { commands.next_error, "Go to the next error" },
  TktRestart = { require("tkt.server").restart, "Restart the server" },
}) do
  vim.api.nvim_buf_create_user_command(0, name, command[1], { desc = command[2] })
  vim.keymap.set("n", "<Plug>(" .. name .. ")", command[1], { buffer = true, desc = command[2] })
  undo = undo .. " | delcommand -buffer " .. name
end
for keys, plug in pairs({ ["]h"] = "<Plug>(TktNextHole)", ["]e"] = "<Plug>(TktNextError)" }) do
  if vim.fn.maparg(keys, "n") == "" and vim.fn.hasmapto(plug, "n") == 0 then
    vim.keymap.set("n", keys, plug, { buffer = true, remap = true })
    undo = undo .. " | execute 'nunmap <buffer> " .. keys .. "'"
  end
end
vim.b.undo_ftplugin = undo

require("tkt.server").attach(vim.api.nvim_get_current_buf())

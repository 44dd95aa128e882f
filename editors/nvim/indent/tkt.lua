if vim.b.did_indent then
  return
end
vim.b.did_indent = 1

vim.bo.indentexpr = "v:lua.require'tkt.indent'.of(v:lnum)"
vim.bo.indentkeys = "o,O,!^F,0=end"
vim.bo.expandtab = true
vim.b.undo_indent = "setlocal indentexpr< indentkeys< expandtab<"

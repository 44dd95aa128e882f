if vim.g.loaded_tkt then
  return
end
vim.g.loaded_tkt = true

require("tkt.server").register()

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.tkt", command = "setfiletype tkt" })

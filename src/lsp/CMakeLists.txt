# The language server. It is handed the analysis as a function, so it knows only reports.
cocoa_layer(lsp cocoa_report)

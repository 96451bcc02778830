find_library(ZSTD_LIBRARY zstd REQUIRED)
cocoa_layer(owner cocoa_analyser cocoa_dcfg cocoa_keys cocoa_languages cocoa_ore cocoa_rules cocoa_source
            ${ZSTD_LIBRARY})

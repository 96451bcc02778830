find_library(ZSTD_LIBRARY zstd REQUIRED)
cocoa_layer(owner cocoa_analyser cocoa_attest cocoa_dcfg cocoa_keys cocoa_languages cocoa_ore cocoa_rules cocoa_source
            ${ZSTD_LIBRARY})
file(GLOB parts CONFIGURE_DEPENDS */*.cpp */*.h)
target_sources(cocoa_owner PRIVATE ${parts})

# Two libraries, so that the analyser's half cannot reach a front end or an owner's key.
add_library(cocoa_ore_analyser STATIC
  analyser_side.cpp detector.cpp entry.cpp messages.cpp opened_pairs.cpp order.cpp)
target_link_libraries(cocoa_ore_analyser PUBLIC cocoa_options cocoa_index)

add_library(cocoa_ore STATIC
  cipher.cpp dcfg.cpp findings.cpp library.cpp listing.cpp order_key.cpp owner_side.cpp recorder.cpp
  translate.cpp vocabulary.cpp)
target_link_libraries(cocoa_ore PUBLIC cocoa_ore_analyser cocoa_itl cocoa_rules)
cocoa_embed(cocoa_ore ore_rules . *.yaml)

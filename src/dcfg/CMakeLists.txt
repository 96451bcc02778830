cocoa_layer(dcfg cocoa_itl cocoa_flow cocoa_rules absl::flat_hash_map absl::inlined_vector absl::strings)

# GCC 12 takes the unused room of an absl::InlinedVector that is being moved for a mistake.
target_compile_options(cocoa_dcfg PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

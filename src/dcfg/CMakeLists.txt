# The rooms of the builder. Each may include only those before it.
cocoa_rooms(dcfg ROOMS graph domain program state calls models storage eval
            LINKS cocoa_itl cocoa_flow cocoa_rules cocoa_sql absl::flat_hash_map absl::function_ref
                  absl::inlined_vector absl::strings)
cocoa_layer(dcfg cocoa_dcfg_eval)

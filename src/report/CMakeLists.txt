cocoa_layer(report cocoa_base cocoa_crypto cocoa_flow cocoa_languages cocoa_source nlohmann_json::nlohmann_json OpenSSL::Crypto)
cocoa_embed(cocoa_report report_assets assets *.css *.js)

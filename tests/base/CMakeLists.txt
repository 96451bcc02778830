cocoa_test(base cocoa_base)

cocoa_test(index cocoa_keys)

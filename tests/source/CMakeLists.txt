cocoa_test(source cocoa_source)

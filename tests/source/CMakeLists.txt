cocoa_test(source cocoa_php cocoa_source)

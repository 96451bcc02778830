cocoa_test(php cocoa_php)

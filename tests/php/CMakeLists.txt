cocoa_test(php cocoa_php_language)

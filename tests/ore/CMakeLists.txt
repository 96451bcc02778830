cocoa_test(ore cocoa_ore cocoa_php)

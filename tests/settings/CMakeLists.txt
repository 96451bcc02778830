cocoa_test(settings cocoa_settings)

cocoa_test(frontend cocoa_languages)

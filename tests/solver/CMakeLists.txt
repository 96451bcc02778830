cocoa_test(solver cocoa_analyser)

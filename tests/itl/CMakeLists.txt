cocoa_test(itl cocoa_itl)

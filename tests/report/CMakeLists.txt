cocoa_test(report cocoa_report)

cocoa_test(sql cocoa_sql)

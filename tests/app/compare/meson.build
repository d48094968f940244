program = executable('test-what-if', 'test-what-if.c', dependencies: [app_dep, shop_support_dep], build_by_default: false)
test('what-if', program, kwargs: test_options)

program = executable('test-page', 'test-page.c', dependencies: [driver_dep, shop_support_dep], build_by_default: false)
test('app-compare', program, kwargs: window_test_options)

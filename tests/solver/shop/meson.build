shop_support_dep = declare_dependency(
  sources: files('shop-scenarios.c'),
  include_directories: '.',
  dependencies: support_dep,
)

shop_tests = {
  'shop-proofs': ['test-proofs.c', 'shop-brute-force.c'],
  'shop-search': ['test-search.c'],
}
foreach name, sources : shop_tests
  program = executable('test-' + name, sources, dependencies: shop_support_dep, build_by_default: false)
  test(name, program, kwargs: test_options)
endforeach

solver_tests = [
  'basic',
  'ha',
  'searches',
]
foreach name : solver_tests
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep, build_by_default: false)
  test(name, program, kwargs: test_options)
endforeach

subdir('shop')

foreach name : ['commands', 'compare', 'import', 'languages', 'limits', 'terminal']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep, build_by_default: false)
  test('cli-' + name, program, kwargs: test_options)
endforeach

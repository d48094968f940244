foreach name : ['checker', 'clock', 'decimal', 'format', 'scenario', 'summary']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep, build_by_default: false)
  test(name, program, kwargs: test_options)
endforeach

outcome_lib = static_library('test-outcome', 'outcome.c', dependencies: support_dep, build_by_default: false)

foreach name : ['tables', 'values', 'workbooks']
  program = executable('test-' + name, 'test-' + name + '.c', link_with: outcome_lib, dependencies: support_dep, build_by_default: false)
  test('import-' + name, program, kwargs: test_options, workdir: meson.current_source_dir())
endforeach

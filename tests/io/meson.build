subdir('import')
subdir('lists')

foreach name : ['file', 'plan-reader', 'plan-writer']
  program = executable(
    'test-' + name,
    'test-' + name + '.c',
    c_args: '-DTEST_PLAN_SCHEMA="@0@"'.format(plan_schema),
    dependencies: support_dep,
    build_by_default: false,
  )
  test(name, program, kwargs: test_options, workdir: meson.current_source_dir())
endforeach

test(
  'library',
  executable('test-library', 'test-library.c', dependencies: libtandem_dep, build_by_default: false),
  kwargs: test_options,
  workdir: meson.current_source_dir(),
)

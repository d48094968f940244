# Built here too, so that the compiler's warnings and the linters reach it.
c_example = executable(
  'example',
  meson.project_source_root() / 'docs' / 'example.c',
  dependencies: libtandem_dep,
  build_by_default: false,
)

sanitizers = get_option('b_sanitize')
test(
  'install',
  find_program('test-install.sh'),
  args: [meson.project_source_root(), meson.project_build_root(), get_option('prefix')]
  + (sanitizers == 'none' ? [] : ['-fsanitize=' + sanitizers]),
  kwargs: test_options + {'depends': [tandem_app, tandem_cli, c_example] + translations + desktop_files},
)

test(
  'ui',
  executable('test-ui', 'test-ui.c', dependencies: driver_dep, build_by_default: false),
  kwargs: window_test_options,
)

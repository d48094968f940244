# build-aux/fuzz configures a build folder of its own with this flag.
with_libfuzzer = '-fsanitize=fuzzer-no-link' in get_option('c_args')

fuzz_lib = static_library('fuzz', 'fuzz.c', with_libfuzzer ? [] : 'replay.c', dependencies: support_dep, build_by_default: false)

foreach name : ['plan', 'text-table', 'values', 'workbook']
  program = executable(
    'fuzz-' + name,
    'fuzz-' + name + '.c',
    link_whole: fuzz_lib,
    link_args: with_libfuzzer ? '-fsanitize=fuzzer' : [],
    dependencies: support_dep,
    build_by_default: false,
  )
  if not with_libfuzzer
    test('corpus-' + name, program, args: meson.current_source_dir() / 'corpus' / name, kwargs: test_options)
  endif
endforeach

subdir('support')

test_env = environment(
  {
    'G_DEBUG': 'fatal-warnings',
    'G_SLICE': 'always-malloc',
    'LC_ALL': 'C.UTF-8',
    'LANGUAGE': '',
    'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support' / 'leaks.supp',
    'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  },
)
# For test(name, program, kwargs: test_options).
test_options = {'env': test_env, 'protocol': 'tap', 'timeout': 300, 'depends': [tandem_cli, german_locale] + translations}

subdir('model')
subdir('solver')
subdir('io')
subdir('chart')
subdir('fuzz')
subdir('cli')
subdir('app')
subdir('data')
subdir('benchmarks')

project(
  'tandem',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.tandem_planner.Tandem'
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DGETTEXT_PACKAGE="tandem"',
  '-DG_LOG_DOMAIN="Tandem"',
  '-DTANDEM_APP_ID="@0@"'.format(app_id),
  '-DTANDEM_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DTANDEM_VERSION="@0@"'.format(meson.project_version()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    # GCC 12.2 can move the zeroing of an array's structs behind the loop that fills them.
    '-fno-tree-loop-distribute-patterns',
    '-fno-tree-loop-distribution',
    '-fvisibility=hidden',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wold-style-definition',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    '-Wno-format-y2k',
    '-Wno-missing-field-initializers',
    # Callbacks have the signature that their caller dictates.
    '-Wno-unused-parameter',
  ),
  language: 'c',
)

glib_dep = dependency('glib-2.0', version: '>= 2.74')
math_dep = cc.find_library('m', required: false)

subdir('data')
subdir('po')
subdir('src')
if get_option('tests')
  subdir('tests')
endif

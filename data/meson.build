data_dir = get_option('datadir')
examples_dir = meson.current_source_dir() / 'examples'
plan_schema = meson.current_source_dir() / 'tandem.xsd'

install_subdir('examples', install_dir: data_dir / 'tandem')
install_data(plan_schema, install_dir: data_dir / 'tandem')
install_man('tandem.1', 'tandem-cli.1')
install_data('tandem-cli.bash', rename: 'tandem-cli', install_dir: data_dir / 'bash-completion' / 'completions')

desktop_files = []
foreach file : [
  ['.desktop.in', '.desktop', 'desktop', 'applications'],
  ['.metainfo.xml.in', '.metainfo.xml', 'xml', 'metainfo'],
  ['.mime.xml.in', '.xml', 'xml', 'mime/packages'],
]
  desktop_files += i18n.merge_file(
    input: app_id + file[0],
    output: app_id + file[1],
    type: file[2],
    po_dir: meson.project_source_root() / 'po',
    install: true,
    install_dir: data_dir / file[3],
  )
endforeach

install_data(app_id + '.gschema.xml', install_dir: data_dir / 'glib-2.0' / 'schemas')
# For running the app from the build folder.
settings_schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')

icons_dir = data_dir / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icons_dir / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icons_dir / 'symbolic' / 'apps')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
